/** Internal. Many modular powers, by Montgomery multiplication. */
package org.bitwave.bulk.modpow;
