/**
 * What {@code align} and {@code distance} share: forming pairs, trying both strands, keeping the best, and the rows.
 *
 * <p>The Java API uses {@link org.bitwave.pairs.PairOptions}, {@link org.bitwave.pairs.Pairing} and
 * {@link org.bitwave.pairs.AlignedRegion}. The rest is internal, and may change in any release.
 */
package org.bitwave.pairs;
