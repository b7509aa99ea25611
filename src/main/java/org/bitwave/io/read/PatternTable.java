package org.bitwave.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.Sequence;

/**
 * Patterns one a line, or in a table as a spreadsheet saves it. The delimiter and the columns are found from the first
 * rows. Rows above the first sequence are titles and headers; from there on, every row must hold a pattern.
 */
final class PatternTable {
    private static final String DELIMITERS = "\t;,|";
    private static final int SAMPLE_ROWS = 200;
    private static final int MAX_COLUMNS = 1000;
    /** Cells of this many letters are no names that happen to be spelt in sequence letters. */
    private static final int PLAINLY_A_SEQUENCE = 8;

    private final String file;
    private final Alphabet alphabet;
    private final Consumer<String> warnings;
    private final PatternCells cells;

    PatternTable(String file, Alphabet alphabet, Consumer<String> warnings) {
        this.file = file;
        this.alphabet = alphabet;
        this.warnings = warnings;
        cells = new PatternCells(alphabet);
    }

    List<Sequence> read(String text) {
        List<TableRow> rows = withoutComments(split(text));
        if (rows.isEmpty()) {
            return List.of();
        }
        int column = sequenceColumn(sample(rows));
        int first = firstPatternRow(rows, column);
        TableRow header = first > 0 && isHeader(rows.get(first - 1), column) ? rows.get(first - 1) : null;
        for (TableRow title : rows.subList(0, header == null ? first : first - 1)) {
            warnings.accept(file + ", line " + title.line() + ": " + PatternText.quote(String.join(" ", title.cells())
                    .strip()) + " is taken as a title, not as a pattern");
        }
        List<TableRow> body = rows.subList(first, rows.size());
        int nameColumn = nameColumn(header, sample(body), column);
        List<Sequence> patterns = new ArrayList<>();
        for (TableRow row : body) {
            // Joined files repeat their header.
            if (header == null || !row.cells().equals(header.cells())) {
                patterns.add(pattern(row, column, nameColumn));
            }
        }
        return patterns;
    }

    private Sequence pattern(TableRow row, int column, int nameColumn) {
        String letters = PatternText.strip(row.cell(column));
        String name = row.cell(nameColumn);
        String problem = PatternText.problem(letters, alphabet);
        if (problem != null) {
            String shown = letters.isEmpty() ? String.join(" ", row.cells()).strip() : row.cell(column);
            throw InputException.at(file, row.line(), letters.isEmpty()
                    ? "the row " + PatternText.quote(shown) + " has no sequence in column " + (column + 1)
                            + "; fill it in or remove the row"
                    : "pattern " + PatternText.quote(shown) + ": " + problem);
        }
        for (int i = 0; i < name.length(); i++) {
            if (Character.isISOControl(name.charAt(i))) {
                throw InputException.at(file, row.line(),
                        "the name holds " + Cursor.describe(name.charAt(i)) + ", a control code; remove it");
            }
        }
        return new Sequence(name.isEmpty() ? letters : name, letters);
    }

    /** Splits at the delimiter that sets a sequence apart in the most rows. */
    private List<TableRow> split(String text) {
        if (text.startsWith("sep=") && text.indexOf('\n') == 5 && DELIMITERS.indexOf(text.charAt(4)) >= 0) {
            return TableRow.parse(file, text.substring(5), text.charAt(4));
        }
        List<TableRow> best = null;
        int bestScore = -1;
        for (char delimiter : DELIMITERS.toCharArray()) {
            if (text.indexOf(delimiter) >= 0) {
                List<TableRow> rows = TableRow.parse(file, text, delimiter);
                int score = 0;
                for (TableRow row : sample(rows)) {
                    score += row.cells().size() > 1 && !isComment(row) && hasSequence(row) ? 1 : 0;
                }
                if (score > bestScore) {
                    best = rows;
                    bestScore = score;
                }
            }
        }
        if (bestScore > 0) {
            return best;
        }
        List<TableRow> lines = splitAtSpaces(TableRow.parse(file, text, '\t'));
        return best == null || sample(lines).stream().anyMatch(this::hasSequence) ? lines : best;
    }

    /** Splits each line at its first space, if some line is plainly a name and then a sequence. */
    private List<TableRow> splitAtSpaces(List<TableRow> lines) {
        List<TableRow> rows = new ArrayList<>();
        boolean hasNames = false;
        for (TableRow line : lines) {
            String text = line.cell(0);
            int space = text.indexOf(' ');
            if (space < 0) {
                rows.add(line);
            } else {
                rows.add(new TableRow(line.line(), List.of(text.substring(0, space), text.substring(space + 1))));
                hasNames |= !isComment(line) && !cells.isGrouped(text) && cells.isSequence(text.substring(space + 1));
            }
        }
        return hasNames ? rows : lines;
    }

    private List<TableRow> withoutComments(List<TableRow> rows) {
        List<TableRow> kept = new ArrayList<>();
        for (TableRow row : rows) {
            if (!isComment(row)) {
                kept.add(row);
            } else if (row.cells().size() > 1 && hasSequence(row)) {
                warnings.accept(file + ", line " + row.line() + ": it begins with '#', so it is skipped as a comment");
            } else if (kept.isEmpty() && row.cells().size() > 1 && row.cells().stream().anyMatch(Headings::saysSequence)) {
                kept.add(row);
            }
        }
        return kept;
    }

    /** A name such as "#12" makes no comment. */
    private static boolean isComment(TableRow row) {
        String first = row.cell(0);
        return first.startsWith("#") && (first.length() == 1 || !Character.isDigit(first.charAt(1)));
    }

    private boolean hasSequence(TableRow row) {
        for (String cell : row.cells()) {
            if (cells.isSequence(cell)) {
                return true;
            }
        }
        return false;
    }

    private int sequenceColumn(List<TableRow> rows) {
        int width = width(rows);
        int[] counts = new int[width];
        long[] letters = new long[width];
        int fullest = 0;
        for (int column = 0; column < width; column++) {
            for (TableRow row : rows) {
                if (cells.isMeantAsSequence(row.cell(column))) {
                    counts[column]++;
                    letters[column] += PatternText.strip(row.cell(column)).length();
                }
            }
            fullest = letters[column] >= letters[fullest] ? column : fullest;
        }
        int headed = headedColumn(rows, counts);
        if (headed >= 0) {
            return headed;
        }
        for (int other = 0; other < width; other++) {
            boolean isRival = other != fullest && counts[other] > 0
                    && letters[other] >= (long) PLAINLY_A_SEQUENCE * counts[other]
                    && (alphabet == Alphabet.DNA || 2 * counts[other] > counts[fullest]);
            if (isRival) {
                throw new InputException(file + ": columns " + (Math.min(other, fullest) + 1) + " and "
                        + (Math.max(other, fullest) + 1) + " both hold sequences; put each pattern in a row of its own,"
                        + " or head the one column to search \"sequence\"");
            }
        }
        // Short names may be spelt in sequence letters; then the usual order, name first, decides.
        boolean isPair = width == 2 && counts[1] >= counts[0] && counts[1] > 0;
        return isPair ? 1 : fullest;
    }

    /** The one column that a header says holds sequences, or -1. */
    private int headedColumn(List<TableRow> rows, int[] counts) {
        int headed = -1;
        for (int i = 0; i < rows.size() && (i == 0 || !hasSequence(rows.get(i - 1))); i++) {
            int found = 0;
            int last = -1;
            int filled = 0;
            for (int column = 0; column < counts.length; column++) {
                String cell = rows.get(i).cell(column);
                filled += cell.isEmpty() ? 0 : 1;
                if (Headings.saysSequence(cell) && counts[column] > 0) {
                    found++;
                    last = column;
                }
            }
            if (found > 0 && filled > 1) {
                headed = found == 1 ? last : -1;
            }
        }
        return headed;
    }

    private int firstPatternRow(List<TableRow> rows, int column) {
        for (int i = 0; i < rows.size(); i++) {
            TableRow row = rows.get(i);
            if (cells.isMeantAsSequence(row.cell(column)) && !isNamedHeader(row, column)) {
                return belowHeader(rows, i, column);
            }
        }
        // With no sequence anywhere, the first row that is no header shows what is wrong.
        return belowHeader(rows, rows.size(), column) == rows.size() && !isHeader(rows.get(rows.size() - 1), column)
                ? 0 : belowHeader(rows, rows.size(), column);
    }

    /** Rows between a header and the first sound sequence are faulty patterns, not titles. */
    private int belowHeader(List<TableRow> rows, int firstSound, int column) {
        for (int i = firstSound - 1; i >= 0; i--) {
            if (isHeader(rows.get(i), column)) {
                return i + 1;
            }
        }
        return firstSound;
    }

    private static boolean isHeader(TableRow row, int column) {
        return Headings.isHeading(row.cell(column)) || isNamedHeader(row, column);
    }

    /** Whether the row is like "Name, Tag", where the second word alone would be a sequence. */
    private static boolean isNamedHeader(TableRow row, int column) {
        String heading = row.cell(column);
        for (String cell : row.cells()) {
            if (Headings.isOneWord(cell) && Headings.saysName(cell)) {
                return !heading.isEmpty() && (heading.equalsIgnoreCase("tag") || !isBases(heading));
            }
        }
        return false;
    }

    private static boolean isBases(String cell) {
        return PatternText.isPattern(PatternText.strip(cell), Alphabet.DNA);
    }

    /** The column headed as names; or else the first that holds more than numbers; or else the first; or -1. */
    private static int nameColumn(TableRow header, List<TableRow> rows, int sequenceColumn) {
        int best = -1;
        int bestRank = 0;
        for (int column = 0; column < width(rows); column++) {
            int rank = 0;
            for (TableRow row : rows) {
                String cell = row.cell(column);
                rank = Math.max(rank, cell.isEmpty() ? 0 : isNumber(cell) ? 1 : 2);
            }
            // What follows the sequence is more often a note than a name.
            rank += rank > 0 && column < sequenceColumn ? 2 : 0;
            rank += rank > 0 && header != null && Headings.saysName(header.cell(column)) ? 4 : 0;
            if (column != sequenceColumn && rank > bestRank) {
                best = column;
                bestRank = rank;
            }
        }
        return best;
    }

    private static boolean isNumber(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (!Character.isDigit(cell.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static int width(List<TableRow> rows) {
        int width = 0;
        for (TableRow row : rows) {
            width = Math.max(width, row.cells().size());
        }
        return Math.min(width, MAX_COLUMNS);
    }

    private static List<TableRow> sample(List<TableRow> rows) {
        return rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS));
    }
}
