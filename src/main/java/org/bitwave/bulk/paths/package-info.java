/** Internal. All-pairs shortest paths in many graphs, by Floyd-Warshall. */
package org.bitwave.bulk.paths;
