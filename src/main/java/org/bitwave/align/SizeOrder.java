package org.bitwave.align;

/** Sorts work roughly by size, in linear time. Internal. */
public final class SizeOrder {
    private static final int DIGIT_BITS = 11;

    private SizeOrder() {}

    /** A key that is smaller for a longer length, with 2 to the power {@code stepBits} steps to each doubling. */
    public static int key(int length, int stepBits) {
        int dropped = Math.max(0, 31 - Integer.numberOfLeadingZeros(length) - stepBits);
        return (32 << stepBits) - ((dropped << stepBits) + (length >> dropped));
    }

    /**
     * The items in the order of their keys, which are not negative. Ties keep their order.
     *
     * @param items the numbers of all the keys in some order, or null for their own
     */
    public static int[] sort(int[] items, int[] keys) {
        int[] order = items == null ? new int[keys.length] : items;
        int differing = 0;
        for (int i = 0; i < keys.length; i++) {
            order[i] = items == null ? i : order[i];
            differing |= keys[i] ^ keys[0];
        }
        for (int shift = 0; differing != 0; shift += DIGIT_BITS, differing >>>= DIGIT_BITS) {
            order = byDigit(order, keys, shift);
        }
        return order;
    }

    private static int[] byDigit(int[] items, int[] keys, int shift) {
        int mask = (1 << DIGIT_BITS) - 1;
        int[] next = new int[mask + 2];
        for (int key : keys) {
            next[((key >>> shift) & mask) + 1]++;
        }
        for (int digit = 0; digit < mask; digit++) {
            next[digit + 1] += next[digit];
        }
        int[] sorted = new int[items.length];
        for (int item : items) {
            sorted[next[(keys[item] >>> shift) & mask]++] = item;
        }
        return sorted;
    }
}
