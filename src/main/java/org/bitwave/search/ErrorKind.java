package org.bitwave.search;

/** What counts as one error in a search. */
public enum ErrorKind {
    /** A substituted, inserted or deleted letter. */
    EDITS,
    /** A substituted letter; every hit is as long as its pattern. */
    MISMATCHES
}
