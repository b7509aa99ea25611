package org.bitwave.distance;

/** How distances are found. Each gives the same values; they may choose differently among equally good alignments. */
public enum DistanceAlgorithm {
    /** Whichever suits each pair. */
    AUTO,
    /** Myers' bit vectors, one pair to a lane. Edit distance, in every mode. */
    MYERS,
    /** Myers' bit vectors, with a query's words spread over a work-group. Edit distance, in every mode. */
    MYERS_COOPERATIVE,
    /** Wavefronts. Global edit distance. */
    WFA,
    /** Wavefronts in tiles, one pair across the whole device. Global edit distance. */
    WFA_DIAMOND,
    /** Bit vectors for the longest common subsequence. */
    BIT_LCS
}
