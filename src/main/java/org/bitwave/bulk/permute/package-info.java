/** Internal. Kasagi's conflict-free offline permutation. */
package org.bitwave.bulk.permute;
