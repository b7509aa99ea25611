package org.bitwave.sequence;

/** A stream of records. Use one of its two ways of reading, from one thread at a time. */
public interface SequenceSource {
    /**
     * The next whole records, or null at the end. The batch ends with the record that reaches either bound, so it has
     * at least one.
     */
    SequenceBatch next(int maxRecords, int maxLetters);

    /**
     * About {@code maxLetters} new letters, or null at the end. A record that is cut carries its last {@code overlap}
     * letters, or all that it has had so far, into the next piece.
     */
    TextPiece nextPiece(int maxLetters, int overlap);

    /** About how much of the input has been handed out, from 0 to 1; 0 where its size is unknown, as on a pipe. */
    double progress();
}
