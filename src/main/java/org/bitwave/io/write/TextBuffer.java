package org.bitwave.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.SequenceBatch;

/** A growing array of bytes that rows are formatted into, with no object made for a row. */
final class TextBuffer {
    private static final int MAX_BYTES = Integer.MAX_VALUE - 16;
    private static final int MAX_DIGITS = 20;
    private static final int MAX_RUN_BYTES = 11;
    private static final int IDENTITY_SCALE = 10_000;
    private static final byte[] OPERATIONS = {'=', 'X', 'I', 'D'};
    /** The text of each number below 1000, first digit in the low byte, with its length in the high byte. */
    private static final int[] SMALL_NUMBERS = new int[1000];

    static {
        for (int value = 0; value < SMALL_NUMBERS.length; value++) {
            int leading = value < 10 ? 0 : SMALL_NUMBERS[value / 10];
            SMALL_NUMBERS[value] = leading + (('0' + value % 10) << (Byte.SIZE * (leading >>> 24))) + (1 << 24);
        }
    }

    private byte[] bytes = new byte[1 << 10];
    private int size;

    int size() {
        return size;
    }

    /** Writes the contents, and empties the buffer. */
    void moveTo(OutputStream out) {
        try {
            out.write(bytes, 0, size);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        size = 0;
    }

    private void reserve(long more) {
        if (more > bytes.length - size) {
            grow(more);
        }
    }

    private void grow(long more) {
        if (more > MAX_BYTES - size) {
            throw new OutputException("a row", "it is longer than 2 GB; use --format tsv or bed");
        }
        bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_BYTES, Math.max(2L * bytes.length, size + more)));
    }

    TextBuffer put(int character) {
        reserve(1);
        bytes[size++] = (byte) character;
        return this;
    }

    TextBuffer put(byte[] from, int start, int length) {
        reserve(length);
        System.arraycopy(from, start, bytes, size, length);
        size += length;
        return this;
    }

    /** Appends bytes from the last to the first. */
    TextBuffer putReversed(byte[] from, int start, int length) {
        reserve(length);
        for (int i = 0; i < length; i++) {
            bytes[size + i] = from[start + length - 1 - i];
        }
        size += length;
        return this;
    }

    /** Changes one byte to another among the last so many. */
    void replaceInLast(int count, char unwanted, char wanted) {
        for (int i = size - count; i < size; i++) {
            if (bytes[i] == unwanted) {
                bytes[i] = (byte) wanted;
            }
        }
    }

    TextBuffer put(byte[] from) {
        return put(from, 0, from.length);
    }

    /** Appends a constant, which must be ASCII. */
    TextBuffer ascii(String text) {
        reserve(text.length());
        for (int i = 0; i < text.length(); i++) {
            bytes[size++] = (byte) text.charAt(i);
        }
        return this;
    }

    TextBuffer tab() {
        return put('\t');
    }

    TextBuffer newline() {
        return put('\n');
    }

    TextBuffer spaces(int count) {
        for (int i = 0; i < count; i++) {
            put(' ');
        }
        return this;
    }

    /** Appends the name of a record from a sequence file, which holds no white space. */
    TextBuffer name(SequenceBatch batch, int record) {
        return put(batch.names(), batch.nameStart(record), batch.nameLength(record));
    }

    /** Appends any bytes as one field: a tab or a line end, which would break the table, becomes \t, \n or \r. */
    TextBuffer field(byte[] from, int start, int length) {
        int plain = start;
        for (int i = start; i < start + length; i++) {
            byte b = from[i];
            if (b <= '\r' && (b == '\t' || b == '\n' || b == '\r')) {
                put(from, plain, i - plain).put('\\').put(b == '\t' ? 't' : b == '\n' ? 'n' : 'r');
                plain = i + 1;
            }
        }
        return put(from, plain, start + length - plain);
    }

    TextBuffer number(long value) {
        reserve(MAX_DIGITS);
        if (value >= 0 && value <= Integer.MAX_VALUE) {
            size = digits((int) value, bytes, size);
        } else if (value < 0 && value > Integer.MIN_VALUE) {
            bytes[size] = '-';
            size = digits((int) -value, bytes, size + 1);
        } else {
            ascii(Long.toString(value));
        }
        return this;
    }

    /** Writes a number that is not negative, and returns the position after it. It may spoil two bytes past that. */
    private static int digits(int value, byte[] to, int at) {
        if (value >= SMALL_NUMBERS.length) {
            return manyDigits(value, to, at);
        }
        // No branch on the length, which in a CIGAR cannot be predicted.
        int text = SMALL_NUMBERS[value];
        to[at] = (byte) text;
        to[at + 1] = (byte) (text >> 8);
        to[at + 2] = (byte) (text >> 16);
        return at + (text >>> 24);
    }

    private static int manyDigits(int value, byte[] to, int at) {
        int end = at + 4;
        for (long power = 10_000; power <= value; power *= 10) {
            end++;
        }
        for (int i = end - 1, rest = value; i >= at; i--) {
            int tenth = rest / 10;
            to[i] = (byte) ('0' + rest - 10 * tenth);
            rest = tenth;
        }
        return end;
    }

    /** Appends a CIGAR, or {@code *} for an empty one. */
    TextBuffer cigar(int[] runs) {
        reserve((long) MAX_RUN_BYTES * runs.length);
        byte[] to = bytes;
        int at = size;
        for (int run : runs) {
            at = digits(Cigar.length(run), to, at);
            to[at++] = OPERATIONS[Cigar.operation(run)];
        }
        size = at;
        return runs.length == 0 ? put('*') : this;
    }

    /** Appends the share of matching columns to 4 decimals, as C's printf writes the quotient of two doubles. */
    TextBuffer identity(int[] cigar) {
        long matches = 0;
        long columns = 0;
        for (int run : cigar) {
            // Multiplying by 1 for a match, whose code is 0, saves a branch that cannot be predicted.
            matches += Cigar.length(run) * (long) ((Cigar.operation(run) - 1) >>> 31);
            columns += Cigar.length(run);
        }
        return identity(matches, columns);
    }

    TextBuffer identity(long matches, long columns) {
        int scaled = columns == 0 ? 0 : rounded(matches, columns);
        reserve(MAX_DIGITS);
        // The leading 1 keeps the zeros of the fraction, and then makes way for the point.
        digits(IDENTITY_SCALE + scaled % IDENTITY_SCALE, bytes, size + 1);
        bytes[size] = (byte) ('0' + scaled / IDENTITY_SCALE);
        bytes[size + 1] = '.';
        size += "0.0000".length();
        return this;
    }

    private static int rounded(long matches, long columns) {
        int below = (int) (matches * IDENTITY_SCALE / columns);
        long excess = 2 * (matches * IDENTITY_SCALE - below * columns) - columns;
        if (excess != 0) {
            return excess > 0 ? below + 1 : below;
        }
        // The fraction lies halfway. Its double may lie to one side, which decides; if not, the even digit wins.
        double side = Math.fma((double) matches / columns, 2 * IDENTITY_SCALE, -(2 * below + 1));
        return side > 0 || (side == 0 && below % 2 == 1) ? below + 1 : below;
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, UTF_8);
    }
}
