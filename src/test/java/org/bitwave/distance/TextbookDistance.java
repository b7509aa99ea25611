package org.bitwave.distance;

/**
 * The oracle: the whole table of a distance, a row at a time. It shares no code with the product.
 *
 * @param distance the least cost
 * @param targetEnd the first end in the target that has it
 */
public record TextbookDistance(int distance, int targetEnd) {
    /** Compares two strings of normalised letters. */
    public static TextbookDistance of(String query, String target, Metric metric, DistanceMode mode) {
        int gap = metric == Metric.HAMMING ? query.length() + 1 : 1;
        int substitution = metric == Metric.LCS ? 2 : 1;
        int[] row = new int[target.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = mode == DistanceMode.INFIX ? 0 : j * gap;
        }
        for (int i = 1; i <= query.length(); i++) {
            int diagonal = row[0];
            row[0] = i * gap;
            for (int j = 1; j < row.length; j++) {
                int paired = diagonal + (query.charAt(i - 1) == target.charAt(j - 1) ? 0 : substitution);
                diagonal = row[j];
                row[j] = Math.min(paired, Math.min(row[j], row[j - 1]) + gap);
            }
        }
        int end = target.length();
        for (int j = end; j >= 0 && mode != DistanceMode.GLOBAL; j--) {
            end = row[j] <= row[end] ? j : end;
        }
        return new TextbookDistance(row[end], end);
    }

    /** The global edit distance. */
    public static int edit(String query, String target) {
        return of(query, target, Metric.EDIT, DistanceMode.GLOBAL).distance();
    }
}
