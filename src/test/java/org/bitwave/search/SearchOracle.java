package org.bitwave.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Strands;

/** The rules of a search, spelt out with whole tables. It shares no code with the product. */
final class SearchOracle {
    /** A row without its CIGAR. */
    record Row(int target, int end, int pattern, char strand, int start, int distance, String matched, String pam) {}

    private static final String CODES = "ACGTRYSWKMBDHVN";
    private static final String COMPLEMENTS = "TGCAYRSWMKVHDBN";
    private static final Map<Character, String> BASES = Map.of('R', "AG", 'Y', "CT", 'S', "CG", 'W', "AT", 'K', "GT",
            'M', "AC", 'B', "CGT", 'D', "AGT", 'H', "ACT", 'V', "ACG");

    private final SearchOptions options;
    private final Alphabet alphabet;
    private final int limit;
    private final boolean edits;
    private final boolean[][] matching = new boolean[256][256];

    SearchOracle(SearchOptions options, Alphabet alphabet) {
        this.options = options;
        this.alphabet = alphabet;
        this.limit = options.maxErrors();
        this.edits = limit > 0 && options.errors() == ErrorKind.EDITS;
        for (char a = 0; a < 256; a++) {
            String stands = BASES.getOrDefault(a, String.valueOf(a));
            for (char b = 0; b < 256; b++) {
                matching[a][b] = alphabet == Alphabet.DNA ? a == 'N' || stands.indexOf(b) >= 0 : a == b;
            }
        }
    }

    boolean matches(char patternLetter, char textLetter) {
        return matching[patternLetter][textLetter];
    }

    /** A pattern as it lies on the forward text. */
    String oriented(String pattern, char strand) {
        return strand == '+' ? normalise(pattern) : reverseComplement(normalise(pattern));
    }

    List<Row> rows(List<String> patterns, List<String> targets) {
        boolean both = alphabet == Alphabet.DNA && options.strands().orElse(Strands.BOTH) == Strands.BOTH;
        List<Row> rows = new ArrayList<>();
        for (int t = 0; t < targets.size(); t++) {
            String text = normalise(targets.get(t));
            for (int p = 0; p < patterns.size(); p++) {
                String pattern = normalise(patterns.get(p));
                rows.addAll(forward(pattern, text, t, p, '+'));
                if (both && options.pam().isEmpty()) {
                    rows.addAll(forward(reverseComplement(pattern), text, t, p, '-'));
                } else if (both) {
                    // With a PAM, the minus strand is the plus strand of the reversed text.
                    for (Row row : forward(pattern, reverseComplement(text), t, p, '-')) {
                        rows.add(new Row(t, text.length() - row.start, p, '-', text.length() - row.end, row.distance,
                                reverseComplement(row.matched), row.pam));
                    }
                }
            }
        }
        rows.sort(Comparator.comparingInt(Row::target).thenComparingInt(Row::end).thenComparingInt(Row::pattern)
                .thenComparing(Row::strand).thenComparingInt(Row::start));
        return rows;
    }

    private List<Row> forward(String pattern, String text, int target, int number, char strand) {
        int[] d = edits ? lastRow(pattern, text, 0) : mismatchesByEnd(pattern, text);
        String pam = options.pam().orElse("");
        List<Row> rows = new ArrayList<>();
        for (int end = 1; end + pam.length() <= text.length(); end++) {
            boolean wanted = pam.isEmpty() ? !edits || options.hits() == HitChoice.ALL || isBest(d, end)
                    : mismatches(pam, text, end) == 0;
            if (d[end] <= limit && wanted) {
                int start = end - (edits ? length(pattern, text, end, d[end]) : pattern.length());
                rows.add(new Row(target, end, number, strand, start, d[end], text.substring(start, end),
                        text.substring(end, end + pam.length())));
            }
        }
        return rows;
    }

    private static boolean isBest(int[] d, int end) {
        if (d[end] == 0 || (end + 1 < d.length && d[end + 1] <= d[end])) {
            return d[end] == 0;
        }
        int before = end;
        while (before >= 0 && d[before] == d[end]) {
            before--;
        }
        return before < 0 || d[before] > d[end];
    }

    private int length(String pattern, String text, int end, int distance) {
        String near = text.substring(Math.max(0, end - pattern.length() - limit), end);
        int[] byLength = lastRow(reverse(pattern), reverse(near), 1);
        int best = -1;
        for (int length = 0; length < byLength.length; length++) {
            if (byLength[length] == distance
                    && (best < 0 || Math.abs(length - pattern.length()) < Math.abs(best - pattern.length()))) {
                best = length;
            }
        }
        return best;
    }

    /** The table's last row, where skipping a text letter before the pattern costs so much. */
    private int[] lastRow(String pattern, String text, int skipCost) {
        int[] row = new int[text.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j * skipCost;
        }
        for (int i = 1; i <= pattern.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int paired = diagonal + (matches(pattern.charAt(i - 1), text.charAt(j - 1)) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(paired, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row;
    }

    private int[] mismatchesByEnd(String pattern, String text) {
        int[] d = new int[text.length() + 1];
        for (int end = 0; end < d.length; end++) {
            d[end] = end < pattern.length() ? limit + 1 : mismatches(pattern, text, end - pattern.length());
        }
        return d;
    }

    private int mismatches(String pattern, String text, int start) {
        int count = 0;
        for (int i = 0; i < pattern.length(); i++) {
            count += matches(pattern.charAt(i), text.charAt(start + i)) ? 0 : 1;
        }
        return count;
    }

    private String normalise(String letters) {
        String upper = alphabet == Alphabet.TEXT ? letters : letters.toUpperCase(Locale.ROOT);
        return alphabet == Alphabet.DNA ? upper.replace('U', 'T') : upper;
    }

    private static String reverse(String letters) {
        return new StringBuilder(letters).reverse().toString();
    }

    static String reverseComplement(String letters) {
        StringBuilder result = new StringBuilder();
        for (char letter : reverse(letters).toCharArray()) {
            result.append(CODES.indexOf(letter) < 0 ? letter : COMPLEMENTS.charAt(CODES.indexOf(letter)));
        }
        return result.toString();
    }
}
