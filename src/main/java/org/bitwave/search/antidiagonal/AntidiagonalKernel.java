package org.bitwave.search.antidiagonal;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.SearchGroupKernel;

/**
 * The search table by antidiagonals, over overlapping pieces of text and in local memory (Nakano; Man and others),
 * on the w-Shuffle schedule (Nunes, 2018).
 *
 * <p>Each row runs one column behind the row above. A warp of {@link #W} rows does W steps between barriers and then
 * hands the next warp W values at once, which is why that warp runs 2W - 1 columns behind. OpenCL has no shuffle, so
 * one work-item plays all the rows of a warp, and a shuffle is a read of the row above before that row moves on. A
 * group holds as many pieces as its warps have room for.
 *
 * <p>Values stop at one over the limit. A gap costs that much where only mismatches count.
 */
final class AntidiagonalKernel extends SearchGroupKernel {
    static final int W = 8;
    static final int WARPS = 256;
    static final int WARPS_PER_WORD = 32 / W;

    private final int tasks;
    /** Each row's latest value: {@code [lane * WARPS + warp]}. */
    @Local
    private final short[] left;
    /** The value above each row's latest, which is the next cell's diagonal. */
    @Local
    private final short[] above;
    /** What each warp's last row gave in this round and in the one before: {@code [(turn + step) * WARPS + warp]}. */
    @Local
    private final short[] outbox;

    AntidiagonalKernel(Grid grid, Launch launch) {
        super(grid, launch);
        this.tasks = launch.tasks().count();
        this.left = new short[W * WARPS];
        this.above = new short[W * WARPS];
        this.outbox = new short[2 * W * WARPS];
    }

    @Override
    protected void compute(int item, int slot, int member) {
        int warpsPerTask = words * WARPS_PER_WORD;
        int firstTask = item * (WARPS / warpsPerTask);
        int warps = min(WARPS / warpsPerTask, tasks - firstTask) * warpsPerTask;
        int steps = columns + (2 * W - 1) * (warpsPerTask - 1) + W - 1;
        for (int step = 0; step < steps; step += W) {
            for (int warp = member; warp < warps; warp += members) {
                int task = firstTask + warp / warpsPerTask;
                if (step == 0) {
                    begin(task, warp, warp % warpsPerTask);
                }
                runRound(task, warp, warp % warpsPerTask, step);
            }
            localBarrier();
        }
    }

    private int gapCost() {
        return indels != 0 ? 1 : maxErrors + 1;
    }

    /** Sets column 0. The rows before a pattern's first letter match everything, and stay 0. */
    private void begin(int task, int warp, int rank) {
        for (int lane = 0; lane < W; lane++) {
            int row = rank * W + lane + 1 - (-lengthOf(taskPatterns[task]) & 31);
            left[lane * WARPS + warp] = (short) min(max(0, row) * gapCost(), maxErrors + 1);
            above[lane * WARPS + warp] = (short) min(max(0, row - 1) * gapCost(), maxErrors + 1);
        }
    }

    /** Does W steps of the warp that is {@code rank} warps below the first of its task. */
    private void runRound(int task, int warp, int rank, int firstStep) {
        int stride = strides[taskPatterns[task]];
        int row = bases[taskPatterns[task]] + rank / WARPS_PER_WORD * classes * stride;
        int firstBit = rank % WARPS_PER_WORD * W;
        int start = taskStarts[task];
        int gap = gapCost();
        int turn = firstStep & W;
        for (int step = 0; step < W; step++) {
            int leading = firstStep + step - (2 * W - 1) * rank;
            for (int lane = min(W - 1, leading); lane >= max(0, leading - columns + 1); lane--) {
                int at = lane * WARPS + warp;
                int up = 0;
                if (lane > 0) {
                    up = left[at - WARPS];
                } else if (rank > 0) {
                    up = outbox[(W - turn + step) * WARPS + warp - 1];
                }
                int mask = masks[row + classOf[text[start + leading - lane] & 0xFF] * stride];
                int diagonal = above[at] + (~mask >> (firstBit + lane) & 1);
                int beside = left[at];
                left[at] = (short) min(min(diagonal, maxErrors + 1), min(up, beside) + gap);
                above[at] = (short) up;
            }
            int lowest = left[(W - 1) * WARPS + warp];
            outbox[(turn + step) * WARPS + warp] = (short) lowest;
            int done = leading - W + 2;
            if (lowest <= maxErrors && rank == words * WARPS_PER_WORD - 1 && done >= 1 && done <= columns) {
                reportColumn(task, done, lowest);
            }
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return AntidiagonalFinder.check(engine);
    }
}
