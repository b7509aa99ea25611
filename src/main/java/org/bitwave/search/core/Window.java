package org.bitwave.search.core;

/**
 * The ends that one search looks at. Kernels take the whole array as one text, across the joins between its records,
 * so that short records fill lanes as well as a long one. The host puts right what that changes.
 *
 * @param text letters, followed by a batch's padding
 * @param first the lowest end wanted, at least 1; an end is one past a hit's last letter
 * @param last the highest end wanted
 * @param ends where they go
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels take arrays, and windows are never compared.
public record Window(byte[] text, int first, int last, Ends ends) {
    /** The number of ends. */
    public int size() {
        return last - first + 1;
    }

    /** The part that starts at {@code from} and has at most so many ends. */
    public Window part(int from, int most) {
        return new Window(text, from, (int) Math.min(last, (long) from + most - 1), ends);
    }

    /** The first letter that a hit which covers at most {@code reach} letters can touch. */
    public int origin(int reach) {
        return Math.max(0, first - reach);
    }
}
