/**
 * Reads files as they arrive: sequences, pattern lists and small text files, in any compression and encoding.
 *
 * <p>Internal: it may change in any release.
 */
package org.bitwave.io.read;
