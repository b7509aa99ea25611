package org.bitwave.wavefront;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;

/**
 * The step from one edit-distance wavefront to the next, in local memory (Aguado-Puig et al., 2022). A cell is an
 * offset shifted left by {@link #listBits()}, with a list of its latest edits below. One maximum so picks both the
 * furthest offset and the list that goes with it.
 *
 * <p>In a step, {@code from} is where diagonal 0 of the source is in {@link #rows}, and {@code to} that of the result.
 * {@code place} is 1 shifted to where the new edit goes in a list, which place 1 starts afresh, or 0 for no lists.
 */
public abstract class EditKernel extends WavefrontKernel {
    /** The code of a mismatch in a list. The highest code wins a tie. Each is 4 less its CIGAR operation. */
    static final int MISMATCH = 3;
    /** The code of a letter only in the query. */
    static final int INSERTION = 2;
    /** The code of a letter only in the target. */
    static final int DELETION = 1;

    /** Two wavefronts, which take turns as the source. */
    @Local
    protected final int[] rows;

    /** Makes room for two rows of so many cells, a number that must be the same in every launch of a class. */
    protected EditKernel(Grid grid, Tasks work, Engine engine, int rowLength) {
        super(grid, work, engine);
        this.rows = new int[2 * rowLength];
    }

    /** Computes and extends a member's share of the diagonals from {@code low} to {@code high}. */
    protected final void step(int task, int from, int to, int low, int high, int place, int member) {
        if (high - low + 1 >= leastForLanes) {
            stepInLanes(task, from, to, low, high, place);
        } else {
            for (int k = low + member; k <= high; k += members) {
                rows[to + k] = next(from + k, place);
            }
            extend(task, to, low + member, high);
        }
    }

    /** The best of a deletion, a mismatch and an insertion into the cell whose source is at this index. */
    private int next(int at, int place) {
        int letter = 1 << listBits();
        int kept = place == 1 ? -letter : -1;
        return max((rows[at - 1] & kept) + (letter + DELETION * place),
                max((rows[at] & kept) + (letter + MISMATCH * place), (rows[at + 1] & kept) + INSERTION * place));
    }

    /** A whole step for at least {@link #LANES} diagonals. The last lanes go back over some that are already done. */
    protected void stepInLanes(int task, int from, int to, int low, int high, int place) {
        int queryAt = tasks[task + Tasks.QUERY_AT];
        int targetAt = tasks[task + Tasks.TARGET_AT];
        int m = tasks[task + Tasks.M];
        int n = tasks[task + Tasks.N];
        int shift = tasks[task + Tasks.SHIFT];
        // The compiler can tell that private memory is not the letters, and only so will it vectorise.
        int[] cells = new int[LANES];
        for (int start = low; start <= high; start += LANES) {
            int first = min(start, high + 1 - LANES);
            int unfinished = 0;
            for (int lane = 0; lane < LANES; lane++) {
                int k = first + lane;
                int cell = next(from + k, place);
                int end = min(n, m + k);
                int h = min(cell >> listBits(), end);
                int equal = equalBits(queryAt + (h - k), targetAt + h, shift);
                cells[lane] = (min(h + (equal >> shift), end) << listBits()) | (cell & ((1 << listBits()) - 1));
                unfinished |= (equal / CHUNK_BITS) << lane;
            }
            for (int i = 0; i < LANES; i++) {
                rows[to + first + i] = cells[i];
            }
            if (unfinished != 0) {
                finish(task, to, first, unfinished);
            }
        }
    }

    @Override
    protected final int load(int at) {
        return rows[at];
    }

    @Override
    protected final void store(int at, int cell) {
        rows[at] = cell;
    }
}
