/** Internal. Many greatest common divisors, by the approximate Euclid of Fujita, Nakano and Ito. */
package org.bitwave.bulk.gcd;
