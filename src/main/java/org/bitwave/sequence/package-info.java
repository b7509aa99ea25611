/**
 * Alphabets, sequences in flat arrays, scoring and CIGARs.
 *
 * <p>The Java API uses {@link org.bitwave.sequence.Sequence}, {@link org.bitwave.sequence.Alphabet},
 * {@link org.bitwave.sequence.Strand}, {@link org.bitwave.sequence.Strands} and the two exceptions. The rest is
 * internal, and may change in any release.
 */
package org.bitwave.sequence;
