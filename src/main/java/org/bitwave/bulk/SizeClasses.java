package org.bitwave.bulk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Groups instances of like size, since a launch lays all of its instances out at the size of the largest. */
public final class SizeClasses {
    private SizeClasses() {}

    /**
     * The instances' numbers in groups, largest first.
     *
     * @param sizeOf an instance's size, or 0 to leave it out
     * @param mostOf the most instances in a group whose largest has that size
     */
    public static List<int[]> of(int count, IntUnaryOperator sizeOf, IntUnaryOperator mostOf) {
        long[] keys = new long[count];
        Arrays.setAll(keys, i -> (long) -sizeOf.applyAsInt(i) << Integer.SIZE | i);
        Arrays.sort(keys);
        List<int[]> groups = new ArrayList<>();
        for (int from = 0; from < count && size(keys[from]) > 0; ) {
            int largest = size(keys[from]);
            int most = mostOf.applyAsInt(largest);
            int to = from + 1;
            while (to < count && to - from < most && size(keys[to]) >= largest - largest / 4) {
                to++;
            }
            groups.add(Arrays.stream(keys, from, to).mapToInt(key -> (int) key).toArray());
            from = to;
        }
        return groups;
    }

    private static int size(long key) {
        return (int) -(key >> Integer.SIZE);
    }
}
