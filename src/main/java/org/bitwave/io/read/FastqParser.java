package org.bitwave.io.read;

import java.util.BitSet;
import java.util.function.Consumer;
import org.bitwave.sequence.InputException;

/** FASTQ, wrapped or not. Qualities are counted, since a line of them may begin with {@code @} or {@code +}. */
final class FastqParser extends HeadedParser {
    /** The columns of the current record that held gaps, whose qualities are dropped with them. */
    private final BitSet gapColumns = new BitSet();
    private long gaps;
    private boolean warnedOfDots;

    FastqParser(Cursor cursor, boolean isDna, Consumer<String> warnings) {
        super(cursor, isDna, '+', warnings);
    }

    @Override
    public boolean hasQualities() {
        return true;
    }

    @Override
    public boolean beginRecord(ByteSink names) {
        int next = cursor.peek();
        while (next != '@' && (cursor.skipLineEnd() || cursor.skipBlank())) {
            next = cursor.peek();
        }
        if (next == Cursor.END) {
            return false;
        }
        if (next != '@') {
            throw cursor.error(next == '>'
                    ? "a FASTA header follows FASTQ records; keep the two formats in separate files"
                    : "a FASTQ header must begin with '@', not " + cursor.describeNext()
                            + "; check the record that begins on line " + headerLine + " for a lost or extra line");
        }
        readHeader(names);
        return true;
    }

    @Override
    public boolean readLetters(ByteSink letters, long maxSize, ByteSink qualities) {
        if (!readSequence(letters, maxSize)) {
            return false;
        }
        if (cursor.peek() == Cursor.END) {
            throw InputException.at(cursor.file(), headerLine, "the file ends before this FASTQ record's '+' line;"
                    + " it is probably truncated, so download or copy it again");
        }
        cursor.skipLine();
        // An empty record may lack its empty line of qualities.
        if (length + gaps > 0 || cursor.peek() != '@') {
            readQualities(qualities);
        }
        if (gaps > 0) {
            gaps = 0;
            gapColumns.clear();
        }
        return true;
    }

    private void readQualities(ByteSink qualities) {
        long firstLine = cursor.line();
        long wanted = length + gaps;
        long found = 0;
        // What was found before a line that may be the next header, which is the count that a user would make.
        long beforeHeader = -1;
        while (found < wanted) {
            int count = cursor.printableRun();
            if (qualities != null) {
                keep(qualities, found, (int) Math.min(count, wanted - found));
            }
            cursor.position += count;
            found += count;
            if (found < wanted && !isPrintable(cursor.peek())) {
                if (cursor.peek() == Cursor.END) {
                    throw wrongCount(firstLine, beforeHeader < 0 ? found : beforeHeader);
                }
                passBetweenQualities();
                beforeHeader = beforeHeader < 0 && found > 0 && cursor.peek() == '@' ? found : beforeHeader;
            }
        }
        for (; isPrintable(cursor.peek()); cursor.position++) {
            found++;
        }
        if (found > wanted) {
            throw wrongCount(firstLine, beforeHeader < 0 ? found : beforeHeader);
        }
        if (wanted > 0 && !cursor.skipLineEnd() && cursor.peek() != Cursor.END) {
            passBetweenQualities();
        }
    }

    private void keep(ByteSink qualities, long firstColumn, int count) {
        if (gaps == 0) {
            qualities.add(cursor.buffer, cursor.position, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            if (!gapColumns.get(column(firstColumn + i))) {
                qualities.add(cursor.buffer[cursor.position + i]);
            }
        }
    }

    /** Passes trailing blanks and the end of the line. */
    private void passBetweenQualities() {
        cursor.skipBlanks();
        if (!cursor.skipLineEnd() && cursor.peek() != Cursor.END) {
            throw cursor.error((isPrintable(cursor.peek()) ? "a space" : cursor.describeNext())
                    + " stands among the qualities of the record on line " + headerLine
                    + ", which needs one from '!' to '~' for each letter; repair or remove that record");
        }
    }

    private InputException wrongCount(long line, long found) {
        boolean isCut = cursor.peek() == Cursor.END && found < length + gaps;
        return InputException.at(cursor.file(), line, "the FASTQ record has " + (length + gaps) + " letters but "
                + found + " qualities; " + (isCut ? "the file is probably truncated, so download or copy it again"
                        : "repair or remove it"));
    }

    @Override
    void passOther(int next) {
        if (next == '.') {
            if (!warnedOfDots) {
                warnedOfDots = true;
                warn("'.' marks a base that was not called, and is read as N, here and in the rest of the file");
            }
            cursor.buffer[cursor.position] = 'N';
        } else if (next == '-') {
            gapColumns.set(column(length + gaps++));
            dropGap();
        } else if (next == '@' && isAtLineStart()) {
            throw cursor.error("the FASTQ record on line " + headerLine + " has no '+' line and no qualities; repair"
                    + " it, or make the file FASTA by beginning each header with '>'");
        } else if (!cursor.skipBlank()) {
            throw notALetter();
        }
    }

    /** Qualities are kept only of records that fit a batch, so later columns need no place of their own. */
    private static int column(long column) {
        return (int) Math.min(column, Integer.MAX_VALUE - 1);
    }

    private static boolean isPrintable(int character) {
        return character >= '!' && character <= '~';
    }
}
