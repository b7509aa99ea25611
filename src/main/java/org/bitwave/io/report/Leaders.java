package org.bitwave.io.report;

import java.util.ArrayList;
import java.util.List;

/**
 * The few items of highest merit, best first. Of equals, the one that came first stays ahead.
 *
 * @param <T> the items
 */
final class Leaders<T> {
    private final long[] merits;
    private final List<T> items = new ArrayList<>();

    Leaders(int places) {
        merits = new long[places];
    }

    /** Whether an item would get a place, which is worth asking before making it. */
    boolean admits(long merit) {
        return items.size() < merits.length || merit > merits[merits.length - 1];
    }

    void offer(long merit, T item) {
        if (!admits(merit)) {
            return;
        }
        if (items.size() == merits.length) {
            items.remove(merits.length - 1);
        }
        int place = items.size();
        for (; place > 0 && merits[place - 1] < merit; place--) {
            merits[place] = merits[place - 1];
        }
        merits[place] = merit;
        items.add(place, item);
    }

    List<T> items() {
        return items;
    }
}
