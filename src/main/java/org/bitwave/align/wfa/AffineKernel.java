package org.bitwave.align.wfa;

import org.bitwave.device.Grid;
import org.bitwave.sequence.Cigar;
import org.bitwave.wavefront.Penalties;
import org.bitwave.wavefront.Tasks;
import org.bitwave.wavefront.WavefrontKernel;

/**
 * The step to the next gap-affine wavefront (Marco-Sola et al., 2021; Edmiston et al., 2024), with mismatch x, opening
 * o and extension e. D ends in a deletion, I in an insertion, and M in anything:
 *
 * <pre>
 * D[s][k] = max(M[s-o-e][k-1], D[s-e][k-1]) + 1
 * I[s][k] = max(M[s-o-e][k+1], I[s-e][k+1])
 * M[s][k] = max(M[s-x][k] + 1, D[s][k], I[s][k], M[s-1][k]), and then extended
 * </pre>
 *
 * <p>The last term is not in the papers. With it, every diagonal in reach has an offset at every cost, so extension
 * needs no test for a missing one. M, D and I are rings of rows, one after another, and cost s is in row s of each.
 */
abstract class AffineKernel extends WavefrontKernel {
    final int[] rows;
    final int mismatch;
    final int open;
    final int extension;
    final int gapRows;

    AffineKernel(Grid grid, Tasks work, Penalties penalties, int[] rows) {
        super(grid, work);
        this.rows = rows;
        this.mismatch = penalties.mismatch();
        this.open = penalties.open();
        this.extension = penalties.extend();
        this.gapRows = penalties.gapRows();
    }

    /**
     * Computes and extends a member's share of the wavefronts of cost s.
     *
     * @param origin where diagonal 0 is in the first row
     * @param width the cells in a row
     * @param ring the rows of M
     * @param row s modulo {@code ring}
     * @param gapRow s modulo {@link #gapRows}
     */
    final void step(int task, int s, int origin, int width, int ring, int row, int gapRow, int member) {
        int last = tasks[task + Tasks.N] - tasks[task + Tasks.M];
        int slack = (tasks[task + Tasks.BUDGET] - s + extension - 1) / extension;
        int low = max(max(tasks[task + Tasks.LOW], last - slack), -reach(task, s, Cigar.INSERTION));
        int high = min(min(tasks[task + Tasks.HIGH], last + slack), reach(task, s, Cigar.DELETION));

        int to = origin + row * width;
        int previous = origin + back(row, 1, ring) * width;
        int mismatched = origin + back(row, mismatch, ring) * width;
        int opened = origin + back(row, open + extension, ring) * width;
        int deletions = origin + (ring + gapRow) * width;
        int extended = origin + (ring + back(gapRow, extension, gapRows)) * width;
        int toInsertions = gapRows * width;
        int shift = tasks[task + Tasks.SHIFT];
        // Constant arguments let a CPU's compiler vectorise the one loop and shorten the other.
        if (members == 1 && shift == BASES) {
            next(task, to, previous, mismatched, opened, deletions, extended, toInsertions, low, high, 1);
            extend(task, to, low, high, BASES, 1);
        } else {
            next(task, to, previous, mismatched, opened, deletions, extended, toInsertions, low + member, high,
                    members);
            extend(task, to, low + member, high, shift, members);
        }
    }

    /** The length of the longest gap from the start that costs no more than s. */
    private int reach(int task, int s, int gap) {
        int opening = tasks[task + Tasks.FIRST_GAP] == gap ? 0 : open;
        return max(s - opening, 0) / extension;
    }

    /** The row so many before another in a ring. */
    final int back(int row, int by, int ring) {
        return row >= by ? row - by : row - by + ring;
    }

    void next(int task, int to, int previous, int mismatched, int opened, int deletions, int extended,
            int toInsertions, int low, int high, int stride) {
        int m = tasks[task + Tasks.M];
        int n = tasks[task + Tasks.N];
        for (int k = low; k <= high; k += stride) {
            int deletion = max(rows[opened + k - 1], rows[extended + k - 1]) + 1;
            int insertion = max(rows[opened + k + 1], rows[extended + toInsertions + k + 1]);
            int best = max(max(rows[mismatched + k] + 1, rows[previous + k]), max(deletion, insertion));
            rows[deletions + k] = deletion;
            rows[deletions + toInsertions + k] = insertion;
            rows[to + k] = min(best, min(n, m + k));
        }
    }

    private void extend(int task, int row, int low, int high, int shift, int stride) {
        int queryAt = tasks[task + Tasks.QUERY_AT];
        int targetAt = tasks[task + Tasks.TARGET_AT];
        for (int k = low; k <= high; k += stride) {
            int h = rows[row + k];
            rows[row + k] = h + matches(queryAt + (h - k), targetAt + h, shift, task);
        }
    }
}
