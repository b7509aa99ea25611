package org.bitwave.job;

import java.util.List;
import java.util.Locale;

/** The wording that messages about a call share: quotations, lists and suggestions. */
public final class Words {
    private static final int LONGEST_QUOTATION = 60;

    private Words() {}

    /** The user's text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return "'" + shortened(text) + "'";
    }

    static String shortened(String text) {
        return text.length() <= LONGEST_QUOTATION ? text : text.substring(0, LONGEST_QUOTATION) + "...";
    }

    /** The words as in "a, b or c". */
    public static String either(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    /** The end of a message that offers the nearest known word, or {@code otherwise} if none is near. */
    public static String suggestion(String typed, List<String> known, String otherwise) {
        String wanted = bare(shortened(typed));
        String nearest = null;
        int least = Math.max(1, (wanted.length() + 1) / 3) + 1;
        for (String word : known) {
            String candidate = bare(word);
            int distance = distance(wanted, candidate);
            if (Math.min(wanted.length(), candidate.length()) >= 3
                    && (candidate.contains(wanted) || wanted.startsWith(candidate))) {
                distance = Math.min(distance, 1);
            }
            if (distance < least && distance < wanted.length()) {
                least = distance;
                nearest = word;
            }
        }
        return nearest == null ? otherwise : "; did you mean " + quote(nearest) + "?";
    }

    /** So that min_score, --min-score and minScore are one word. */
    private static String bare(String word) {
        return word.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    /** Edit distance in which two neighbours changing places count once. */
    private static int distance(String a, String b) {
        int[][] table = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    table[i][j] = i + j;
                    continue;
                }
                int best = Math.min(Math.min(table[i - 1][j], table[i][j - 1]) + 1,
                        table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    best = Math.min(best, table[i - 2][j - 2] + 1);
                }
                table[i][j] = best;
            }
        }
        return table[a.length()][b.length()];
    }
}
