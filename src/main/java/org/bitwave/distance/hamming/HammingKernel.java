package org.bitwave.distance.hamming;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.ItemKernel;
import org.bitwave.pairs.PairList;

/** Counts the places where two equally long sequences differ. */
final class HammingKernel extends ItemKernel {
    private final byte[] queries;
    private final byte[] targets;
    private final int[] queryStarts;
    private final int[] targetStarts;
    private final int[] lengths;
    private final int[] distances;
    private final int pairs;
    private final int pairsPerItem;

    HammingKernel(Grid grid, PairList list, int pairsPerItem, int[] distances) {
        super(grid);
        this.queries = list.queries().letters();
        this.targets = list.targets().letters();
        this.pairs = list.size();
        this.pairsPerItem = pairsPerItem;
        this.distances = distances;
        this.queryStarts = new int[pairs];
        this.targetStarts = new int[pairs];
        this.lengths = new int[pairs];
        for (int pair = 0; pair < pairs; pair++) {
            queryStarts[pair] = list.queryStart(pair);
            targetStarts[pair] = list.targetStart(pair);
            lengths[pair] = list.queryLength(pair);
        }
    }

    @Override
    protected void compute(int item, int slot) {
        int end = min(pairs, (item + 1) * pairsPerItem);
        for (int pair = item * pairsPerItem; pair < end; pair++) {
            int query = queryStarts[pair];
            int target = targetStarts[pair];
            int length = lengths[pair];
            int differences = 0;
            for (int i = 0; i < length; i++) {
                // The sum reaches bit 8 if the letters differ.
                differences += (((queries[query + i] ^ targets[target + i]) & 0xFF) + 0xFF) >> 8;
            }
            distances[pair] = differences;
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return Hamming.sample(engine);
    }
}
