package org.bitwave.pairs;

/** What the value of a pair is. */
public enum Measure {
    /** An alignment score. Higher is better. */
    SCORE,
    /** An edit or Hamming distance. Lower is better. */
    DISTANCE,
    /** The two lengths less twice the longest common subsequence, which is the {@code =} columns. Lower is better. */
    LCS_DISTANCE
}
