package org.bitwave.io.write;

import org.bitwave.search.HitRows;
import org.bitwave.sequence.TextPiece;

/** What a piece of text says about its records, which are numbered as in its batch. It keeps no letters alive. */
public final class PieceRecords {
    private final long firstIndex;
    private final int count;
    private final int[] starts;
    private final long offset;
    private final boolean continues;

    /** Takes the facts from a piece. */
    public PieceRecords(TextPiece piece) {
        firstIndex = piece.batch().firstIndex();
        count = piece.batch().count();
        starts = piece.batch().starts();
        offset = piece.offset();
        continues = piece.continues();
    }

    /** The number of records. */
    public int count() {
        return count;
    }

    /** The number of records before this one in the input. */
    public long index(int record) {
        return firstIndex + record;
    }

    /** The record that a hit is in. */
    public int of(HitRows hits, int row) {
        return (int) (hits.target(row).index() - firstIndex);
    }

    /** Whether a record ends in this piece. */
    public boolean ends(int record) {
        return record < (continues ? count - 1 : count);
    }

    /** A record's letters up to the end of this piece, those in earlier pieces included. */
    public long length(int record) {
        return (record == 0 ? offset : 0) + starts[record + 1] - starts[record];
    }
}
