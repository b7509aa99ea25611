package org.bitwave.search.qgram;

import org.bitwave.search.core.Patterns;

/**
 * A DNA pattern's letters on either side of a piece's end, two bits each and the nearest lowest. Comparing them with
 * the text a word at a time dismisses most candidates before they are verified.
 */
final class Flanks {
    /** The longs for each piece: the letters before its end, which of those count, and the same after it. */
    static final int LONGS = 4;

    private static final int LETTERS = 24;
    /** A word of text must cover a flank on every diagonal. */
    private static final int MOST_ERRORS = 32 - LETTERS;

    private Flanks() {}

    static boolean suit(Patterns patterns) {
        return patterns.isDna() && patterns.maxErrors() > 0 && patterns.maxErrors() <= MOST_ERRORS;
    }

    /** Writes the longs of the piece that ends before a letter. An ambiguity code does not count. */
    static void write(Patterns patterns, int pattern, int end, long[] into, int at) {
        GramCode code = GramCode.of(patterns);
        for (int i = Math.max(0, end - LETTERS); i < Math.min(patterns.length(pattern), end + LETTERS); i++) {
            byte letter = patterns.letter(pattern, i);
            int side = i < end ? at : at + 2;
            int shift = 2 * (i < end ? end - 1 - i : i - end);
            into[side] |= (long) code.code(letter) << shift;
            into[side + 1] |= patterns.isPlain(letter) ? 1L << shift : 0;
        }
    }

    /** About the share of chance candidates that pass, where a q-gram has used up so many errors. */
    static double passing(Patterns patterns, int pattern, int q, int used) {
        int letters = -q;
        for (int i = 0; i < Math.min(patterns.length(pattern), q + LETTERS); i++) {
            letters += patterns.isPlain(patterns.letter(pattern, i)) ? 1 : 0;
        }
        double near = Pieces.neighbours(letters, patterns.maxErrors() - used, patterns.hasIndels() ? 12 : 3);
        return Math.min(1, near / Math.pow(4, letters));
    }
}
