package org.bitwave.align;

/** How scores are found. Each gives the same scores and ends. */
public enum AlignAlgorithm {
    /** The fastest for each pair. */
    AUTO,
    /** Bit-sliced Smith-Waterman. Local alignment of DNA with a match score and a mismatch penalty. */
    BPBC,
    /** One pair in each vector lane. Any mode and any scoring. */
    LANES,
    /** Gap-affine wavefronts. Global alignment with a match score and a mismatch penalty. */
    WFA
}
