package org.bitwave.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.bitwave.sequence.InputException;

/**
 * A place in a stream of text, with its line number. A line ends with LF, CRLF or CR.
 *
 * <p>The scans take eight bytes at a time. Adding {@code 0x80 - c} to an ASCII byte sets its top bit if the byte is at
 * least c. Only a byte that is not ASCII can carry into the next, and a scan has stopped by then. A zero follows the
 * buffered bytes, and stops every scan.
 */
final class Cursor {
    static final int END = -1;
    /** How far {@link #peek(int)} can see. */
    static final int MAX_LOOKAHEAD = 1 << 16;

    private static final int READ_BYTES = 1 << 16;
    private static final long ONES = 0x0101010101010101L;
    private static final long TOPS = 0x8080808080808080L;

    final byte[] buffer = new byte[MAX_LOOKAHEAD + READ_BYTES + Long.BYTES];
    int position;

    private final ByteBuffer words = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    private final InputStream source;
    private final String file;
    private int limit;
    private long line = 1;

    Cursor(InputStream source, String file) {
        this.source = source;
        this.file = file;
    }

    String file() {
        return file;
    }

    long line() {
        return line;
    }

    /** An error on the current line. */
    InputException error(String problem) {
        return InputException.at(file, line, problem);
    }

    /** The next byte, from 0 to 255, or {@link #END}. */
    int peek() {
        return position < limit || fill(0) ? buffer[position] & 0xFF : END;
    }

    /** The byte that lies so far past the next. It may move the buffer's content. */
    int peek(int ahead) {
        return position + ahead < limit || fill(ahead) ? buffer[position + ahead] & 0xFF : END;
    }

    private boolean fill(int ahead) {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        try {
            for (int count = 0; limit <= ahead && count >= 0;) {
                count = source.read(buffer, limit, READ_BYTES);
                limit += Math.max(count, 0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("InputFile throws no checked exception", e);
        }
        buffer[limit] = 0;
        return limit > ahead;
    }

    /** Passes the given bytes, one a character, if they come next. */
    boolean skip(String bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            if (peek(i) != bytes.charAt(i)) {
                return false;
            }
        }
        position += bytes.length();
        return true;
    }

    /** Passes a line end, if one comes next. */
    boolean skipLineEnd() {
        int next = peek();
        if (next != '\n' && next != '\r') {
            return false;
        }
        position++;
        if (next == '\r' && peek() == '\n') {
            position++;
        }
        line++;
        return true;
    }

    /** Passes the rest of the line and its end. */
    void skipLine() {
        while (!skipLineEnd() && position < limit) {
            position += Math.max(1, textRun());
        }
    }

    /** Passes one character that shows as space or as nothing, if one comes next. Line ends are not among them. */
    boolean skipBlank() {
        int next = peek();
        // 0x1A ends a DOS file, and 0xA0 is Windows-1252's no-break space.
        if (next == ' ' || next == '\t' || next == '\f' || next == 0x0B || next == 0x1A || next == 0xA0) {
            position++;
            return true;
        }
        // In UTF-8: the no-break space, the zero-width space, and the byte-order mark of a file that was appended.
        return next > 0x7F && (skip("\302\240") || skip("\342\200\213") || skip(Encodings.UTF8_MARK));
    }

    /** Passes all the blanks that come next. */
    void skipBlanks() {
        boolean skipped = true;
        while (skipped) {
            skipped = skipBlank();
        }
    }

    /** Passes blank lines and comment lines, and gives the first byte of anything else. */
    int skipToContent() {
        while (true) {
            int next = peek();
            if (next == ';' || next == '#') {
                skipLine();
            } else if (!skipLineEnd() && !skipBlank()) {
                return next;
            }
        }
    }

    /** How many of the buffered bytes that come next are above CR, and so end no line. */
    int textRun() {
        for (int at = position;; at += Long.BYTES) {
            long word = words.getLong(at);
            // A borrow starts only at a byte that stops the scan.
            long stops = (word - ('\r' + 1) * ONES) & ~word & TOPS;
            if (stops != 0) {
                return at - position + firstMarked(stops);
            }
        }
    }

    /** How many of the buffered bytes that come next are from {@code !} to {@code ~}. */
    int printableRun() {
        return endOfRun(position, '!', '~') - position;
    }

    /** Where the buffered bytes from {@code start} on first leave a range of ASCII. */
    int endOfRun(int start, char low, char high) {
        ByteBuffer bytes = words;
        for (int at = start;; at += Long.BYTES) {
            long stops = outside(bytes.getLong(at), low, high);
            if (stops != 0) {
                return at + firstMarked(stops);
            }
        }
    }

    /** Moves to a later place in the buffer, which lies past so many line ends. */
    void advance(int to, int lines) {
        position = to;
        line += lines;
    }

    /**
     * Moves the buffered letters that come next, at most {@code max}, into the sink's current chunk in upper case.
     *
     * @param isDna whether U becomes T
     */
    void copyLetters(ByteSink sink, int max, boolean isDna) {
        ByteBuffer from = words;
        ByteBuffer to = sink.words;
        int start = position;
        int target = sink.position;
        long uracilBit = isDna ? ONES : 0;
        int count = 0;
        while (count < max) {
            long upper = from.getLong(start + count) & ~(0x20 * ONES);
            // if (letter == 'U') letter = 'T'
            long isNotU = (upper ^ 'U' * ONES) + 0x7F * ONES;
            to.putLong(target + count, upper ^ (~isNotU >>> 7 & uracilBit));
            long stops = outside(upper, 'A', 'Z');
            if (stops != 0) {
                count += firstMarked(stops);
                break;
            }
            count += Long.BYTES;
        }
        count = Math.min(count, max);
        position = start + count;
        sink.position = target + count;
    }

    /** Marks with its top bit the first byte that is not from low to high. Later marks mean nothing. */
    private static long outside(long word, char low, char high) {
        return (~(word + (0x80 - low) * ONES) | (word + (0x7F - high) * ONES) | word) & TOPS;
    }

    private static int firstMarked(long marks) {
        return Long.numberOfTrailingZeros(marks) >>> 3;
    }

    /** The next character, as a message shows it. */
    String describeNext() {
        int first = peek();
        int length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 1;
        String character = peek(length - 1) == END ? null : Encodings.decodeUtf8(buffer, position, length);
        return describe((character != null ? character : Encodings.decode(buffer, position, 1)).codePointAt(0));
    }

    /** A character, as a message shows it. One that could pass for another, or cannot be seen, gets its number. */
    static String describe(int character) {
        String quoted = "'" + Character.toString(character) + "'";
        if (character >= ' ' && character <= '~') {
            return quoted;
        }
        String number = String.format("U+%04X", character);
        return Character.isLetterOrDigit(character) ? quoted + " (" + number + ")" : "the character " + number;
    }
}
