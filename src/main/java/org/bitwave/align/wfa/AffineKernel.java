package org.bitwave.align.wfa;

import org.bitwave.device.Engine;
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

    AffineKernel(Grid grid, Tasks work, Engine engine, Penalties penalties, int[] rows) {
        super(grid, work, engine);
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
        if (high - low + 1 >= leastForLanes) {
            stepInLanes(task, to, previous, mismatched, opened, deletions, extended, toInsertions, low, high);
        } else {
            next(to, previous, mismatched, opened, deletions, extended, toInsertions, low + member, high);
            extend(task, to, low + member, high);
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

    private void next(int to, int previous, int mismatched, int opened, int deletions, int extended, int toInsertions,
            int low, int high) {
        for (int k = low; k <= high; k += members) {
            int deletion = max(rows[opened + k - 1], rows[extended + k - 1]) + 1;
            int insertion = max(rows[opened + k + 1], rows[extended + toInsertions + k + 1]);
            rows[to + k] = max(max(rows[mismatched + k] + 1, rows[previous + k]), max(deletion, insertion));
            rows[deletions + k] = deletion;
            rows[deletions + toInsertions + k] = insertion;
        }
    }

    /** A whole step for at least {@link #LANES} diagonals. The last lanes go back over some that are already done. */
    void stepInLanes(int task, int to, int previous, int mismatched, int opened, int deletions, int extended,
            int toInsertions, int low, int high) {
        int queryAt = tasks[task + Tasks.QUERY_AT];
        int targetAt = tasks[task + Tasks.TARGET_AT];
        int m = tasks[task + Tasks.M];
        int n = tasks[task + Tasks.N];
        int shift = tasks[task + Tasks.SHIFT];
        // The compiler can tell that private memory is not the letters, and only so will it vectorise.
        int[] newD = new int[LANES];
        int[] newI = new int[LANES];
        int[] newM = new int[LANES];
        for (int start = low; start <= high; start += LANES) {
            int first = min(start, high + 1 - LANES);
            int unfinished = 0;
            for (int lane = 0; lane < LANES; lane++) {
                int k = first + lane;
                int deletion = max(rows[opened + k - 1], rows[extended + k - 1]) + 1;
                int insertion = max(rows[opened + k + 1], rows[extended + toInsertions + k + 1]);
                int end = min(n, m + k);
                int h = min(max(max(rows[mismatched + k] + 1, rows[previous + k]), max(deletion, insertion)), end);
                int equal = equalBits(queryAt + (h - k), targetAt + h, shift);
                newD[lane] = deletion;
                newI[lane] = insertion;
                newM[lane] = min(h + (equal >> shift), end);
                unfinished |= (equal / CHUNK_BITS) << lane;
            }
            for (int d = 0; d < LANES; d++) {
                rows[deletions + first + d] = newD[d];
            }
            for (int i = 0; i < LANES; i++) {
                rows[deletions + toInsertions + first + i] = newI[i];
            }
            for (int j = 0; j < LANES; j++) {
                rows[to + first + j] = newM[j];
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

    @Override
    protected final int listBits() {
        return 0;
    }
}
