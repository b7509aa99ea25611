package org.bitwave.search.qgram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bitwave.search.core.Patterns;

/**
 * Chooses q, how to cut each pattern, and which patterns are quicker to search without the filter. Larger pieces with
 * errors of their own let less through than small exact ones, but need a larger table.
 */
public final class FilterPlan {
    static final int UNFILTERED = -1;
    /** The time of one step of verification: one letter against one word of a pattern. */
    static final double STEP_SECONDS = 4e-9;

    private static final int LARGEST_ALLOWANCE = 3;
    private static final double LOOKUP_SECONDS = 1e-9;
    private static final double CANDIDATE_SECONDS = 15e-9;
    private static final double CHUNK_SECONDS = 1e-9;
    private static final double FLANK_SECONDS = 3e-9;
    private static final double VERIFY_SECONDS = 20e-9;
    /** A table larger than this leaves the nearest caches, and each doubling slows every use of it. */
    private static final double CACHED_BYTES = 1 << 17;
    private static final double LOOKUP_SECONDS_PER_DOUBLING = 0.15e-9;
    private static final double CANDIDATE_SECONDS_PER_DOUBLING = 8e-9;
    private static final double BYTES_PER_GRAM = 4;
    private static final double BUILD_SECONDS_PER_GRAM = 200e-9;
    private static final double BUILD_SECONDS_PER_BIT = 2e-9;
    private static final long HEAP_BYTES_PER_GRAM = 128;
    private static final long MOST_GRAMS = 1 << 23;

    private final Patterns patterns;
    private final GramCode code;
    private final double textLetters;
    private final double plainSecondsPerWord;
    /** Patterns of one kind cost the same: they have one length and no ambiguity code. Any other is its own kind. */
    private final int[] kindOf;
    private final List<int[]> exampleAndCount = new ArrayList<>();
    private int q;
    private int stride;
    private int[] allowances;
    private double seconds = Double.POSITIVE_INFINITY;

    /**
     * Plans for a text of about so many letters.
     *
     * @param plainSecondsPerWord the time without the filter, for one word of a pattern and one letter of text;
     *     infinite if every pattern must be filtered
     */
    public FilterPlan(Patterns patterns, double textLetters, double plainSecondsPerWord) {
        this.patterns = patterns;
        this.code = GramCode.of(patterns);
        this.textLetters = Math.max(1, textLetters);
        this.plainSecondsPerWord = plainSecondsPerWord;
        this.kindOf = new int[patterns.count()];
        sortIntoKinds();
        for (int length = 1; length <= code.longest(); length++) {
            // Errors within pieces come at a price in memory, so each largest allowance is tried.
            for (int most = 0; most <= Math.min(LARGEST_ALLOWANCE, patterns.maxErrors()); most++) {
                consider(length, 1, most);
                if (patterns.isDna()) {
                    consider(length, QGramKernel.WIDE_STRIDE, most);
                }
            }
        }
    }

    /** A fixed plan for all the patterns. */
    FilterPlan(Patterns patterns, int q, int stride, int allowance) {
        this.patterns = patterns;
        this.code = GramCode.of(patterns);
        this.textLetters = 1;
        this.plainSecondsPerWord = Double.POSITIVE_INFINITY;
        this.kindOf = new int[patterns.count()];
        this.q = q;
        this.stride = stride;
        this.allowances = new int[] {allowance};
    }

    private void sortIntoKinds() {
        Map<Integer, Integer> kindByKey = new HashMap<>();
        for (int pattern = 0; pattern < patterns.count(); pattern++) {
            boolean plain = true;
            for (int i = 0; i < patterns.length(pattern) && plain; i++) {
                plain = patterns.isPlain(patterns.letter(pattern, i));
            }
            Integer known = plain ? kindByKey.putIfAbsent(patterns.length(pattern), exampleAndCount.size()) : null;
            kindOf[pattern] = known == null ? exampleAndCount.size() : known;
            if (known == null) {
                exampleAndCount.add(new int[] {pattern, 0});
            }
            exampleAndCount.get(kindOf[pattern])[1]++;
        }
    }

    private void consider(int length, int step, int mostErrors) {
        int bits = length * code.bits();
        int[] chosen = new int[exampleAndCount.size()];
        double total = 0;
        double grams = 0;
        double candidates = 0;
        for (int kind = 0; kind < chosen.length; kind++) {
            int pattern = exampleAndCount.get(kind)[0];
            double best = plainSecondsPerWord * patterns.words(pattern);
            double bestGrams = 0;
            double bestChance = 0;
            chosen[kind] = UNFILTERED;
            for (int allowance = 0; allowance <= mostErrors; allowance++) {
                Pieces pieces = new Pieces(patterns, pattern, length, step, allowance);
                if (!pieces.isUsable()) {
                    continue;
                }
                double size = pieces.grams(code.codes());
                int letters = code.effectiveLetters();
                double chance = pieces.grams(letters) / Math.pow(letters, length) / step;
                double cost = chance * entrySeconds(pieces, length) + size * BUILD_SECONDS_PER_GRAM / textLetters;
                if (cost < best) {
                    best = cost;
                    bestGrams = size;
                    bestChance = chance;
                    chosen[kind] = allowance;
                }
            }
            total += best * exampleAndCount.get(kind)[1];
            grams += bestGrams * exampleAndCount.get(kind)[1];
            candidates += bestChance * exampleAndCount.get(kind)[1];
        }
        if (grams > 0) {
            // The candidates at one position share its look-up.
            double positions = -Math.expm1(-candidates * step) / step;
            double bytes = grams * BYTES_PER_GRAM;
            total += (LOOKUP_SECONDS + doublings((1 << bits) / 8.0) * LOOKUP_SECONDS_PER_DOUBLING) / step
                    + positions * (CANDIDATE_SECONDS + CANDIDATE_SECONDS_PER_DOUBLING * doublings(bytes))
                    + Math.min(1, 32 * positions) * CHUNK_SECONDS
                    + (1 << bits) * BUILD_SECONDS_PER_BIT / textLetters;
        }
        // The first plan has a few grams for each piece, which is in proportion to the patterns themselves.
        double room = Math.min(MOST_GRAMS, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_GRAM)
                + (patterns.maxErrors() + 1.0) * patterns.count();
        if (allowances == null || (total < seconds && grams <= room)) {
            q = length;
            stride = step;
            allowances = chosen;
            seconds = total;
        }
    }

    private static double doublings(double bytes) {
        return Math.max(0, Math.log(bytes / CACHED_BYTES) / Math.log(2));
    }

    /** The time that a chance candidate takes. */
    private double entrySeconds(Pieces pieces, int length) {
        int pattern = pieces.pattern();
        int levels = patterns.maxErrors() + 1;
        int band = Math.min(patterns.words(pattern), levels / 8 + 3);
        double steps = patterns.hasIndels() ? (patterns.length(pattern) + 2.0 * levels) * band : levels;
        double verify = VERIFY_SECONDS + STEP_SECONDS * steps;
        if (!Flanks.suit(patterns)) {
            return verify;
        }
        return FLANK_SECONDS * (patterns.hasIndels() ? 2 * (Flanks.limit(patterns, pieces, 0) + 1) : 1)
                + verify * Flanks.passing(patterns, pieces, length);
    }

    /** The expected time for each letter of text, with the patterns that are not filtered. */
    public double secondsPerLetter() {
        return seconds;
    }

    /** The patterns that go through the filter, or the others. */
    public int[] patterns(boolean filtered) {
        int[] chosen = new int[patterns.count()];
        int count = 0;
        for (int pattern = 0; pattern < chosen.length; pattern++) {
            if ((allowances[kindOf[pattern]] != UNFILTERED) == filtered) {
                chosen[count++] = pattern;
            }
        }
        return Arrays.copyOf(chosen, count);
    }

    int q() {
        return q;
    }

    /** The letters from one position that is looked up to the next. */
    int stride() {
        return stride;
    }

    Pieces pieces(int pattern) {
        return new Pieces(patterns, pattern, q, stride, allowances[kindOf[pattern]]);
    }
}
