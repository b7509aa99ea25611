package org.bitwave.search.core;

import java.util.Arrays;

/** Where kernels put the ends that they find, in no order. If it fills, the search is run again with more room. */
public final class Ends {
    /** The counter of the ends. It stops at the capacity. */
    public static final int FOUND = 0;
    /** The counter of a filter's work, for its own use. */
    public static final int WORK = 1;
    /** The counter of the segments that a filter left unfinished because of that work. */
    public static final int ABANDONED = 2;

    final int[] counters = new int[3];
    final int[] entries;

    /** Makes an empty list. */
    public Ends(int capacity) {
        entries = new int[3 * capacity];
    }

    /** The number of ends at which it is full. */
    public int capacity() {
        return entries.length / 3;
    }

    /** Whether ends may have been left out. */
    public boolean isFull() {
        return size() >= capacity();
    }

    /** The number of ends. */
    public int size() {
        return counters[FOUND];
    }

    /** Whether a filter gave up before it had looked everywhere. */
    public boolean wasAbandoned() {
        return counters[ABANDONED] > 0;
    }

    /** Empties it. */
    public void clear() {
        Arrays.fill(counters, 0);
    }

    /** An entry's pattern. */
    public int pattern(int entry) {
        return entries[3 * entry];
    }

    /** One past an entry's last letter, as an index into the text. */
    public int end(int entry) {
        return entries[3 * entry + 1];
    }

    /** An entry's errors. */
    public int distance(int entry) {
        return entries[3 * entry + 2];
    }
}
