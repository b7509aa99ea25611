package org.bitwave.distance;

/** What a distance counts. */
public enum Metric {
    /** Substitutions, insertions and deletions: the Levenshtein distance. */
    EDIT,
    /** Substitutions alone. The two sequences must be equally long. */
    HAMMING,
    /** Insertions and deletions alone: the two lengths less twice the longest common subsequence. */
    LCS
}
