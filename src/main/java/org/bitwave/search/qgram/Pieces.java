package org.bitwave.search.qgram;

import org.bitwave.search.core.Patterns;
import org.bitwave.sequence.Dna;

/**
 * One way to cut a pattern for the filter. Each piece has an allowance of errors, and the allowances plus one sum to
 * the limit plus one. So in any hit some piece stays within its allowance.
 *
 * <p>If only every few positions of the text are looked up, each piece is listed with as many ends, one letter apart.
 * One of them falls on such a position, as long as the piece has no gap.
 */
final class Pieces {
    private final Patterns patterns;
    private final int pattern;
    private final int q;
    private final int stride;
    private final int count;

    /** Makes as few pieces as will do with at most {@code allowance} errors each. */
    Pieces(Patterns patterns, int pattern, int q, int stride, int allowance) {
        this.patterns = patterns;
        this.pattern = pattern;
        this.q = q;
        this.stride = stride;
        this.count = patterns.maxErrors() / (allowance + 1) + 1;
    }

    int pattern() {
        return pattern;
    }

    int count() {
        return count;
    }

    /** Whether every piece suits the stride, and is longer than its allowance so that it must match some text. */
    boolean isUsable() {
        return patterns.length(pattern) / count - (stride - 1) > allowance(0)
                && (stride == 1 || allowance(0) == 0 || !patterns.hasIndels());
    }

    int allowance(int piece) {
        return share(patterns.maxErrors() + 1, piece + 1) - share(patterns.maxErrors() + 1, piece) - 1;
    }

    /** The first letter of a piece's share of the pattern. The allowance holds for the whole share. */
    int shareStart(int piece) {
        return share(patterns.length(pattern), piece);
    }

    /** The letters of a piece that a q-gram can reach; the rest of its share of the pattern is not used. */
    int length(int piece) {
        int whole = shareStart(piece + 1) - shareStart(piece);
        return Math.min(whole, q + stride - 1 + (patterns.hasIndels() ? allowance(piece) : 0));
    }

    /** One past a piece's last letter: the place in its share where it is least ambiguous. */
    int end(int piece) {
        int length = length(piece);
        int best = shareStart(piece + 1);
        int lowest = shareStart(piece) + length;
        double fewest = spellings(best, length);
        for (int end = best - 1; end >= lowest && fewest > 1; end--) {
            double spellings = spellings(end, length);
            if (spellings < fewest) {
                fewest = spellings;
                best = end;
            }
        }
        return best;
    }

    /** About how many q-grams over so many letters can end one of the pieces. */
    double grams(int letters) {
        double variants = patterns.hasIndels() ? 1.75 * letters : letters - 1;
        double total = 0;
        for (int piece = 0; piece < count; piece++) {
            int end = end(piece);
            for (int dropped = 0; dropped < stride; dropped++) {
                int used = Math.min(q, length(piece) - dropped);
                total += spellings(end - dropped, used) * neighbours(used, allowance(piece), variants)
                        * Math.pow(letters, q - used);
            }
        }
        return total;
    }

    /** About how many strings lie within so many errors of one, where a letter can be wrong in so many ways. */
    static double neighbours(int letters, int most, double variants) {
        double ways = 1;
        double total = 1;
        for (int errors = 1; errors <= Math.min(most, letters); errors++) {
            ways *= variants * (letters - errors + 1) / errors;
            total += ways;
        }
        return total;
    }

    /** The part of a total that goes to the first so many pieces; the earlier ones get what is left over. */
    private int share(int total, int pieces) {
        return total / count * pieces + Math.min(pieces, total % count);
    }

    private double spellings(int end, int length) {
        double spellings = 1;
        for (int i = end - length; i < end && patterns.isDna(); i++) {
            spellings *= Integer.bitCount(Dna.bases(patterns.letter(pattern, i)));
        }
        return spellings;
    }
}
