package org.bitwave.bulk.permute;

import org.bitwave.device.Engine;

/**
 * The order in which to permute rows in local memory: thread t of a row copies from {@code sources[t]} to
 * {@code destinations[t]}, and no two threads of a warp read the same bank, or write the same.
 */
final class RowSchedule {
    /** The banks of local memory, and the threads of a warp. */
    static final int BANKS = 32;

    final int length;
    final short[] sources;
    final short[] destinations;

    /**
     * Colours, for each row, the graph with an edge from each element's bank to that of its destination.
     *
     * @param moves for rows of {@code length}, one after another, each element's new place in its row
     */
    RowSchedule(Engine engine, short[] moves, int length, int banks) {
        this.length = length;
        long[] edges = new long[moves.length];
        int next = 0;
        for (int row = 0; row < moves.length; row += length) {
            for (int bank = 0; bank < banks; bank++) {
                for (int source = bank; source < length; source += banks) {
                    edges[next++] = (long) source << Integer.SIZE | (moves[row + source] & (banks - 1));
                }
            }
        }
        EdgeColouring.colour(engine, edges, length, banks);
        sources = new short[moves.length];
        destinations = new short[moves.length];
        for (int thread = 0; thread < moves.length; thread++) {
            sources[thread] = (short) (edges[thread] >> Integer.SIZE);
            destinations[thread] = moves[(thread & -length) + sources[thread]];
        }
    }
}
