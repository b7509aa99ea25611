package org.bitwave.bulk.sort;

/** The sequential routine that {@link BitonicSortKernel} is generated from. */
final class BitonicSort {
    private BitonicSort() {}

    /**
     * Each merge starts by comparing mirrored places, so that every comparator puts the smaller key first. A row of any
     * length then acts as if it were padded with infinities, and the comparators that would touch those are left out.
     */
    static void sort(long[] keys) {
        for (int run = 1; run < keys.length; run *= 2) {
            for (int gap = run; gap > 0; gap /= 2) {
                int flip = gap == run ? 2 * gap - 1 : gap;
                for (int block = gap; block < keys.length; block += 2 * gap) {
                    int end = Math.min(block + gap, keys.length);
                    for (int high = block; high < end; high++) {
                        order(keys, high ^ flip, high);
                    }
                }
            }
        }
    }

    private static void order(long[] keys, int low, int high) {
        long first = keys[low];
        long second = keys[high];
        keys[low] = Math.min(first, second);
        keys[high] = Math.max(first, second);
    }
}
