/** The wavefronts of one pair's edit distance, across the whole device. Internal: it may change in any release. */
package org.bitwave.distance.diamond;
