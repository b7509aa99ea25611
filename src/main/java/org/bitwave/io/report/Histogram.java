package org.bitwave.io.report;

import java.util.Arrays;

/**
 * Counts whole numbers in a fixed number of bins. Bin b holds the values from b times the width, and the width is the
 * least power of two that makes the range fit, so nothing need be known in advance and the order makes no difference.
 */
final class Histogram {
    /** A ring, so that the range can grow at either end without moving it. */
    private long[] counts;
    private int shift;
    private long least = Long.MAX_VALUE;
    private long greatest = Long.MIN_VALUE;
    private long total;

    /** Makes one with at most so many bins, a power of two. */
    Histogram(int bins) {
        counts = new long[bins];
    }

    void add(long value) {
        if (value < least || value > greatest) {
            cover(value);
        }
        counts[slot(value >> shift)]++;
        total++;
    }

    /** Stretches the range to a value, without counting it. */
    void cover(long value) {
        long low = Math.min(least, value);
        long high = Math.max(greatest, value);
        int wider = shift;
        while ((high >> wider) - (low >> wider) >= counts.length) {
            wider++;
        }
        if (wider > shift && total > 0) {
            long[] merged = new long[counts.length];
            for (long bin = firstBin(); bin <= lastBin(); bin++) {
                merged[slot(bin >> (wider - shift))] += count(bin);
            }
            counts = merged;
        }
        shift = wider;
        least = low;
        greatest = high;
    }

    private int slot(long bin) {
        return (int) bin & (counts.length - 1);
    }

    long total() {
        return total;
    }

    long least() {
        return least;
    }

    long greatest() {
        return greatest;
    }

    long width() {
        return 1L << shift;
    }

    long firstBin() {
        return least >> shift;
    }

    long lastBin() {
        return greatest >> shift;
    }

    long count(long bin) {
        return counts[slot(bin)];
    }

    long tallest() {
        return Arrays.stream(counts).max().orElseThrow();
    }

    /** The values that a bin holds, in words. */
    String describe(long bin) {
        long from = Math.max(least, bin * width());
        long to = Math.min(greatest, (bin + 1) * width() - 1);
        return from == to ? Page.grouped(from) : Page.grouped(from) + " to " + Page.grouped(to);
    }
}
