package org.bitwave.search.core;

/** Where kernels put the ends that they find, in no order. If it fills, the search is run again with more room. */
public final class Ends {
    /** The counter of the ends. It stops at the capacity. */
    public static final int FOUND = 0;
    /** The counter of a filter's work, for its own use. */
    public static final int WORK = 1;

    final int[] counters = new int[2];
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

    /** The work that a filter has counted. */
    public int work() {
        return counters[WORK];
    }

    /** Keeps only the first so many ends, and forgets the work. */
    public void truncate(int size) {
        counters[FOUND] = size;
        counters[WORK] = 0;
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
