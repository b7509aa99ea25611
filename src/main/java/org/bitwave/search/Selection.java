package org.bitwave.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.CompletableFuture;
import org.bitwave.search.core.Ends;
import org.bitwave.search.core.Patterns;
import org.bitwave.search.core.Window;
import org.bitwave.search.myers.RecordStarts;
import org.bitwave.sequence.SequenceBatch;

/**
 * Picks the hits from the ends that the kernels found in one window. It works through stretches: consecutive ends of
 * one pattern in one record. Whatever lies outside a stretch is over the limit or past the record, and so higher.
 */
final class Selection {
    private final Patterns patterns;
    private final boolean valleysOnly;
    private final SequenceBatch batch;
    private final Window window;
    private final int from;
    private final int to;
    private final CompletableFuture<BitSet> risingAtFrom;
    private final BitSet risingAtTo = new BitSet();
    private final HitKeys hits;
    private RecordStarts recordStarts;
    private int[] distances = new int[64];
    private int record;

    /**
     * Picks among the ends after {@code from}, up to and including {@code to}.
     *
     * @param risingAtFrom what {@link #rising()} gave, or will give, for the window before
     */
    Selection(TextSearch search, SequenceBatch batch, Window window, int from, int to,
            CompletableFuture<BitSet> risingAtFrom) {
        this.patterns = search.patterns;
        this.valleysOnly = search.valleysOnly;
        this.batch = batch;
        this.window = window;
        this.from = from;
        this.to = to;
        this.risingAtFrom = risingAtFrom;
        Ends ends = window.ends();
        HitKeys found = new HitKeys(ends.size(), 0, patterns.count(), from, to + 1, patterns.maxErrors());
        for (int i = 0; i < ends.size(); i++) {
            if (ends.end(i) > batch.start(0)) {
                found.add(ends.pattern(i), ends.end(i), ends.distance(i));
            }
        }
        found.sort();
        this.hits = new HitKeys(found.size(), from, to, 0, patterns.count(), patterns.maxErrors());
        int next = 0;
        while (next < found.size()) {
            next = takeStretch(found, next);
        }
        hits.sort();
    }

    /** The end, pattern and distance of each hit, in that order. */
    HitKeys hits() {
        return hits;
    }

    /** The patterns whose distance at the last end is within the limit and last changed by going up. */
    BitSet rising() {
        return risingAtTo;
    }

    /** Deals with the stretch that starts at an index, and returns the index after it. */
    private int takeStretch(HitKeys found, int index) {
        int pattern = found.first(index);
        int first = found.second(index);
        moveToRecordOf(first);
        int recordEnd = batch.start(record + 1);
        int count = 0;
        int next = index;
        for (; next < found.size() && found.first(next) == pattern
                && found.second(next) <= Math.min(first + count, recordEnd); next++) {
            // Of an end that was found several times, the least distance comes first.
            if (found.second(next) == first + count) {
                if (count == distances.length) {
                    distances = Arrays.copyOf(distances, 2 * count);
                }
                distances[count++] = found.third(next);
            }
        }
        keepWithinRecord(pattern, first, count);
        pick(pattern, first, count);
        return next;
    }

    /** An end belongs to the record that has the letter before it. */
    private void moveToRecordOf(int end) {
        if (end <= batch.start(record) || end > batch.start(record + 1)) {
            int[] starts = batch.starts();
            int low = 0;
            for (int width = batch.count(); width > 1; width -= width / 2) {
                low += starts[low + width / 2] < end ? width / 2 : 0;
            }
            record = low;
        }
    }

    /** Mends the distances that letters before the record may have lowered. A hit covers at most m + d letters. */
    private void keepWithinRecord(int pattern, int first, int count) {
        int start = batch.start(record);
        int doubtful = Math.min(count, start - first + patterns.reach(patterns.length(pattern)));
        if (doubtful > 0 && patterns.hasIndels()) {
            if (recordStarts == null) {
                recordStarts = new RecordStarts(patterns, window);
            }
            recordStarts.measure(pattern, start, first, doubtful, distances);
        } else if (doubtful > 0) {
            Arrays.fill(distances, 0, doubtful, patterns.maxErrors() + 1);
        }
    }

    private void pick(int pattern, int first, int count) {
        boolean rising = false;
        for (int i = 0; i < count && first + i <= to; i++) {
            int distance = distances[i];
            int following = i + 1 < count ? distances[i + 1] : Integer.MAX_VALUE;
            if (i > 0 && distance != distances[i - 1]) {
                rising = distance > distances[i - 1];
            }
            if (distance > patterns.maxErrors()) {
                continue;
            }
            if (first + i == from) {
                rising = valleysOnly && distance > 0 && following == distance && risingAtFrom.join().get(pattern);
                continue;
            }
            if (first + i == to && rising) {
                risingAtTo.set(pattern);
            }
            if (!valleysOnly || distance == 0 || (!rising && following > distance)) {
                hits.add(first + i, pattern, distance);
            }
        }
    }
}
