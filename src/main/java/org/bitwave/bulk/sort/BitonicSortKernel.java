package org.bitwave.bulk.sort;

import org.bitwave.bulk.Interleaving;
import org.bitwave.bulk.LaneKernel;
import org.bitwave.device.Engine;

/**
 * Runs {@code BitonicSort.sort} on many interleaved instances.
 * Written by {@code bitwave bulk generate --style lanes}: change the routine, not this file.
 */
abstract class BitonicSortKernel extends LaneKernel {
    final long[] keys;
    final int keysLength;

    BitonicSortKernel(Engine engine, Interleaving layout, long[] keys) {
        super(engine, layout);
        this.keys = keys;
        this.keysLength = keys.length / layout.size(1);
    }

    @Override
    protected final void compute(int item, int slot) {
        sort(item);
    }

    private void sort(int item) {
        for (int run = 1; run < keysLength; run *= 2) {
            for (int gap = run; gap > 0; gap /= 2) {
                int flip = gap == run ? 2 * gap - 1 : gap;
                for (int block = gap; block < keysLength; block += 2 * gap) {
                    int end = minInt(block + gap, keysLength);
                    for (int high = block; high < end; high++) {
                        order(item, high ^ flip, high);
                    }
                }
            }
        }
    }

    private void order(int item, int low, int high) {
        for (int lane = 0; lane < lanes(); lane++) {
            long first = keys[at(item, keysLength, low) + lane];
            long second = keys[at(item, keysLength, high) + lane];
            keys[at(item, keysLength, low) + lane] = minLong(first, second);
            keys[at(item, keysLength, high) + lane] = maxLong(first, second);
        }
    }

    private int minInt(int a, int b) {
        return min(a, b);
    }

    private long minLong(long a, long b) {
        return min(a, b);
    }

    private long maxLong(long a, long b) {
        return max(a, b);
    }
}
