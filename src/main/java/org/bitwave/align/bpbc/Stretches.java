package org.bitwave.align.bpbc;

import java.util.Arrays;
import org.bitwave.align.SizeOrder;
import org.bitwave.pairs.PairList;
import org.bitwave.sequence.Scoring;

/** The work of one round: each a pair's query with its target, or with one of a long target's overlapping windows. */
final class Stretches {
    private static final int SHORTEST_STRIDE = 1024;

    final PairList pairs;
    private int[] pairOf = new int[64];
    private int[] starts = new int[64];
    private int[] lengths = new int[64];
    private int count;

    Stretches(PairList pairs) {
        this.pairs = pairs;
    }

    /** All the pairs that have any cells. */
    static Stretches of(PairList pairs, Scoring scoring) {
        Stretches all = new Stretches(pairs);
        int match = scoring.matrix().highest();
        for (int pair = 0; pair < pairs.size(); pair++) {
            long m = pairs.queryLength(pair);
            int n = m == 0 ? 0 : pairs.targetLength(pair);
            // An alignment with a positive score spans no more of the target than this.
            long overlap = scoring.gapExtend() == 0 ? n : m + m * match / scoring.gapExtend();
            long stride = Math.max(SHORTEST_STRIDE, 4 * overlap);
            for (long start = 0, end = 0; end < n; start += stride) {
                end = Math.min(n, start + stride + overlap);
                all.add(pair, pairs.targetStart(pair) + (int) start, (int) (end - start));
            }
        }
        return all;
    }

    void add(int pair, int targetStart, int targetLength) {
        if (count == pairOf.length) {
            pairOf = Arrays.copyOf(pairOf, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count);
            lengths = Arrays.copyOf(lengths, 2 * count);
        }
        pairOf[count] = pair;
        starts[count] = targetStart;
        lengths[count++] = targetLength;
    }

    /** The stretches' numbers, with those of about one size together, so that a word has little padding. */
    int[] bySize() {
        int[] rowKeys = new int[count];
        int[] columnKeys = new int[count];
        for (int i = 0; i < count; i++) {
            rowKeys[i] = SizeOrder.key(rows(i), 2);
            columnKeys[i] = SizeOrder.key(columns(i), 5);
        }
        return SizeOrder.sort(SizeOrder.sort(null, columnKeys), rowKeys);
    }

    int count() {
        return count;
    }

    int pair(int stretch) {
        return pairOf[stretch];
    }

    int rowStart(int stretch) {
        return pairs.queryStart(pairOf[stretch]);
    }

    int rows(int stretch) {
        return pairs.queryLength(pairOf[stretch]);
    }

    int columnStart(int stretch) {
        return starts[stretch];
    }

    int columns(int stretch) {
        return lengths[stretch];
    }
}
