/** Internal. Sorts many rows with a bitonic network. */
package org.bitwave.bulk.sort;
