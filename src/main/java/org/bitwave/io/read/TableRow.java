package org.bitwave.io.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.InputException;

/**
 * A row of a table that has something in it.
 *
 * @param line where it begins in the file, from 1
 * @param cells without outer blanks, and with one space for each run of inner ones
 */
record TableRow(long line, List<String> cells) {
    private static final int SAMPLE_ROWS = 200;

    /** The rows of delimited text, in which cells may be quoted. */
    static List<TableRow> parse(String file, String text, char delimiter) {
        List<TableRow> rows = new ArrayList<>();
        if (text.indexOf('"') < 0) {
            // Most lists have no quotes, and are spared the loading of the CSV library.
            String[] lines = text.split("\n", -1);
            for (int i = 0; i < lines.length; i++) {
                add(rows, i + 1, lines[i].split(delimiter == '|' ? "\\|" : String.valueOf(delimiter), -1));
            }
        } else {
            Quoted.parse(file, text, delimiter, rows);
        }
        return rows;
    }

    private static void add(List<TableRow> rows, long line, String[] cells) {
        boolean hasContent = false;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = evenBlanks(cells[i]);
            hasContent |= !cells[i].isEmpty();
        }
        if (hasContent) {
            rows.add(new TableRow(line, List.of(cells)));
        }
    }

    private static String evenBlanks(String cell) {
        StringBuilder even = new StringBuilder(cell.length());
        boolean afterBlank = false;
        for (int i = 0; i < cell.length(); i++) {
            char character = cell.charAt(i);
            boolean isBlank = PatternText.isBlank(character);
            if (!isBlank) {
                even.append(afterBlank && !even.isEmpty() ? " " : "").append(character);
            }
            afterBlank = isBlank;
        }
        return even.toString();
    }

    /** A cell, which is empty where the row has no such column. */
    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The cells as one line. */
    String text() {
        return String.join(" ", cells).strip();
    }

    /** The first rows, which are enough to find a table's layout. */
    static List<TableRow> sample(List<TableRow> rows) {
        return rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS));
    }

    private static final class Quoted {
        static void parse(String file, String text, char delimiter, List<TableRow> rows) {
            CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreEmptyLines(false)
                    .setIgnoreSurroundingSpaces(true).setTrailingData(true).get();
            long line = 1;
            try (CSVParser parser = CSVParser.parse(text, format)) {
                for (CSVRecord record : parser) {
                    if (swallowsRows(record, delimiter)) {
                        throw unclosedQuote(file, line);
                    }
                    add(rows, line, record.values().clone());
                    line = parser.getCurrentLineNumber() + 1;
                }
            } catch (IOException | UncheckedIOException e) {
                throw unclosedQuote(file, line);
            }
        }

        /** Whether a stray quotation mark has paired with a later one, and made one cell of a row with a sequence. */
        private static boolean swallowsRows(CSVRecord record, char delimiter) {
            for (String cell : record) {
                int lineEnd = cell.indexOf('\n');
                int last = cell.lastIndexOf(delimiter, lineEnd);
                if (last >= 0 && PatternText.isPattern(cell.substring(last + 1, lineEnd), Alphabet.AUTO)) {
                    return true;
                }
            }
            return false;
        }

        private static InputException unclosedQuote(String file, long line) {
            return InputException.at(file, line, "a quotation mark is not closed; close it or remove it");
        }
    }
}
