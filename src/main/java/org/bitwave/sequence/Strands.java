package org.bitwave.sequence;

/** Which strands of a query or pattern are tried. */
public enum Strands {
    /** Only the sequence as given. */
    FORWARD,
    /** The sequence and its reverse complement. DNA only. */
    BOTH
}
