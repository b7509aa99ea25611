package org.bitwave.distance.tiles;

/** Where in the target an alignment of the whole query may start and end, and so which diagonals it can reach. */
public enum Ends {
    /** At the target's two ends. */
    GLOBAL(false, false),
    /** It may end anywhere. */
    PREFIX(false, true),
    /** It may start and end anywhere. */
    INFIX(true, true),
    /** It may start anywhere. An infix is traced like this, once its end is known. */
    SUFFIX(true, false);

    private final boolean freeStart;
    private final boolean freeEnd;

    Ends(boolean freeStart, boolean freeEnd) {
        this.freeStart = freeStart;
        this.freeEnd = freeEnd;
    }

    /** Whether target letters before the alignment cost nothing. */
    public boolean freeStart() {
        return freeStart;
    }

    /** Whether target letters after the alignment cost nothing. */
    public boolean freeEnd() {
        return freeEnd;
    }

    /** The least distance that the lengths allow. */
    int least(int m, int n) {
        return this == GLOBAL ? Math.abs(m - n) : Math.max(0, m - n);
    }

    /** The greatest j - i of a cell on any alignment that costs at most k. */
    int up(int m, int n, int k) {
        long reach = this == GLOBAL ? ((long) k + n - m) / 2 : freeStart ? (long) k + n - m : k;
        return (int) Math.min(n, reach);
    }

    /** The greatest i - j of a cell on any alignment that costs at most k. */
    int down(int m, int n, int k) {
        long reach = this == GLOBAL ? ((long) k + m - n) / 2 : freeEnd ? k : k + Math.min(0L, m - n);
        return (int) Math.max(0, Math.min(m, reach));
    }
}
