package org.bitwave.io.array;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bitwave.io.array.TextRows.Row;
import org.bitwave.io.read.InputFile;
import org.bitwave.sequence.InputException;

/** A table of numbers, read whole. It is int64 if every one is written as an integer, and otherwise float64. */
final class CsvSource extends ArraySource {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern SPECIAL = Pattern.compile("[-+]?(inf|infinity|nan)", Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBER_LIKE = Pattern.compile("(?i)\\W*\\d.*|#.*|n/?a|null|none|true|false");
    private static final int MOST_HEADINGS = 3;

    private final ArrayHeader header;
    private long[] values = new long[1024];
    private int count;
    private boolean whole = true;
    /** Stands if all the numbers turn out to be integers. */
    private InputException overflow;
    private boolean hasFraction;
    private int next;

    CsvSource(InputFile file, Consumer<String> warnings) {
        super(file);
        TextRows rows = new TextRows(file);
        Row row = rows.next();
        for (int headings = 0; row != null && headings < MOST_HEADINGS && isHeading(row); headings++) {
            warnings.accept(name() + ", line " + row.line() + ": it has no numbers, and is taken for a heading");
            row = rows.next();
        }
        if (row == null) {
            throw new InputException(name() + ": it has no numbers; give a .npy file, or CSV");
        }
        Row first = row;
        int columns = first.cells().size();
        for (; row != null; row = rows.next()) {
            for (int cell = 0; cell < row.cells().size(); cell++) {
                add(row, cell);
            }
            if (row.cells().size() != columns) {
                throw row.fault("it has " + row.cells().size() + " values, but line " + first.line() + " has " + columns
                        + "; give every row as many, with a point before any decimals");
            }
        }
        if (overflow != null && !hasFraction) {
            throw overflow;
        }
        header = new ArrayHeader(whole ? ElementType.INT64 : ElementType.FLOAT64,
                List.of((long) count / columns, (long) columns));
    }

    private static boolean isHeading(Row row) {
        return row.cells().stream()
                .noneMatch(cell -> NUMBER_LIKE.matcher(cell).matches() || SPECIAL.matcher(cell).matches());
    }

    private void add(Row row, int cell) {
        if (count == values.length) {
            if (count == LARGEST_ARRAY) {
                throw row.fault("CSV is read whole, and this is too large for that; use a .npy file");
            }
            values = Arrays.copyOf(values, (int) Math.min(LARGEST_ARRAY, 2L * count));
        }
        String text = row.cells().get(cell);
        boolean isInteger = IntegerLines.isDecimal(text);
        hasFraction |= !isInteger;
        if (whole && isInteger) {
            try {
                values[count] = Long.parseLong(text);
                count++;
                return;
            } catch (NumberFormatException e) {
                overflow = row.fault(cell, "it does not fit in int64, so add .0 to have the table read as float64");
            }
        }
        if (whole) {
            whole = false;
            for (int i = 0; i < count; i++) {
                values[i] = Double.doubleToLongBits((double) values[i]);
            }
        }
        values[count++] = Double.doubleToLongBits(real(row, cell));
    }

    private static double real(Row row, int cell) {
        String text = row.cells().get(cell);
        if (DECIMAL.matcher(text).matches()) {
            double value = Double.parseDouble(text);
            if (Double.isInfinite(value)) {
                throw row.fault(cell, "it does not fit in float64, so write inf or a smaller number");
            }
            return value;
        }
        if (!SPECIAL.matcher(text).matches()) {
            throw row.fault(cell, "write numbers alone, as in -1234.5, 1e-3, inf or nan");
        }
        return text.toLowerCase(Locale.ROOT).endsWith("nan") ? Double.NaN
                : text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    @Override
    public ArrayHeader header() {
        return header;
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public long[] read(long[] into) {
        System.arraycopy(values, next, into, 0, into.length);
        next += into.length;
        return into;
    }
}
