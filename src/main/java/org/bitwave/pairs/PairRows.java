package org.bitwave.pairs;

import org.bitwave.sequence.Strand;

/** The rows of one block, in the order that they are written. Row i is pair i of {@link #pairs()}. */
public final class PairRows {
    private final PairList pairs;
    private final int[] values;
    private final boolean[] reversed;
    private final Traces traces;

    /**
     * Wraps the arrays without copying them.
     *
     * @param pairs over the block's forward queries, including those that have no row
     * @param traces on the forward strand of both sequences, or null
     */
    public PairRows(PairList pairs, int[] values, boolean[] reversed, Traces traces) {
        this.pairs = pairs;
        this.values = values;
        this.reversed = reversed;
        this.traces = traces;
    }

    /** The number of rows. */
    public int size() {
        return pairs.size();
    }

    /** Each row's query and target. A query's rows are all in one block, and consecutive. */
    public PairList pairs() {
        return pairs;
    }

    /** A row's score or distance. */
    public int value(int row) {
        return values[row];
    }

    /** The strand of a row's query. */
    public Strand strand(int row) {
        return reversed[row] ? Strand.REVERSE : Strand.FORWARD;
    }

    /** Each row's alignment, or null if none was asked for. */
    public Traces traces() {
        return traces;
    }
}
