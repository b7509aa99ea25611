package org.bitwave.sequence;

import java.util.Locale;

/** A score table in NCBI's text format: comments after {@code #}, a line of letters, then a row for each letter. */
final class NcbiMatrix {
    private final String source;
    private String letters;
    private int[][] rows;
    private int lowest = Integer.MAX_VALUE;
    private int line;

    private NcbiMatrix(String source) {
        this.source = source;
    }

    static NcbiMatrix parse(String source, String text) {
        NcbiMatrix matrix = new NcbiMatrix(source);
        for (String line : text.lines().toList()) {
            matrix.line++;
            int comment = line.indexOf('#');
            String content = (comment < 0 ? line : line.substring(0, comment)).strip().toUpperCase(Locale.ROOT);
            if (!content.isEmpty()) {
                matrix.read(content.split("\\s+", -1));
            }
        }
        matrix.requireEveryRow();
        return matrix;
    }

    String letters() {
        return letters;
    }

    int score(int row, int column) {
        return rows[row][column];
    }

    int lowest() {
        return lowest;
    }

    private void read(String[] fields) {
        if (letters == null) {
            readHeader(fields);
            return;
        }
        int row = fields[0].length() == 1 ? letters.indexOf(fields[0]) : -1;
        if (row < 0 || rows[row] != null) {
            throw error("a row must start with one of the letters " + letters + ", each once, not " + quote(fields[0]));
        }
        if (fields.length - 1 != letters.length()) {
            throw error("the row has " + (fields.length - 1) + " scores for " + letters.length() + " letters");
        }
        rows[row] = new int[letters.length()];
        for (int column = 0; column < letters.length(); column++) {
            rows[row][column] = readScore(fields[column + 1]);
            lowest = Math.min(lowest, rows[row][column]);
        }
    }

    private void readHeader(String[] fields) {
        StringBuilder header = new StringBuilder();
        for (String field : fields) {
            if (field.length() != 1 || field.charAt(0) > '~' || field.charAt(0) < '!' || header.indexOf(field) >= 0) {
                throw error("a matrix in NCBI's format starts with a line of different letters with spaces between"
                        + " them, and " + quote(field) + " is not one");
            }
            header.append(field);
        }
        letters = header.toString();
        rows = new int[letters.length()][];
    }

    private int readScore(String field) {
        String problem = " is not a whole number between -" + SubstitutionMatrix.MAX_SCORE + " and "
                + SubstitutionMatrix.MAX_SCORE;
        try {
            int score = Integer.parseInt(field);
            if (Math.abs((long) score) > SubstitutionMatrix.MAX_SCORE) {
                throw error(quote(field) + problem);
            }
            return score;
        } catch (NumberFormatException e) {
            throw error(quote(field) + problem);
        }
    }

    private void requireEveryRow() {
        if (letters == null) {
            throw new InputException(source + ": the file has no matrix in it; give one in NCBI's format");
        }
        for (int row = 0; row < rows.length; row++) {
            if (rows[row] == null) {
                throw error("the matrix ends with no row for " + letters.charAt(row));
            }
        }
    }

    private static String quote(String field) {
        String shown = field.length() > 20 ? field.substring(0, 20) + "..." : field;
        return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
    }

    private InputException error(String problem) {
        return InputException.at(source, line, problem);
    }
}
