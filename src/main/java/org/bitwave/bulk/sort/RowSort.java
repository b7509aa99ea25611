package org.bitwave.bulk.sort;

import java.util.Arrays;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.Interleaving;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;

/** Sorts each row of an array. The network sorts runs that fit a cache, and the host merges those of a longer row. */
public final class RowSort {
    /** The most values that the network sorts at once. */
    public static final int LONGEST_RUN = 1024;
    private static final int GRAIN = 1 << 15;

    private final long[] values;
    private final int n;
    private final KeyOrder order;
    private final int runsInRow;
    private final int runLength;
    private final Interleaving layout;
    private final long[] keys;

    private RowSort(Engine engine, Arena arena, long[] values, int n, KeyOrder order) {
        this.values = values;
        this.n = n;
        this.order = order;
        runsInRow = (n - 1) / LONGEST_RUN + 1;
        runLength = (n - 1) / runsInRow + 1;
        layout = Interleaving.of(engine, values.length / n * runsInRow, Interleaving.WIDEST);
        keys = arena.longs(layout.size(runLength));
    }

    /** About what so many values in rows of n take. */
    public static Cost cost(int values, int n) {
        double levels = Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(n, LONGEST_RUN));
        return Cost.of(values * levels * levels / 4, 8e8, 3e9);
    }

    /** A copy of the values, which are whole rows of n, with each row in ascending order. */
    public static long[] sort(Engine engine, Arena arena, long[] values, int n, KeyOrder order) {
        long[] sorted = arena.longs(values.length);
        if (values.length > 0) {
            RowSort sort = new RowSort(engine, arena, values, n, order);
            engine.forRanges(sort.layout.instances(), GRAIN / sort.runLength, sort::interleave);
            engine.run(new SortKernel(engine, sort.layout, sort.keys));
            engine.forRanges(values.length / n, Math.max(1, GRAIN / n), (from, to) -> {
                for (int row = from; row < to; row++) {
                    sort.collect(row, sorted);
                }
            });
            engine.ran("bitonic");
        }
        return sorted;
    }

    private void interleave(int from, int to) {
        int width = layout.width();
        for (int run = from; run < to; run++) {
            int column = run % runsInRow * runLength;
            int first = run / runsInRow * n + column;
            int start = layout.start(run, runLength);
            for (int i = 0; i < runLength; i++) {
                keys[start + i * width] = column + i < n ? order.key(values[first + i]) : Long.MAX_VALUE;
            }
        }
    }

    private void collect(int row, long[] sorted) {
        int width = layout.width();
        for (int run = 0; run < runsInRow; run++) {
            int first = row * n + run * runLength;
            int start = layout.start(row * runsInRow + run, runLength);
            int length = Math.min(runLength, n - run * runLength);
            for (int i = 0; i < length; i++) {
                sorted[first + i] = keys[start + i * width];
            }
        }
        if (runsInRow > 1) {
            mergeRuns(sorted, row * n);
        }
        for (int i = row * n; i < (row + 1) * n; i++) {
            sorted[i] = order.value(sorted[i]);
        }
    }

    private void mergeRuns(long[] sorted, int first) {
        long[] from = Arrays.copyOfRange(sorted, first, first + n);
        long[] to = new long[n];
        for (long run = runLength; run < n; run *= 2) {
            for (long start = 0; start < n; start += 2 * run) {
                merge(from, (int) start, (int) Math.min(start + run, n), (int) Math.min(start + 2 * run, n), to);
            }
            long[] merged = to;
            to = from;
            from = merged;
        }
        System.arraycopy(from, 0, sorted, first, n);
    }

    private static void merge(long[] from, int start, int middle, int end, long[] to) {
        int left = start;
        int right = middle;
        int next = start;
        while (left < middle && right < end) {
            long a = from[left];
            long b = from[right];
            int takeLeft = a <= b ? 1 : 0;
            to[next++] = a <= b ? a : b;
            left += takeLeft;
            right += 1 - takeLeft;
        }
        System.arraycopy(from, left, to, next, middle - left);
        System.arraycopy(from, right, to, next + middle - left, end - right);
    }
}
