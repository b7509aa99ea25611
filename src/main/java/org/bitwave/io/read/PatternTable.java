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
        int column = new TableColumns(TableRow.sample(rows), cells).ofSequences(file, alphabet);
        int first = firstPatternRow(rows, column);
        TableRow header = first > 0 && isHeader(rows.get(first - 1), column) ? rows.get(first - 1) : null;
        // A lone word such as "DNA" could be a pattern as well.
        boolean isSureHeader = header != null && (header.cells().size() > 1 || Headings.saysSequence(header.cell(0))
                || !PatternText.isPattern(header.cell(0), alphabet));
        for (TableRow title : rows.subList(0, isSureHeader ? first - 1 : first)) {
            warnings.accept(file + ", line " + title.line() + ": " + PatternText.quote(title.text())
                    + " is taken as a title, not as a pattern");
        }
        List<TableRow> body = rows.subList(first, rows.size());
        int nameColumn = TableColumns.ofNames(header, TableRow.sample(body), column);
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
            String shown = letters.isEmpty() ? row.text() : row.cell(column);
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
        InputException unclosedQuote = null;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char delimiter = DELIMITERS.charAt(i);
            if (text.indexOf(delimiter) >= 0) {
                List<TableRow> rows;
                try {
                    rows = TableRow.parse(file, text, delimiter);
                } catch (InputException e) {
                    // Quotation marks may pair up with the right delimiter and not with a wrong one.
                    unclosedQuote = e;
                    continue;
                }
                int score = 0;
                for (TableRow row : TableRow.sample(rows)) {
                    score += row.cells().size() > 1 && !isComment(row) && cells.hasSequence(row) ? 1 : 0;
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
        if (unclosedQuote != null) {
            throw unclosedQuote;
        }
        List<TableRow> lines = splitAtSpaces(TableRow.parse(file, text, '\t'));
        // Where no row is sound, the delimiter still shows which cell is at fault.
        return best == null || lines.isEmpty() || cells.hasSequence(lines.get(lines.size() - 1))
                ? lines : best;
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
            if (isRule(row)) {
                continue;
            }
            if (!isComment(row)) {
                kept.add(row);
            } else if (row.cells().size() > 1 && cells.hasSequence(row)) {
                warnings.accept(file + ", line " + row.line() + ": it begins with '#', so it is skipped as a comment");
            } else if (kept.isEmpty() && row.cells().size() > 1 && Headings.saysName(row.cell(0))) {
                // As in "#name,sequence".
                kept.add(row);
            }
        }
        return kept;
    }

    /** Whether the row only draws a line, or fences a block of Markdown. */
    private static boolean isRule(TableRow row) {
        for (String cell : row.cells()) {
            for (int i = 0; i < cell.length() && !cell.startsWith("```"); i++) {
                if ("-=_: ".indexOf(cell.charAt(i)) < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A name such as "#12" makes no comment. */
    private static boolean isComment(TableRow row) {
        String first = row.cell(0);
        return first.startsWith("#") && (first.length() == 1 || !Character.isDigit(first.charAt(1)));
    }

    private int firstPatternRow(List<TableRow> rows, int column) {
        for (int i = 0; i < rows.size(); i++) {
            TableRow row = rows.get(i);
            if (cells.isMeantAsSequence(row.cell(column)) && !isNamedHeader(row, column)) {
                return belowHeader(rows, i, column);
            }
        }
        // With no sequence anywhere, the first row that is no header shows what is wrong.
        return isHeader(rows.get(0), column) ? 1 : 0;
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
        boolean hasName = false;
        int headings = 0;
        for (String cell : row.cells()) {
            hasName |= Headings.isOneWord(cell) && Headings.saysName(cell);
            headings += Headings.isOneWord(cell) ? 1 : 0;
        }
        return hasName && !heading.isEmpty() && (headings > 1 || heading.equalsIgnoreCase("tag") || !isBases(heading));
    }

    private static boolean isBases(String cell) {
        return PatternText.isPattern(PatternText.strip(cell), Alphabet.DNA);
    }
}
