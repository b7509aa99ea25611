package org.bitwave.search.qgram;

import org.bitwave.search.core.Patterns;

/**
 * A DNA pattern's letters on either side of a piece's end, two bits each and the nearest lowest. Comparing them with
 * the text a word at a time dismisses most candidates before they are verified. With a limit that is too high for
 * that, the flanks keep to the piece's share of the pattern, and are held to its allowance.
 */
final class Flanks {
    /** The longs for each piece: the letters before its end, which of those count, and the same after it. */
    static final int LONGS = 4;

    private static final int LETTERS = 24;
    /** A word of text must cover a flank on every diagonal. */
    private static final int MOST_ERRORS = 32 - LETTERS;

    private Flanks() {}

    static boolean suit(Patterns patterns) {
        return patterns.isDna() && patterns.maxErrors() > 0;
    }

    /** The most errors that a piece's flanks may have. */
    static int limit(Patterns patterns, Pieces cut, int piece) {
        return patterns.maxErrors() <= MOST_ERRORS ? patterns.maxErrors() : cut.allowance(piece);
    }

    /** Writes the longs of a piece that ends before a letter. An ambiguity code does not count. */
    static void write(Patterns patterns, Pieces cut, int piece, int end, long[] into, int at) {
        GramCode code = GramCode.of(patterns);
        int pattern = cut.pattern();
        boolean whole = patterns.maxErrors() <= MOST_ERRORS;
        int from = Math.max(end - LETTERS, whole ? 0 : cut.shareStart(piece));
        int to = Math.min(end + LETTERS, whole ? patterns.length(pattern) : cut.shareStart(piece + 1));
        for (int i = from; i < to; i++) {
            byte letter = patterns.letter(pattern, i);
            int side = i < end ? at : at + 2;
            int shift = 2 * (i < end ? end - 1 - i : i - end);
            into[side] |= (long) code.code(letter) << shift;
            into[side + 1] |= patterns.isPlain(letter) ? 1L << shift : 0;
        }
    }

    /** About the share of chance candidates that pass. Most q-grams have used up their piece's allowance. */
    static double passing(Patterns patterns, Pieces cut, int q) {
        int reach = patterns.maxErrors() <= MOST_ERRORS ? Math.min(patterns.length(cut.pattern()), q + LETTERS)
                : Math.min(cut.shareStart(1), LETTERS);
        int letters = -q;
        for (int i = 0; i < reach; i++) {
            letters += patterns.isPlain(patterns.letter(cut.pattern(), i)) ? 1 : 0;
        }
        double near =
                Pieces.neighbours(letters, limit(patterns, cut, 0) - cut.allowance(0), patterns.hasIndels() ? 12 : 3);
        return Math.min(1, near / Math.pow(4, letters));
    }
}
