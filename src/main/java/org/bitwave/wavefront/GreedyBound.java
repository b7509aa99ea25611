package org.bitwave.wavefront;

/**
 * The cost of one good alignment, found in time linear in the length. It is only an upper bound, but a close one lets
 * the exact search leave out half of its diagonals. From each mismatch it grows a few small wavefronts, counting edits,
 * until one reaches a long run of matches, and starts afresh from there.
 */
final class GreedyBound {
    /** No run of matches was found near some mismatch. */
    static final int LOST = Integer.MAX_VALUE;

    /** Matches in a row that are unlikely to be chance. */
    private static final int ANCHOR = 8;
    /** The most edits between two anchors. */
    private static final int REACH = 14;
    private static final int ROW = 2 * REACH + 5;
    // A cell is offset << 32 | (FREE - cost) << 2 | last move, so the greatest is the furthest and then the cheapest.
    private static final long LETTER = 1L << 32;
    private static final int FREE = (1 << 30) - 1;
    private static final long NONE = Long.MIN_VALUE / 2;
    private static final int INSERTED = 1;
    private static final int DELETED = 2;

    private final Penalties penalties;
    private final PackedLetters letters;
    private final long[] cells = new long[2 * ROW];

    GreedyBound(Penalties penalties, PackedLetters letters) {
        this.penalties = penalties;
        this.letters = letters;
    }

    /** The cost of some alignment of a whole pair, or {@link #LOST}. */
    int of(Piece pair, int budget) {
        int h = letters.matchesFrom(pair, 0, 0);
        int diagonal = 0;
        long cost = 0;
        while (h < pair.n() && h - diagonal < pair.m() && cost <= budget) {
            int at = nextAnchor(pair, diagonal, h);
            if (at < 0) {
                return LOST;
            }
            h = (int) (cells[at] >> 32);
            diagonal += at % ROW - ROW / 2;
            cost += FREE - ((int) cells[at] >>> 2);
        }
        cost += penalties.gap(pair.lastDiagonal() - diagonal);
        return cost > budget ? LOST : (int) cost;
    }

    /** The index of the best cell that ends a long run of matches or a sequence, or -1. */
    private int nextAnchor(Piece pair, int diagonal, int start) {
        int from = ROW / 2;
        int to = from + ROW;
        cells[from] = (start * LETTER) | ((long) FREE << 2);
        for (int edits = 1; edits <= REACH; edits++) {
            cells[from - edits - 1] = NONE;
            cells[from - edits] = NONE;
            cells[from + edits] = NONE;
            cells[from + edits + 1] = NONE;
            int best = -1;
            for (int k = -edits; k <= edits; k++) {
                long cell = Math.max((cells[from + k] & ~3) + LETTER - 4L * penalties.mismatch(),
                        Math.max(gap(cells[from + k - 1], DELETED) + LETTER, gap(cells[from + k + 1], INSERTED)));
                int h = (int) (cell >> 32);
                int v = h - diagonal - k;
                int run = letters.matchesFrom(pair, v, h);
                cells[to + k] = run == 0 ? cell : (cell & ~3) + run * LETTER;
                if ((run >= ANCHOR || h + run == pair.n() || v + run == pair.m())
                        && (best < 0 || cells[to + k] > cells[best])) {
                    best = to + k;
                }
            }
            if (best >= 0) {
                return best;
            }
            int spare = from;
            from = to;
            to = spare;
        }
        return -1;
    }

    private long gap(long cell, int move) {
        return ((cell & ~3) | move) - 4L * (penalties.extend() + ((cell & 3) == move ? 0 : penalties.open()));
    }
}
