package org.bitwave.wavefront;

import java.util.Arrays;
import org.bitwave.device.Engine;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.InputException;

/**
 * The latest wavefronts from both ends of one piece, after Marco-Sola et al. (2023), in memory linear in their cost.
 * End 0 runs forward and end 1 over the mirrored letters; each is a row of the tasks. Advancing makes a new sweep, so
 * a search that went too far can start again from the old one.
 *
 * <p>An end's rows are a ring of wavefronts, then in the gap-affine form a ring of open deletions and one of open
 * insertions. A diagonal that has been pruned keeps an older offset, which is still within the row's cost.
 */
public final class Sweep {
    /** Where the two ends meet: a cell, and the gap that it lies in if any, whose opening only the total includes. */
    record Cut(int v, int h, int gap, int costBefore, int costAfter, int total) {}

    private static final int MOST_CELLS = (1 << 29) - 1;
    private static final long CELLS_PER_LAUNCH = 1L << 26;
    private static final int MOST_STEPS_PER_LAUNCH = 1 << 14;

    private final Penalties penalties;
    private final Tasks tasks;
    private final Piece[] ends;
    /** The cost of the alignments that the two ends would show by meeting. */
    private final int total;
    private final int steps;
    private final int rowsPerEnd;
    private final int low;
    private final int width;
    private final int[] cells;

    private Sweep(Penalties penalties, int rowsPerEnd, Tasks tasks, Piece[] ends, int total, int steps, int low,
            int high) {
        this.penalties = penalties;
        this.tasks = tasks;
        this.ends = ends;
        this.total = total;
        this.steps = steps;
        this.rowsPerEnd = rowsPerEnd;
        this.low = low - 1;
        this.width = high - low + 3;
        if (2L * rowsPerEnd * width > MOST_CELLS) {
            throw new InputException("the wavefronts of a pair of " + ends[0].m() + " and " + ends[0].n()
                    + " letters would take over 2 GB; force another --algorithm");
        }
        this.cells = new int[2 * rowsPerEnd * width];
        Arrays.fill(cells, WavefrontKernel.UNREACHED);
    }

    /** The wavefronts of cost 0, which must be advanced before they can meet. */
    static Sweep start(Penalties penalties, int rowsPerEnd, Tasks tasks, Piece piece, Piece mirrored) {
        Sweep sweep = new Sweep(penalties, rowsPerEnd, tasks, new Piece[] {piece, mirrored}, -1, 0, 0, 0);
        for (int end = 0; end < 2; end++) {
            Piece from = sweep.ends[end];
            sweep.cells[sweep.row(end, Piece.NO_GAP, 0)] = tasks.letters.matchesFrom(from, 0, 0);
            if (from.firstGap() != Piece.NO_GAP) {
                sweep.cells[sweep.row(end, from.firstGap(), 0)] = 0;
            }
        }
        return sweep;
    }

    int total() {
        return total;
    }

    /** Advances until the ends would meet at this total, leaving out what cannot be part of an alignment in budget. */
    Sweep advancedTo(int wanted, int budget, Form form, Engine engine) {
        Sweep sweep = this;
        while (sweep.total < wanted) {
            long affordable = Math.min(CELLS_PER_LAUNCH * engine.threads() / sweep.width, MOST_STEPS_PER_LAUNCH);
            sweep = sweep.prepare((int) Math.min(wanted, sweep.total + 1 + affordable), budget);
            form.advance(sweep, engine);
        }
        return sweep;
    }

    /** A copy with room to advance, and the tasks that have a kernel do so. */
    Sweep prepare(int newTotal, int budget) {
        Piece piece = ends[0];
        // A gap that is open at the far end is charged for opening until the ends meet.
        int allowed = budget + penalties.open();
        int reach = costOf(1, newTotal) / penalties.extend();
        int slack = (allowed - lastCost(0) + penalties.scope()) / penalties.extend() + 1;
        int newLow = (int) Math.max(Math.max(-reach, -piece.m()), (long) piece.lastDiagonal() - slack);
        int newHigh = (int) Math.min(Math.min(reach, piece.n()), (long) piece.lastDiagonal() + slack);
        int newSteps = Math.max(costOf(0, newTotal) - lastCost(0), costOf(1, newTotal) - lastCost(1));
        Sweep next = new Sweep(penalties, rowsPerEnd, tasks, ends, newTotal, newSteps, newLow, newHigh);
        int from = Math.max(low, next.low);
        int shared = Math.min(low + width, next.low + next.width) - from;
        for (int row = 0; row < 2 * rowsPerEnd; row++) {
            System.arraycopy(cells, row * width + from - low, next.cells, row * next.width + from - next.low, shared);
        }
        tasks.clear();
        for (int end = 0; end < 2; end++) {
            int row = tasks.add(ends[end], newLow, newHigh, allowed, newSteps);
            tasks.table[row + Tasks.FIRST_COST] = lastCost(end) + 1;
            tasks.table[row + Tasks.LAST_COST] = next.lastCost(end);
        }
        return next;
    }

    /** The backward end runs ahead by a scope, since no alignment need have a cell at exactly half its cost. */
    private int costOf(int end, int ofTotal) {
        return ofTotal < 0 ? 0 : end == 0 ? ofTotal / 2 : ofTotal - ofTotal / 2 + penalties.scope() - 1;
    }

    /** Where diagonal 0 is, or would be, in an end's row for a cost. */
    private int row(int end, int gap, int cost) {
        int ring = penalties.scope() + 1;
        int row = gap == Piece.NO_GAP ? cost % ring
                : ring + (gap == Cigar.INSERTION ? penalties.gapRows() : 0) + cost % penalties.gapRows();
        return (end * rowsPerEnd + row) * width - low;
    }

    /** A cell on an alignment that costs no more than the total, or null if there is no such alignment. */
    Cut meeting() {
        int half = lastCost(0);
        Cut cut = null;
        for (int cost = half; cut == null && cost >= 0 && cost > half - penalties.scope(); cost--) {
            cut = meeting(Piece.NO_GAP, cost);
        }
        // With a free opening, any cell of a gap would have served above.
        int lastInGap = penalties.open() == 0 ? half : half - penalties.extend();
        for (int cost = half; cut == null && cost >= 0 && cost > lastInGap; cost--) {
            cut = meeting(Cigar.DELETION, cost);
            cut = cut != null ? cut : meeting(Cigar.INSERTION, cost);
        }
        return cut;
    }

    private Cut meeting(int gap, int cost) {
        Piece piece = ends[0];
        int opening = gap == Piece.NO_GAP ? 0 : penalties.open();
        int forward = row(0, gap, cost);
        int backward = row(1, gap, total - cost + opening) + piece.lastDiagonal();
        int last = Math.min(high(), piece.lastDiagonal() - low());
        for (int k = Math.max(low(), piece.lastDiagonal() - high()); k <= last; k++) {
            int ahead = cells[forward + k];
            int behind = cells[backward - k];
            if (ahead >= piece.n() - behind && ahead >= 0 && behind >= 0) {
                int h = Math.min(ahead, Math.min(piece.n(), piece.m() + k));
                return new Cut(h - k, h, gap, cost - opening, total - cost, total);
            }
        }
        return null;
    }

    /** The cost of the cheapest alignment that runs from a wavefront to the far end with no further match. */
    long upperBound() {
        Piece piece = ends[0];
        long best = Long.MAX_VALUE;
        for (int end = 0; end < 2; end++) {
            int row = row(end, Piece.NO_GAP, lastCost(end));
            for (int k = low(); k <= high(); k++) {
                long left = Math.max(0, Math.min(piece.n(), piece.m() + k) - (long) cells[row + k]);
                long cost = lastCost(end) + left * penalties.mismatch() + penalties.gap(piece.lastDiagonal() - k);
                best = cells[row + k] < 0 ? best : Math.min(best, cost);
            }
        }
        return best;
    }

    /** The whole cost, if the rest of the piece is like what the ends have covered. */
    double forecast() {
        long covered = 1;
        for (int end = 0; end < 2; end++) {
            int row = row(end, Piece.NO_GAP, lastCost(end));
            long furthest = 0;
            for (int k = low(); k <= high(); k++) {
                furthest = Math.max(furthest, 2L * cells[row + k] - k);
            }
            covered += furthest;
        }
        return (double) total * (ends[0].m() + ends[0].n()) / covered;
    }

    /** The two ends. */
    public Tasks tasks() {
        return tasks;
    }

    /** The rows of end 0, and then those of end 1. */
    public int[] cells() {
        return cells;
    }

    /** The cells in a row: the diagonals of the tasks' band, and one more on each side. */
    public int width() {
        return width;
    }

    /** The most wavefronts that the tasks ask for from either end. */
    public int steps() {
        return steps;
    }

    private int low() {
        return low + 1;
    }

    private int high() {
        return low + width - 2;
    }

    private int lastCost(int end) {
        return costOf(end, total);
    }
}
