package org.bitwave.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.BiPredicate;
import java.util.function.ToIntBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Walks a CIGAR along the letters that it claims to align. It shares no code with the product.
 *
 * @param matches which query and target letters make an {@code =}
 * @param score the score of a query letter against a target letter
 */
public record CigarReplay(BiPredicate<Character, Character> matches, ToIntBiFunction<Character, Character> score,
        int gapOpen, int gapExtend) {
    private static final Pattern RUN = Pattern.compile("\\G([1-9][0-9]*)([=XID])");

    /** Scores each edit as -1. */
    public static CigarReplay edits(BiPredicate<Character, Character> matches) {
        return new CigarReplay(matches, (a, b) -> matches.test(a, b) ? 0 : -1, 0, 1);
    }

    /**
     * The score of the alignment. It asserts that the CIGAR is well formed, covers exactly these two stretches, tells
     * {@code =} from {@code X}, and has no gap that could stand one column further left for the same score.
     */
    public long rescore(String query, String target, String cigar) {
        long total = 0;
        int i = 0;
        int j = 0;
        int read = cigar.equals("*") ? 1 : 0;
        char last = ' ';
        for (Matcher run = RUN.matcher(cigar); run.find(); read = run.end()) {
            int length = Integer.parseInt(run.group(1));
            char operation = run.group(2).charAt(0);
            assertNotEquals(last, operation, cigar);
            if (operation == 'I' || operation == 'D') {
                int nextI = operation == 'I' ? i + length : i;
                int nextJ = operation == 'D' ? j + length : j;
                if (last == '=' || last == 'X') {
                    assertTrue(pair(query, nextI - 1, target, nextJ - 1) < pair(query, i - 1, target, j - 1),
                            () -> "a gap could stand further left in " + cigar + " of " + query + " and " + target);
                }
                total -= gapOpen + (long) length * gapExtend;
                i = nextI;
                j = nextJ;
            } else {
                for (int end = i + length; i < end; i++, j++) {
                    assertEquals(operation == '=', matches.test(query.charAt(i), target.charAt(j)), cigar);
                    total += pair(query, i, target, j);
                }
            }
            last = operation;
        }
        assertEquals(cigar.length(), read, cigar);
        assertEquals(query.length(), i, cigar);
        assertEquals(target.length(), j, cigar);
        return total;
    }

    private int pair(String query, int i, String target, int j) {
        return score.applyAsInt(query.charAt(i), target.charAt(j));
    }
}
