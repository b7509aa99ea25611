package org.bitwave.bulk.permute;

import java.util.Arrays;
import java.util.BitSet;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.InstanceException;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;

/**
 * A permutation, planned once and applied to many arrays. It is padded to a power of two with elements that stay put.
 * One that is too long for local memory sees its array as a matrix, and moves each element within its row, then within
 * that column, then within that row. Colouring the graph from old rows to new ones gives each its column.
 */
public final class Permutation {
    /** The most elements. Two of its rows take 128 KB of local memory. */
    public static final int LONGEST = 1 << 26;
    /** Two rows of this length fit the local memory of any OpenCL device. */
    private static final int LONGEST_ROW = 1024;

    private final int n;
    private final int rows;
    private final int columns;
    private final RowSchedule[] passes;

    /**
     * Plans the move of each element i to {@code places[i]}.
     *
     * @param engine lends its host threads
     * @throws InstanceException for the first entry that is out of range or repeated
     */
    public Permutation(Engine engine, long[] places) {
        n = places.length;
        int padded = Math.max(RowSchedule.BANKS, n < 2 ? 1 : Integer.highestOneBit(n - 1) * 2);
        rows = padded <= LONGEST_ROW ? 1 : 1 << (Integer.numberOfTrailingZeros(padded) / 2);
        columns = padded / rows;
        check(places);
        int[] targets = new int[padded];
        Arrays.setAll(targets, i -> i < n ? (int) places[i] : i);
        if (rows == 1) {
            short[] moves = new short[padded];
            for (int i = 0; i < padded; i++) {
                moves[i] = (short) targets[i];
            }
            passes = new RowSchedule[] {new RowSchedule(engine, moves, columns, RowSchedule.BANKS)};
        } else {
            passes = threePasses(engine, targets);
        }
    }

    private static void check(long[] places) {
        BitSet taken = new BitSet(places.length);
        for (int i = 0; i < places.length; i++) {
            boolean inRange = places[i] >= 0 && places[i] < places.length;
            if (!inRange || taken.get((int) places[i])) {
                throw new InstanceException(i, places[i] + (inRange ? " comes twice" : " is out of range")
                        + "; a permutation has each number from 0 to " + (places.length - 1) + " once");
            }
            taken.set((int) places[i]);
        }
    }

    private RowSchedule[] threePasses(Engine engine, int[] targets) {
        long[] edges = new long[targets.length];
        Arrays.setAll(edges, i -> (long) i << Integer.SIZE | targets[i] / columns);
        EdgeColouring.colour(engine, edges, edges.length, rows);
        short[] toColour = new short[edges.length];
        short[] toRow = new short[edges.length];
        short[] toColumn = new short[edges.length];
        for (int i = 0; i < edges.length; i++) {
            int source = (int) (edges[i] >> Integer.SIZE);
            int colour = i / rows;
            int row = (int) edges[i];
            toColour[source] = (short) colour;
            toRow[i] = (short) row;
            toColumn[row * columns + colour] = (short) (targets[source] % columns);
        }
        return new RowSchedule[] {new RowSchedule(engine, toColour, columns, RowSchedule.BANKS),
            new RowSchedule(engine, toRow, rows, RowSchedule.BANKS),
            new RowSchedule(engine, toColumn, columns, RowSchedule.BANKS)};
    }

    /** Memory sets the pace, on either engine. */
    public static Cost cost(int values) {
        return Cost.of(values, 5e8, 5e8);
    }

    /** A copy of the values, which are whole arrays of the permutation's length, with each array permuted. */
    public long[] apply(Engine engine, Arena arena, long[] values) {
        if (values.length == 0) {
            return values;
        }
        long[] padded = resized(arena, values, n, rows * columns);
        engine.run(new RowKernel(engine, padded, passes[0]));
        if (rows > 1) {
            long[] transposed = arena.longs(padded.length);
            engine.run(new TransposeKernel(engine, padded, transposed, rows, columns));
            engine.run(new RowKernel(engine, transposed, passes[1]));
            engine.run(new TransposeKernel(engine, transposed, padded, /* rows= */ columns, /* columns= */ rows));
            engine.run(new RowKernel(engine, padded, passes[2]));
        }
        engine.ran(rows > 1 ? "three-pass" : "conflict-free");
        return n == rows * columns ? padded : resized(arena, padded, rows * columns, n);
    }

    /** The same, for elements of two longs each, such as complex numbers. */
    public long[] applyToPairs(Engine engine, Arena arena, long[] values) {
        int count = values.length / 2;
        long[] apart = arena.longs(values.length);
        Arrays.setAll(apart, i -> values[i % count * 2 + i / count]);
        long[] moved = apply(engine, arena, apart);
        Arrays.setAll(apart, i -> moved[i % 2 * count + i / 2]);
        return apart;
    }

    private static long[] resized(Arena arena, long[] arrays, int oldLength, int newLength) {
        int count = arrays.length / oldLength;
        long[] resized = arena.longs(Math.multiplyExact(count, newLength));
        for (int i = 0; i < count; i++) {
            System.arraycopy(arrays, i * oldLength, resized, i * newLength, Math.min(oldLength, newLength));
        }
        return resized;
    }
}
