package org.bitwave.io.array;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bitwave.io.array.TextRows.Row;
import org.bitwave.io.read.InputFile;

/** Streams a file with a few big integers on each line, in decimal or in hexadecimal after 0x. */
public final class IntegerLines implements AutoCloseable {
    /** The most bits in a number. The time for one grows with the square, or the cube, of its length. */
    public static final int MOST_BITS = 1 << 16;

    /** Lines that have been read. Any thread may turn them into numbers. */
    public static final class Batch {
        private final List<Row> rows = new ArrayList<>();
        private long characters;

        /** The number of lines. */
        public int count() {
            return rows.size();
        }

        /** The size of their text. */
        public long characters() {
            return characters;
        }

        /** The file and the line, for a message. */
        public String place(int index) {
            return rows.get(index).file() + ", line " + rows.get(index).line();
        }

        /**
         * The numbers by column, then by line.
         *
         * @param meaning what a line must hold, for a message
         */
        public BigInteger[][] columns(int count, String meaning) {
            BigInteger[][] columns = new BigInteger[count][rows.size()];
            for (int index = 0; index < rows.size(); index++) {
                Row row = rows.get(index);
                for (int cell = 0; cell < Math.min(count, row.cells().size()); cell++) {
                    columns[cell][index] = integer(row, cell);
                }
                if (row.cells().size() != count) {
                    throw row.fault("it has " + row.cells().size() + (row.cells().size() == 1 ? " value" : " values")
                            + "; give " + meaning + " on each line");
                }
            }
            return columns;
        }
    }

    private final InputFile file;
    private final TextRows text;

    /** Opens the file; {@code -} is standard input. */
    public IntegerLines(Path path) {
        file = InputFile.openText(path);
        text = new TextRows(file);
    }

    /** The next lines, up to the one that reaches either bound; null at the end. */
    public Batch next(int mostLines, long mostCharacters) {
        Batch batch = new Batch();
        for (Row row; batch.count() < mostLines && batch.characters < mostCharacters && (row = text.next()) != null; ) {
            batch.rows.add(row);
            for (String cell : row.cells()) {
                batch.characters += cell.length();
            }
        }
        return batch.count() == 0 ? null : batch;
    }

    /** About how much has been read, from 0 to 1; 0 where that is unknown. */
    public double progress() {
        return file.progress();
    }

    static boolean isDecimal(String text) {
        return areDigits(text, signLength(text), false);
    }

    private static int signLength(String text) {
        return text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    }

    private static boolean areDigits(String text, int from, boolean hex) {
        for (int i = from; i < text.length(); i++) {
            char digit = text.charAt(i);
            if ((digit < '0' || digit > '9') && !(hex && (digit | 0x20) >= 'a' && (digit | 0x20) <= 'f')) {
                return false;
            }
        }
        return from < text.length();
    }

    private static BigInteger integer(Row row, int cell) {
        String text = row.cells().get(cell);
        boolean hex = text.regionMatches(true, signLength(text), "0x", 0, 2);
        int start = signLength(text) + (hex ? 2 : 0);
        if (!areDigits(text, start, hex)) {
            throw row.fault(cell, "write an integer in full, as in 255 or 0xff, and put # before a heading");
        }
        BigInteger size = text.length() > MOST_BITS ? null : new BigInteger(text.substring(start), hex ? 16 : 10);
        if (size == null || size.bitLength() > MOST_BITS) {
            throw row.fault("a number has more than " + MOST_BITS + " bits, which is the limit; leave this line out");
        }
        return text.startsWith("-") ? size.negate() : size;
    }

    @Override
    public void close() {
        file.close();
    }
}
