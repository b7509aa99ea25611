/** Internal. The bit-sliced adder of Fujita, Nakano and Ito. */
package org.bitwave.bulk.add;
