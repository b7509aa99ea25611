package org.bitwave.io.read;

import java.util.List;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.InputException;

/** Finds a table's column of sequences and its column of names, by the header or else by what the cells hold. */
final class TableColumns {
    private static final int MAX_COLUMNS = 1000;
    /** Cells of this many letters are no names that happen to be spelt in sequence letters. */
    private static final int PLAINLY_A_SEQUENCE = 8;

    private final List<TableRow> rows;
    private final PatternCells cells;
    private final int width;
    /** For each column: its cells that were meant as sequences, those of them that are sound, and their letters. */
    private final int[] meant;
    private final int[] sound;
    private final long[] letters;

    TableColumns(List<TableRow> rows, PatternCells cells) {
        this.rows = rows;
        this.cells = cells;
        width = width(rows);
        meant = new int[width];
        sound = new int[width];
        letters = new long[width];
        for (TableRow row : rows) {
            for (int column = 0; column < Math.min(width, row.cells().size()); column++) {
                String cell = row.cell(column);
                meant[column] += cells.isMeantAsSequence(cell) ? 1 : 0;
                if (cells.isSequence(cell)) {
                    sound[column]++;
                    letters[column] += PatternText.strip(cell).length();
                }
            }
        }
    }

    /**
     * The column of sequences, from 0.
     *
     * @throws InputException if two columns have as good a claim
     */
    int ofSequences(String file, Alphabet alphabet) {
        TableRow header = header();
        int headed = -1;
        int headings = 0;
        for (int column = 0; column < width && header != null; column++) {
            if (Headings.saysName(header.cell(column))) {
                meant[column] = 0;
                sound[column] = 0;
                letters[column] = 0;
            } else if (Headings.saysSequence(header.cell(column)) && (meant[column] > 0 || width == 2)) {
                headed = column;
                headings++;
            }
        }
        return headings == 1 ? headed : byContent(file, alphabet);
    }

    /** The last row of several headings that stands no lower than the first sequence, or null. */
    private TableRow header() {
        TableRow header = null;
        for (TableRow row : rows) {
            int headings = 0;
            int filled = 0;
            for (String cell : row.cells()) {
                headings += Headings.isHeading(cell) ? 1 : 0;
                filled += cell.isEmpty() ? 0 : 1;
            }
            if (cells.hasSequence(row)) {
                return headings == filled && filled > 1 ? row : header;
            }
            header = headings > 0 && filled > 1 ? row : header;
        }
        return header;
    }

    private int byContent(String file, Alphabet alphabet) {
        int fullest = 0;
        for (int column = 1; column < width; column++) {
            if (letters[column] > letters[fullest]
                    || (letters[column] == letters[fullest] && meant[column] >= meant[fullest])) {
                fullest = column;
            }
        }
        for (int other = 0; other < width; other++) {
            // Any name is spelt in amino acids, so a few of them make no rival.
            if (other != fullest && isPlain(other) && (alphabet == Alphabet.DNA || 2 * sound[other] > sound[fullest])) {
                throw ambiguous(file, other, fullest);
            }
        }
        if (width != 2 || meant[1] < meant[0] || meant[1] == 0) {
            return fullest;
        }
        // Short names may be spelt in sequence letters; then the usual order, name first, decides.
        if (fullest == 1 || !isPlain(0)) {
            return 1;
        }
        if (alphabet != Alphabet.DNA || sound[1] < meant[1]) {
            throw ambiguous(file, 0, 1);
        }
        return 0;
    }

    private boolean isPlain(int column) {
        return sound[column] > 0 && letters[column] >= (long) PLAINLY_A_SEQUENCE * sound[column];
    }

    private static InputException ambiguous(String file, int one, int other) {
        return new InputException(file + ": columns " + (Math.min(one, other) + 1) + " and "
                + (Math.max(one, other) + 1) + " both hold sequences; put each pattern in a row of its own, or head"
                + " the one column to search \"sequence\"");
    }

    /** The column headed as names, or else the first that holds words, or else one that numbers the rows, or -1. */
    static int ofNames(TableRow header, List<TableRow> rows, int sequenceColumn) {
        int best = -1;
        int bestRank = 0;
        for (int column = width(rows) - 1; column >= 0; column--) {
            int rank = 0;
            for (TableRow row : rows) {
                String cell = row.cell(column);
                rank = Math.max(rank, cell.isEmpty() ? 0 : hasLetter(cell) ? 2 : 1);
            }
            boolean isHeaded = header != null && Headings.saysName(header.cell(column));
            // What follows the sequence is more often a note or a measurement than a name.
            if (rank > 0 && column != sequenceColumn && (isHeaded || column < sequenceColumn || rank == 2)) {
                rank += (column < sequenceColumn ? 2 : 0) + (isHeaded ? 4 : 0);
                best = rank >= bestRank ? column : best;
                bestRank = Math.max(rank, bestRank);
            }
        }
        return best;
    }

    private static boolean hasLetter(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (Character.isLetter(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static int width(List<TableRow> rows) {
        int width = 0;
        for (TableRow row : rows) {
            width = Math.max(width, row.cells().size());
        }
        return Math.min(width, MAX_COLUMNS);
    }
}
