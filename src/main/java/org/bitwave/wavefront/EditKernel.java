package org.bitwave.wavefront;

import org.bitwave.device.Grid;

/**
 * The step from one edit-distance wavefront to the next, in local memory (Aguado-Puig et al., 2022). A cell is an
 * offset shifted left by {@link #listBits()}, with a list of its latest edits below. One maximum so picks both the
 * furthest offset and the list that goes with it.
 */
public abstract class EditKernel extends WavefrontKernel {
    /** The code of a mismatch in a list. The highest code wins a tie. Each is 4 less its CIGAR operation. */
    protected static final int MISMATCH = 3;
    /** The code of a letter only in the query. */
    protected static final int INSERTION = 2;
    /** The code of a letter only in the target. */
    protected static final int DELETION = 1;

    /** Two wavefronts, which take turns as the source. */
    @Local
    protected final int[] rows;

    /** Makes room for two rows of so many cells, a number that must be the same in every launch of a class. */
    protected EditKernel(Grid grid, Tasks work, int rowLength) {
        super(grid, work);
        this.rows = new int[2 * rowLength];
    }

    /** The bits of a cell that hold its list: a constant. */
    protected abstract int listBits();

    /**
     * Computes and extends a member's share of the diagonals from {@code low} to {@code high}.
     *
     * @param from where diagonal 0 of the source is in {@link #rows}, and {@code to} that of the result
     * @param place 1 shifted to where the new edit goes in a list, which place 1 starts afresh; 0 for no lists
     */
    protected final void step(int task, int from, int to, int low, int high, int place, int member) {
        int shift = tasks[task + Tasks.SHIFT];
        // Constant arguments let a CPU's compiler vectorise the one loop and shorten the other.
        if (members == 1 && shift == BASES) {
            next(task, from, to, low, high, place, 1);
            extend(task, to, low, high, BASES, 1);
        } else {
            next(task, from, to, low + member, high, place, members);
            extend(task, to, low + member, high, shift, members);
        }
    }

    /** Takes each diagonal's best of a deletion, a mismatch and an insertion, up to the edge of the table. */
    protected void next(int task, int from, int to, int low, int high, int place, int stride) {
        int m = tasks[task + Tasks.M];
        int n = tasks[task + Tasks.N];
        int letter = 1 << listBits();
        int kept = place == 1 ? -letter : -1;
        int deletion = letter + DELETION * place;
        int mismatch = letter + MISMATCH * place;
        int insertion = INSERTION * place;
        for (int k = low; k <= high; k += stride) {
            int best = max((rows[from + k - 1] & kept) + deletion,
                    max((rows[from + k] & kept) + mismatch, (rows[from + k + 1] & kept) + insertion));
            rows[to + k] = min(best, min(n, m + k) << listBits() | best & letter - 1);
        }
    }

    private void extend(int task, int row, int low, int high, int shift, int stride) {
        int queryAt = tasks[task + Tasks.QUERY_AT];
        int targetAt = tasks[task + Tasks.TARGET_AT];
        for (int k = low; k <= high; k += stride) {
            int cell = rows[row + k];
            int h = cell >> listBits();
            rows[row + k] = cell + (matches(queryAt + (h - k), targetAt + h, shift, task) << listBits());
        }
    }
}
