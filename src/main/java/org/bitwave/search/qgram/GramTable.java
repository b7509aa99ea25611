package org.bitwave.search.qgram;

import java.util.Arrays;
import org.bitwave.search.core.Patterns;

/**
 * For each q-gram, the pieces that can end where it ends without passing their allowance. The latest letter is in the
 * low bits. The q-grams that have pieces are numbered in order, by counting the bits before theirs.
 */
final class GramTable {
    final GramCode code;
    final int q;
    final int stride;
    /** One bit for each q-gram: whether it has any piece. */
    final int[] present;
    /** The bits that are set in the words of {@link #present} before each. */
    final int[] ranks;
    /** Number r has the entries {@code offsets[r]} up to {@code offsets[r + 1]}. */
    final int[] offsets;
    /** Each entry's piece. */
    final int[] entries;
    /** For each piece: its pattern, and the pattern's letters after it. */
    final int[] pieces;

    /** Each piece's {@link Flanks}, if they suit the patterns. */
    final long[] flanks;
    final byte[] flankLimits;
    /** Whether any q-gram has a gap. */
    boolean hasGaps;

    private final Patterns patterns;
    /** For each pattern letter, a bit for each code that it matches. */
    private final int[] codesOf = new int[256];
    private int[] grams = new int[1024];
    private int gramCount;

    GramTable(Patterns patterns, FilterPlan plan) {
        this.patterns = patterns;
        this.code = GramCode.of(patterns);
        this.q = plan.q();
        this.stride = plan.stride();
        this.present = new int[Math.max(1, (1 << (q * code.bits())) / 32)];
        this.ranks = new int[present.length];
        int[] chosen = plan.patterns(true);
        int pieceCount = 0;
        for (int pattern : chosen) {
            pieceCount += stride * plan.pieces(pattern).count();
        }
        this.pieces = new int[2 * pieceCount];
        this.flanks = new long[Flanks.suit(patterns) ? Flanks.LONGS * pieceCount : 1];
        this.flankLimits = new byte[pieceCount];
        int[] gramEnds = listGrams(plan, chosen);
        for (int i = 0; i < gramCount; i++) {
            present[grams[i] >> 5] |= 1 << grams[i];
        }
        this.offsets = new int[rankWords() + 1];
        this.entries = new int[gramCount];
        fillEntries(gramEnds);
        grams = null;
    }

    /** Lists each piece's q-grams, once each, and returns where each piece's list ends. */
    private int[] listGrams(FilterPlan plan, int[] chosen) {
        int[] gramEnds = new int[pieces.length / 2];
        int number = 0;
        for (int pattern : chosen) {
            Pieces cut = plan.pieces(pattern);
            for (int listed = 0; listed < stride * cut.count(); listed++) {
                int piece = listed / stride;
                int dropped = listed % stride;
                int first = gramCount;
                int end = cut.end(piece) - dropped;
                spell(patterns.starts()[pattern] + end - 1, cut.length(piece) - dropped, cut.allowance(piece), 0, 0);
                // Until every piece is listed, the bits mark only what this piece has had.
                for (int i = first; i < gramCount; i++) {
                    present[grams[i] >> 5] = 0;
                }
                pieces[2 * number] = pattern;
                pieces[2 * number + 1] = patterns.length(pattern) - end;
                if (Flanks.suit(patterns)) {
                    Flanks.write(patterns, cut, piece, end, flanks, Flanks.LONGS * number);
                    flankLimits[number] = (byte) Flanks.limit(patterns, cut, piece);
                }
                gramEnds[number++] = gramCount;
            }
        }
        return gramEnds;
    }

    /**
     * Spells q-grams backwards from a piece's end.
     *
     * @param at the pattern letter to match next, in all the patterns' letters
     * @param left the piece's letters that are still to match; once none is, any text letter will do
     * @param spelt the text letters that {@code gram} has so far
     */
    private void spell(int at, int left, int errors, int spelt, int gram) {
        if (spelt == q) {
            add(gram);
            return;
        }
        int matching = left == 0 ? -1 : codes(patterns.letters()[at]);
        boolean gaps = errors > 0 && left > 0 && patterns.hasIndels();
        for (int letter = 0; letter < code.codes(); letter++) {
            int longer = gram | letter << (spelt * code.bits());
            int cost = ~matching >> letter & 1;
            if (cost <= errors) {
                spell(at - 1, Math.max(0, left - 1), errors - cost, spelt + 1, longer);
            }
            // A text letter after a piece's last letter belongs to what follows the piece.
            if (gaps && spelt > 0) {
                spell(at, left, errors - 1, spelt + 1, longer);
            }
        }
        if (gaps) {
            hasGaps = true;
            spell(at - 1, left - 1, errors - 1, spelt, gram);
        }
    }

    private int codes(byte patternLetter) {
        int index = patternLetter & 0xFF;
        if (codesOf[index] == 0) {
            for (int letter = 0; letter < 256; letter++) {
                codesOf[index] |= patterns.matches(patternLetter, (byte) letter) ? 1 << code.code(letter) : 0;
            }
        }
        return codesOf[index];
    }

    private void add(int gram) {
        if ((present[gram >> 5] >> gram & 1) == 0) {
            present[gram >> 5] |= 1 << gram;
            if (gramCount == grams.length) {
                grams = Arrays.copyOf(grams, gramCount + gramCount / 2);
            }
            grams[gramCount++] = gram;
        }
    }

    private int rankWords() {
        int count = 0;
        for (int word = 0; word < present.length; word++) {
            ranks[word] = count;
            count += Integer.bitCount(present[word]);
        }
        return count;
    }

    private void fillEntries(int[] gramEnds) {
        for (int i = 0; i < gramCount; i++) {
            grams[i] = ranks[grams[i] >> 5] + Integer.bitCount(present[grams[i] >> 5] & ~(-1 << grams[i]));
            offsets[grams[i]]++;
        }
        for (int rank = 1; rank < offsets.length; rank++) {
            offsets[rank] += offsets[rank - 1];
        }
        int i = 0;
        for (int piece = 0; piece < gramEnds.length; piece++) {
            for (; i < gramEnds[piece]; i++) {
                entries[--offsets[grams[i]]] = piece;
            }
        }
    }
}
