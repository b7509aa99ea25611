package org.bitwave.wavefront;

/**
 * The costs that wavefronts add up. A match is free.
 *
 * @param mismatch at least 1
 * @param open with {@code extend}: a gap of L letters costs {@code open + L * extend}
 * @param extend at least 1
 */
public record Penalties(int mismatch, int open, int extend) {
    /** Edit distance. */
    public static final Penalties EDITS = new Penalties(1, 0, 1);

    /** How many earlier wavefronts the next one depends on. */
    public int scope() {
        return Math.max(mismatch, open + extend);
    }

    /** How many wavefronts of each kind of open gap are kept: enough to meet those from the other end. */
    public int gapRows() {
        return scope() - open + 1;
    }

    /** About what one error costs. */
    public int typicalError() {
        return (mismatch + open + extend) / 2;
    }

    /** The cost of the gap that moves by so many diagonals, either way. */
    long gap(int diagonals) {
        return diagonals == 0 ? 0 : open + (long) extend * Math.abs(diagonals);
    }

    /** A cost within which any two sequences of these lengths align. */
    long worst(int m, int n) {
        return Math.min((long) mismatch * Math.min(m, n) + gap(n - m), gap(m) + gap(n));
    }

    /** The least cost of an alignment that strays outside a band of this margin around its first and last diagonal. */
    long costToLeave(int margin, int lastDiagonal) {
        return 2L * open + extend * (Math.abs(lastDiagonal) + 2L * (margin + 1));
    }

    /** The least margin that holds every alignment of this cost or less. */
    int margin(int cost, int lastDiagonal) {
        return (int) Math.max(0, (cost - 2L * open - (long) extend * Math.abs(lastDiagonal)) / (2L * extend));
    }
}
