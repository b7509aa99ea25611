package org.bitwave.align;

/** Which parts of the two sequences must be aligned. */
public enum AlignMode {
    /** The best-scoring stretch of each. */
    LOCAL,
    /** The whole of both. */
    GLOBAL,
    /** The whole query, against any stretch of the target. */
    INFIX,
    /** From the start of either to the end of either: gaps at the ends are free. */
    OVERLAP
}
