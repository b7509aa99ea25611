package org.bitwave.io.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.bitwave.sequence.InputException;

/**
 * A row of a table that has something in it.
 *
 * @param line where it begins in the file, from 1
 * @param cells without outer blanks, and with one space for each run of inner ones
 */
record TableRow(long line, List<String> cells) {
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

    private static final class Quoted {
        static void parse(String file, String text, char delimiter, List<TableRow> rows) {
            CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreEmptyLines(false)
                    .setIgnoreSurroundingSpaces(true).setTrailingData(true).get();
            long line = 1;
            try (CSVParser parser = CSVParser.parse(text, format)) {
                for (CSVRecord record : parser) {
                    add(rows, line, record.values().clone());
                    line = parser.getCurrentLineNumber() + 1;
                }
            } catch (IOException | UncheckedIOException e) {
                throw InputException.at(file, line, "a quotation mark is never closed; close it or remove it");
            }
        }
    }
}
