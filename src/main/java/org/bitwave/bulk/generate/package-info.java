/** Internal. Turns a sequential routine into a bulk kernel, after C2CU by Takafuji, Nakano and Ito. */
package org.bitwave.bulk.generate;
