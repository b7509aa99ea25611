package org.bitwave.search;

import java.util.Locale;

/** A way to find the hits. All give the same ones. */
public enum SearchAlgorithm {
    /** The fastest for the job. */
    AUTO,
    /** Shift-Or and Wu-Manber automata over segments of the text, in lanes. Patterns of up to 64 letters. */
    SHIFT_OR,
    /** The same automata as an inclusive scan. Patterns of up to 64 letters. */
    SCAN,
    /** Myers' bit vectors over segments of the text, in lanes. Edits only. */
    MYERS,
    /** The dynamic programme a whole row at a time. Edits only. */
    X_MATRIX,
    /** The dynamic programme an antidiagonal at a time. */
    ANTIDIAGONAL,
    /** Window hashes from a prefix sum. Exact search only. */
    RABIN_KARP;

    /** The name as {@code --algorithm} takes it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
