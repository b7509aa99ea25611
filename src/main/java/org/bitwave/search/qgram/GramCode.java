package org.bitwave.search.qgram;

import org.bitwave.search.core.Patterns;

/**
 * How a letter becomes a few bits of a q-gram. Letters that share a code look alike to the filter, which can only let
 * more through.
 *
 * @param shift the letter's low bits that are dropped
 * @param bits the bits that are kept after those
 * @param effectiveLetters as many equally likely letters as match by chance about as often as real ones do
 * @param longest the largest q
 */
record GramCode(int shift, int bits, int effectiveLetters, int longest) {
    /** In ASCII, bits 1 and 2 tell A, C, G and T apart. */
    private static final GramCode BASES = new GramCode(1, 2, 4, 12);
    private static final GramCode LETTERS = new GramCode(0, 5, 14, 5);

    static GramCode of(Patterns patterns) {
        return patterns.isDna() ? BASES : LETTERS;
    }

    int codes() {
        return 1 << bits;
    }

    int code(int letter) {
        return letter >> shift & (codes() - 1);
    }
}
