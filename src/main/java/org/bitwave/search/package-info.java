/**
 * Every occurrence of many patterns, exact or approximate.
 *
 * <p>The Java API is {@code Searcher} with its options and its result, {@code Hit}. The rest, and every sub-package, is
 * internal and may change in any release.
 */
package org.bitwave.search;
