/** Internal. Kasagi's summed-area table with one read and one write for each element. */
package org.bitwave.bulk.summed;
