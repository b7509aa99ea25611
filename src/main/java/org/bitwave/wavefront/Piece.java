package org.bitwave.wavefront;

/**
 * A stretch of a query and one of a target, to be aligned from end to end.
 *
 * @param queryAt where the query's stretch starts in the {@link PackedLetters}
 * @param m its length
 * @param targetAt where the target's stretch starts
 * @param n its length
 * @param shift a letter has {@code 1 << shift} bits
 * @param firstGap the CIGAR operation of a gap that is already open at the start, or {@link #NO_GAP}
 * @param lastGap likewise at the end; such gaps cost nothing to open
 */
record Piece(int queryAt, int m, int targetAt, int n, int shift, int firstGap, int lastGap) {
    static final int NO_GAP = 0;

    int lastDiagonal() {
        return n - m;
    }

    boolean hasOpenGap() {
        return firstGap != NO_GAP || lastGap != NO_GAP;
    }

    /** The part before a cell, which may lie inside a gap. */
    Piece before(int v, int h, int gap) {
        return new Piece(queryAt, v, targetAt, h, shift, firstGap, gap);
    }

    /** The part after a cell. */
    Piece after(int v, int h, int gap) {
        return new Piece(queryAt + v, m - v, targetAt + h, n - h, shift, gap, lastGap);
    }

    /** The same letters backwards, given the whole pair that this is a part of and that pair backwards. */
    @SuppressWarnings("ArgumentSelectionDefectChecker") // The first and last gaps do change places.
    Piece mirrored(Piece whole, Piece mirror) {
        return new Piece(mirror.queryAt + whole.m - (queryAt - whole.queryAt) - m, m,
                mirror.targetAt + whole.n - (targetAt - whole.targetAt) - n, n, shift, lastGap, firstGap);
    }
}
