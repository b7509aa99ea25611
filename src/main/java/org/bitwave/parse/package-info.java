/**
 * Internal. Tests many records against a context-free grammar, by the bit-sliced CKY recogniser of Fujita, Nakano and
 * Ito.
 */
package org.bitwave.parse;
