package org.bitwave.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Consumer;
import org.bitwave.sequence.InputException;

/** What FASTA and FASTQ share: a header line, then lines of letters up to one that begins with a mark. */
abstract class HeadedParser implements RecordParser {
    static final int MAX_NAME_BYTES = Cursor.MAX_LOOKAHEAD - 1;
    /** Separates the titles of identical sequences in NCBI's databases. */
    private static final int TITLE_SEPARATOR = 1;

    final Cursor cursor;
    final Consumer<String> warnings;
    /** The letters of the current record so far. */
    long length;
    long headerLine;
    /** The letters on the input's first line that has any, once that line has ended. */
    long firstLineLength;

    private final boolean isDna;
    /** From A to here, letters are stored as they stand. */
    private final char lastCleanLetter;
    private final char endMark;
    private long records;
    /** The record's length where the current line began. */
    private long lengthAtLineStart;
    private boolean warnedOfGaps;
    private boolean warnedOfEncoding;

    HeadedParser(Cursor cursor, boolean isDna, char endMark, Consumer<String> warnings) {
        this.cursor = cursor;
        this.isDna = isDna;
        this.lastCleanLetter = isDna ? 'T' : 'Z';
        this.endMark = endMark;
        this.warnings = warnings;
    }

    /** Deals with the next byte, which is no letter and no line end, or throws. It may change it into a letter. */
    abstract void passOther(int next);

    /** Reads a header line, from its mark on. A record with no name gets its number. */
    final void readHeader(ByteSink names) {
        headerLine = cursor.line();
        length = 0;
        lengthAtLineStart = 0;
        records++;
        cursor.position++;
        int count = cursor.printableRun();
        byte after = cursor.buffer[cursor.position + count];
        if (count > 0 && count <= MAX_NAME_BYTES && (after == '\n' || after == ' ')) {
            names.add(cursor.buffer, cursor.position, count);
            if (after == '\n') {
                cursor.advance(cursor.position + count + 1, 1);
                return;
            }
            cursor.position += count;
        } else {
            readAnyName(names);
        }
        cursor.skipLine();
    }

    private void readAnyName(ByteSink names) {
        cursor.skipBlanks();
        int count = 0;
        int next = cursor.peek();
        while (next > ' ' && next != 0x7F) {
            if (++count > MAX_NAME_BYTES) {
                throw cursor.error("the name is longer than " + MAX_NAME_BYTES + " bytes; shorten it, or start the"
                        + " sequence on a line of its own");
            }
            next = cursor.peek(count);
        }
        if (next != Cursor.END && next != ' ' && next != TITLE_SEPARATOR && (next < '\t' || next > '\r')) {
            throw cursor.error("the name holds " + Cursor.describe(next) + ", a control code; remove it");
        }
        if (count == 0) {
            names.addNumber(records);
            return;
        }
        if (cursor.printableRun() == count) {
            names.add(cursor.buffer, cursor.position, count);
        } else {
            addAccentedName(names, count);
        }
        cursor.position += count;
    }

    private void addAccentedName(ByteSink names, int count) {
        String name = Encodings.decode(cursor.buffer, cursor.position, count);
        if (!warnedOfEncoding && Encodings.decodeUtf8(cursor.buffer, cursor.position, count) == null) {
            warnedOfEncoding = true;
            warn(Encodings.guessedName(name));
        }
        int noBreakSpace = name.indexOf('\u00A0');
        byte[] bytes = (noBreakSpace < 0 ? name : name.substring(0, noBreakSpace)).getBytes(UTF_8);
        names.add(bytes, 0, bytes.length);
    }

    /** Adds letters up to the end mark or the end of the input, or gives false at a letter past {@code maxSize}. */
    final boolean readSequence(ByteSink letters, long maxSize) {
        while (true) {
            copyCleanLines(letters, room(letters, maxSize));
            int next = cursor.peek();
            if (next == Cursor.END || (next == endMark && isAtLineStart())) {
                return true;
            }
            if (isLetter(next) || next == '*') {
                if (letters.size() >= maxSize) {
                    return false;
                }
                letters.makeRoom();
                copyUncleanLetters(next, letters, maxSize);
            } else if (cursor.skipLineEnd()) {
                beginLine(length);
            } else {
                passOther(next);
            }
        }
    }

    private static int room(ByteSink letters, long maxSize) {
        return (int) Math.min(letters.room(), maxSize - letters.size());
    }

    private void copyUncleanLetters(int next, ByteSink letters, long maxSize) {
        int before = letters.position;
        if (next == '*') {
            letters.add(cursor.buffer[cursor.position++]);
        } else if (next > lastCleanLetter) {
            cursor.copyLetters(letters, room(letters, maxSize), isDna);
        }
        length += letters.position - before;
    }

    private void beginLine(long lengthSoFar) {
        lengthAtLineStart = lengthSoFar;
        if (firstLineLength == 0) {
            firstLineLength = lengthSoFar;
        }
    }

    /** The fast path: moves at most {@code max} buffered letters that need no change, and passes LFs among them. */
    private void copyCleanLines(ByteSink letters, int max) {
        byte[] buffer = cursor.buffer;
        int at = cursor.position;
        int lines = 0;
        int copied = 0;
        do {
            int count = Math.min(cursor.endOfRun(at, 'A', lastCleanLetter) - at, max - copied);
            System.arraycopy(buffer, at, letters.chunk, letters.position + copied, count);
            copied += count;
            at += count;
            if (buffer[at] != '\n') {
                break;
            }
            at++;
            lines++;
            beginLine(length + copied);
        } while (buffer[at] >= 'A');
        cursor.advance(at, lines);
        letters.position += copied;
        length += copied;
    }

    /** Whether the current line has had no letter yet. */
    final boolean isAtLineStart() {
        return length == lengthAtLineStart;
    }

    /** Passes an alignment's gap sign. */
    final void dropGap() {
        if (!warnedOfGaps) {
            warnedOfGaps = true;
            warn("alignment gaps ('" + (char) cursor.peek() + "') are dropped, here and in the rest of the file");
        }
        cursor.position++;
    }

    final void warn(String message) {
        warnings.accept(cursor.file() + ", line " + cursor.line() + ": " + message);
    }

    final InputException notALetter() {
        return cursor.error(cursor.describeNext() + " is not a sequence letter; remove it, or compare plain lines with"
                + " --alphabet text");
    }

    static boolean isLetter(int character) {
        return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
    }
}
