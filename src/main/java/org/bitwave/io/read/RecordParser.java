package org.bitwave.io.read;

import java.util.function.Consumer;
import org.bitwave.sequence.Alphabet;

/** Takes one format apart. Call {@link #beginRecord}, then {@link #readLetters} until the record ends, and so on. */
interface RecordParser {
    /** Adds the next record's name, or gives false at the end of the input. */
    boolean beginRecord(ByteSink names);

    /**
     * Adds the record's letters, normalised, until it ends or {@code letters} has {@code maxSize} bytes.
     *
     * @param qualities takes a FASTQ record's qualities when it ends; may be null
     * @return true if the record has ended, false if it has at least one more letter
     */
    boolean readLetters(ByteSink letters, long maxSize, ByteSink qualities);

    /** Whether the format has qualities. */
    default boolean hasQualities() {
        return false;
    }

    /** The parser for the text at the cursor, whose first bytes are {@code head}. */
    static RecordParser of(Cursor cursor, byte[] head, Alphabet alphabet, Consumer<String> warnings) {
        if (alphabet == Alphabet.TEXT) {
            return new LineParser(cursor, head);
        }
        ForeignFormats.refuseAsSequences(cursor.file(), head);
        boolean isDna = alphabet == Alphabet.DNA;
        return cursor.skipToContent() == '@' ? new FastqParser(cursor, isDna, warnings)
                : new FastaParser(cursor, isDna, warnings);
    }
}
