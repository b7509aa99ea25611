package org.bitwave.search;

import org.bitwave.sequence.Choices;

/** A way to find the hits. All give the same ones. */
public enum SearchAlgorithm {
    /** The fastest for the job. */
    AUTO,
    /** Shift-Or and Wu-Manber automata over segments of the text, in lanes. */
    SHIFT_OR,
    /** The same automata as an inclusive scan. */
    SCAN,
    /** Myers' bit vectors over segments of the text, in lanes. Edits only. */
    MYERS,
    /** The dynamic programme a whole row at a time. Edits only. */
    X_MATRIX,
    /** The dynamic programme an antidiagonal at a time. Patterns of up to 2048 letters. */
    ANTIDIAGONAL,
    /** Window hashes from a prefix sum. Exact search only. */
    RABIN_KARP,
    /** One pass that looks up pieces of all the patterns, and checks only the places where one occurs. */
    Q_GRAM;

    /** The name as {@code --algorithm} takes it. */
    public String word() {
        return Choices.word(this);
    }
}
