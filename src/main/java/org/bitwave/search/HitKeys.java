package org.bitwave.search;

import java.util.Arrays;

/** Triples of small numbers, each packed into a long, that can be sorted by their first, second and third. */
final class HitKeys {
    private static final int DIGIT_BITS = 11;
    private static final int FEWEST_FOR_RADIX_SORT = 2048;

    private final int firstBase;
    private final int secondBase;
    private final int secondBits;
    private final int thirdBits;
    private final int bits;
    private long[] keys;
    private int size;

    /** Makes room for triples between these bounds, all included; the third's lowest is 0. */
    HitKeys(int capacity, int lowestFirst, int highestFirst, int lowestSecond, int highestSecond, int highestThird) {
        firstBase = lowestFirst;
        secondBase = lowestSecond;
        secondBits = bitsFor(highestSecond - lowestSecond);
        thirdBits = bitsFor(highestThird);
        bits = bitsFor(highestFirst - lowestFirst) + secondBits + thirdBits;
        keys = new long[capacity];
    }

    private static int bitsFor(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }

    void add(int first, int second, int third) {
        keys[size++] = ((long) (first - firstBase) << secondBits | (second - secondBase)) << thirdBits | third;
    }

    int size() {
        return size;
    }

    int first(int index) {
        return firstBase + (int) (keys[index] >> (secondBits + thirdBits));
    }

    int second(int index) {
        return secondBase + (int) (keys[index] >> thirdBits & ((1L << secondBits) - 1));
    }

    int third(int index) {
        return (int) (keys[index] & ((1L << thirdBits) - 1));
    }

    void sort() {
        if (size < FEWEST_FOR_RADIX_SORT) {
            Arrays.sort(keys, 0, size);
            return;
        }
        long[] spare = new long[size];
        for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
            long[] sorted = spare;
            sortByDigit(shift, sorted);
            spare = keys;
            keys = sorted;
        }
    }

    private void sortByDigit(int shift, long[] sorted) {
        int mask = (1 << DIGIT_BITS) - 1;
        int[] next = new int[mask + 2];
        for (int i = 0; i < size; i++) {
            next[1 + ((int) (keys[i] >> shift) & mask)]++;
        }
        for (int digit = 0; digit < mask; digit++) {
            next[digit + 1] += next[digit];
        }
        for (int i = 0; i < size; i++) {
            sorted[next[(int) (keys[i] >> shift) & mask]++] = keys[i];
        }
    }
}
