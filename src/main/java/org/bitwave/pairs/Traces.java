package org.bitwave.pairs;

import org.bitwave.sequence.Cigar;

/** The value and the alignment of each pair of a list. Threads may fill different pairs at the same time. */
public final class Traces {
    private final int[] values;
    private final int[] queryStarts;
    private final int[] targetStarts;
    private final int[] queryEnds;
    private final int[] targetEnds;
    private final int[][] cigars;

    /** Makes room for so many pairs. */
    public Traces(int size) {
        values = new int[size];
        queryStarts = new int[size];
        targetStarts = new int[size];
        queryEnds = new int[size];
        targetEnds = new int[size];
        cigars = new int[size][];
    }

    /** Stores one pair. Positions count from 0 within each sequence and exclude the end; see {@link Cigar}. */
    public void set(int pair, int value, int queryStart, int queryEnd, int targetStart, int targetEnd, int[] cigar) {
        values[pair] = value;
        queryStarts[pair] = queryStart;
        queryEnds[pair] = queryEnd;
        targetStarts[pair] = targetStart;
        targetEnds[pair] = targetEnd;
        cigars[pair] = cigar;
    }

    /** Stores as one pair what another list holds for one of its own. */
    public void copy(int pair, Traces from, int other) {
        set(pair, from.value(other), from.queryStart(other), from.queryEnd(other), from.targetStart(other),
                from.targetEnd(other), from.cigar(other));
    }

    /** Moves a pair's query positions from the reverse complement to the forward strand. */
    void flipQuery(int pair, int queryLength) {
        int start = queryStarts[pair];
        // The empty alignment at the start has no strand to speak of, and keeps its zeros.
        if (queryEnds[pair] > 0) {
            queryStarts[pair] = queryLength - queryEnds[pair];
            queryEnds[pair] = queryLength - start;
        }
    }

    /** Every pair's score or distance. */
    public int[] values() {
        return values;
    }

    /** A pair's score or distance. */
    public int value(int pair) {
        return values[pair];
    }

    /** The first aligned letter of the query. */
    public int queryStart(int pair) {
        return queryStarts[pair];
    }

    /** One past the last aligned letter of the query. */
    public int queryEnd(int pair) {
        return queryEnds[pair];
    }

    /** The first aligned letter of the target. */
    public int targetStart(int pair) {
        return targetStarts[pair];
    }

    /** One past the last aligned letter of the target. */
    public int targetEnd(int pair) {
        return targetEnds[pair];
    }

    /** The alignment's runs. */
    public int[] cigar(int pair) {
        return cigars[pair];
    }

    /** A pair's alignment as the Java API gives it. */
    public AlignedRegion region(int pair) {
        return new AlignedRegion(queryStart(pair), queryEnd(pair), targetStart(pair), targetEnd(pair),
                Cigar.identity(cigar(pair)), Cigar.text(cigar(pair)));
    }
}
