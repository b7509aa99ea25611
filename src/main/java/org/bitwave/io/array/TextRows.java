package org.bitwave.io.array;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.bitwave.io.read.InputFile;
import org.bitwave.sequence.InputException;

/** Lines of numbers, between semicolons, commas or white space. Empty rows and comments from # on are passed over. */
final class TextRows {
    private static final int LONGEST_QUOTE = 30;

    /** One line that is not empty. */
    record Row(String file, long line, List<String> cells) {
        InputException fault(String problem) {
            return InputException.at(file, line, problem);
        }

        /** The error for a cell that is not the kind of number wanted. */
        InputException fault(int cell, String remedy) {
            String text = cells.get(cell).replaceAll("\\p{Cntrl}", " ");
            return fault(text.isEmpty() ? "value " + (cell + 1) + " is missing; fill it in" : "cannot read '"
                    + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'; "
                    + remedy);
        }
    }

    private final String name;
    private final BufferedReader reader;
    private long line;

    TextRows(InputFile file) {
        name = file.name();
        reader = new BufferedReader(new InputStreamReader(file, UTF_8), 1 << 16);
    }

    /** The next row, or null at the end. */
    Row next() {
        try {
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                line++;
                List<String> cells = split(tidy(text));
                if (!cells.isEmpty()) {
                    return new Row(name, line, cells);
                }
            }
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException("InputFile throws no checked exception", e);
        }
    }

    /** Drops a comment and what editors leave behind. A spreadsheet's #N/A is no comment, since it hides a value. */
    private static String tidy(String text) {
        int hash = text.indexOf('#');
        String before = hash < 0 ? text : text.substring(0, hash);
        boolean isComment = hash >= 0 && !text.substring(hash).matches("#(N/A|[A-Z/0]+[!?])([,;\\s].*)?");
        return (isComment ? before : text).replace('\u00A0', ' ').replace('\uFEFF', ' ').replace('\032', ' ')
                .replace('\u2212', '-').strip();
    }

    private static List<String> split(String text) {
        char separator = text.indexOf(';') >= 0 ? ';' : text.indexOf(',') >= 0 ? ',' : ' ';
        String line = separator == ' ' ? text.replace('\t', ' ') : text;
        List<String> cells = new ArrayList<>();
        for (int start = 0; start < line.length(); ) {
            int closing = line.charAt(start) == '"' ? line.indexOf('"', start + 1) : -1;
            int next = line.indexOf(separator, Math.max(start, closing));
            int end = next < 0 ? line.length() : next;
            String cell = line.substring(start, end).strip();
            if (cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")) {
                cells.add(cell.substring(1, cell.length() - 1).strip());
            } else if (separator != ' ' || !cell.isEmpty()) {
                cells.add(cell);
            }
            start = end + 1;
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
