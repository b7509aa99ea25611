package org.bitwave.sequence;

/**
 * How an alignment is scored. Higher is better.
 *
 * @param matrix the score of each pair of letters
 * @param gapOpen with {@code gapExtend}: a gap of L letters costs {@code gapOpen + L * gapExtend}
 * @param gapExtend the cost of each letter in a gap
 */
public record Scoring(SubstitutionMatrix matrix, int gapOpen, int gapExtend) {
    /** The cost of a gap, as a positive number; 0 for no letters. */
    public long gapCost(long length) {
        return length == 0 ? 0 : gapOpen + length * gapExtend;
    }
}
