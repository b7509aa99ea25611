package org.bitwave.pairs;

import java.util.Arrays;

/** The pairs of a block that are within the bound and among each query's best, in the order of their rows. */
final class Survivors {
    private final PairBlock block;
    private int[] queries = new int[64];
    private int[] targets = new int[64];
    private int count;

    /**
     * Chooses them.
     *
     * @param top how many each query keeps, best first; 0 keeps all, in target order
     */
    Survivors(PairBlock block, int[] values, boolean higherIsBetter, int bound, int top) {
        this.block = block;
        int least = higherIsBetter ? bound : Integer.MIN_VALUE;
        int most = higherIsBetter ? Integer.MAX_VALUE : bound;
        for (int query = 0; query < block.queries().count(); query++) {
            int first = count;
            int shift = block.firstPair(query) - block.firstTarget(query);
            collect(query, values, shift, least, most);
            if (top > 0) {
                keepBest(first, top, values, shift, higherIsBetter);
            }
        }
    }

    private void collect(int query, int[] values, int shift, int least, int most) {
        for (int target = block.firstTarget(query), end = block.endTarget(query); target < end; target++) {
            int value = values[shift + target];
            if (value >= least && value <= most) {
                add(query, target);
            }
        }
    }

    private void add(int query, int target) {
        if (count == queries.length) {
            queries = Arrays.copyOf(queries, 2 * count);
            targets = Arrays.copyOf(targets, 2 * count);
        }
        queries[count] = query;
        targets[count++] = target;
    }

    private void keepBest(int first, int top, int[] values, int shift, boolean higherIsBetter) {
        // Keys sort best first, then by target. Sorting only when the buffer fills keeps this linear for a small top.
        long[] keys = new long[(int) Math.min(count - first, 2L * top + 16)];
        int held = 0;
        long cutOff = Long.MAX_VALUE;
        for (int i = first; i < count; i++) {
            long value = values[shift + targets[i]];
            long key = (higherIsBetter ? -value : value) << 32 | targets[i];
            if (key < cutOff) {
                if (held == keys.length) {
                    Arrays.sort(keys);
                    held = top;
                    cutOff = keys[top - 1];
                }
                keys[held++] = key;
            }
        }
        Arrays.sort(keys, 0, held);
        count = first + Math.min(held, top);
        for (int i = first; i < count; i++) {
            targets[i] = (int) keys[i - first];
        }
    }

    PairList toList() {
        return new PairList(block.queries(), block.targets(), Arrays.copyOf(queries, count),
                Arrays.copyOf(targets, count));
    }

    /** A row's number among the block's pairs. */
    int pair(int row) {
        return block.firstPair(queries[row]) + targets[row] - block.firstTarget(queries[row]);
    }
}
