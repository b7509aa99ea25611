package org.bitwave.align.wfa;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.sequence.Cigar;
import org.bitwave.wavefront.Penalties;
import org.bitwave.wavefront.Samples;
import org.bitwave.wavefront.Tasks;

/**
 * Gap-affine wavefronts with one work-group for each pair. For a backtrace the ring of M is long enough to keep every
 * wavefront. D and I are never kept: a gap's length is found by trying each in turn against M.
 */
class AffinePairKernel extends AffineKernel {
    private static final int GROUP_SIZE = 64;
    private static final int SEARCHING = -3;

    final int scope;
    final int slotLength;
    final int[] edits;

    AffinePairKernel(Grid grid, Tasks work, Engine engine, Penalties penalties, int slotLength) {
        super(grid, work, engine, penalties, work.intScratch((long) slotLength * grid.slots()));
        this.scope = penalties.scope();
        this.slotLength = slotLength;
        this.edits = work.edits();
    }

    static void solve(Tasks work, Penalties penalties, Engine engine) {
        int otherRows = penalties.scope() + 2 + 2 * penalties.gapRows();
        int slotLength = Math.toIntExact(work.largestHistory() + (long) otherRows * (work.widest() + 2));
        Grid grid = engine.groups(work.count(), GROUP_SIZE, (long) Integer.BYTES * slotLength);
        engine.run(usesTwin(work, engine) ? new Twin(grid, work, engine, penalties, slotLength)
                : new AffinePairKernel(grid, work, engine, penalties, slotLength));
    }

    @Override
    protected void compute(int item, int slot, int member) {
        int task = item * Tasks.COLUMNS;
        int width = tasks[task + Tasks.HIGH] - tasks[task + Tasks.LOW] + 3;
        int ring = max(tasks[task + Tasks.TRACE_UP_TO], 0) + scope + 2;
        int base = slot * slotLength;
        int origin = base + 1 - tasks[task + Tasks.LOW];
        // The rows at the end of the ring stand for negative costs. The others are cleared a step before their use.
        clear(base, width, member);
        clear(base + (ring - scope) * width, (scope + 2 * gapRows) * width, member);
        globalBarrier();

        int s = -1;
        int row = -1;
        int gapRow = -1;
        int cost = SEARCHING;
        // A loop that might be skipped would make its barrier conditional, which some compilers get wrong.
        do {
            s++;
            row = row + 1 < ring ? row + 1 : 0;
            gapRow = gapRow + 1 < gapRows ? gapRow + 1 : 0;
            clear(base + (row + 1) * width, s + 1 < ring - scope ? width : 0, member);
            if (s > 0) {
                step(task, s, origin, width, ring, row, gapRow, member);
            } else if (member == 0) {
                start(task, origin, width, ring);
            }
            globalBarrier();
            cost = outcome(task, origin + row * width, s);
        } while (cost == SEARCHING);
        if (member == 0) {
            tasks[task + Tasks.COST] = cost;
            if (cost >= 0 && cost <= tasks[task + Tasks.TRACE_UP_TO]) {
                backtrace(task, cost, origin, width);
            }
        }
    }

    private void clear(int from, int count, int member) {
        if (members == 1) {
            for (int i = from; i < from + count; i++) {
                rows[i] = UNREACHED;
            }
        } else {
            for (int j = from + member; j < from + count; j += members) {
                rows[j] = UNREACHED;
            }
        }
    }

    private void start(int task, int origin, int width, int ring) {
        rows[origin] = slide(task, 0, 0);
        if (tasks[task + Tasks.FIRST_GAP] == Cigar.DELETION) {
            rows[origin + ring * width] = 0;
        }
        if (tasks[task + Tasks.FIRST_GAP] == Cigar.INSERTION) {
            rows[origin + (ring + gapRows) * width] = 0;
        }
    }

    /** The task's answer after the wavefront of cost s, if it has one yet. Every member finds the same. */
    private int outcome(int task, int row, int s) {
        int n = tasks[task + Tasks.N];
        if (rows[row + n - tasks[task + Tasks.M]] >= n) {
            return s;
        }
        if (s == tasks[task + Tasks.BUDGET]) {
            return tasks[task + Tasks.LAST_GAP] != 0 ? s : Tasks.OVER_BUDGET;
        }
        if (s != tasks[task + Tasks.CHECK_AT]) {
            return SEARCHING;
        }
        int furthest = 0;
        for (int k = tasks[task + Tasks.LOW]; k <= tasks[task + Tasks.HIGH]; k++) {
            furthest = max(furthest, rows[row + k]);
        }
        return furthest < tasks[task + Tasks.CHECK_OFFSET] ? Tasks.GAVE_UP : SEARCHING;
    }

    /** Walks back from the last cell, preferring a match, then a mismatch, then the shortest gap. */
    private void backtrace(int task, int cost, int origin, int width) {
        int at = tasks[task + Tasks.EDITS_AT];
        int v = tasks[task + Tasks.M];
        int h = tasks[task + Tasks.N];
        int s = cost;
        int run = 0;
        if (tasks[task + Tasks.LAST_GAP] != 0) {
            run = gapBefore(task, s, v, h, tasks[task + Tasks.LAST_GAP], origin, width);
            s += run != 0 ? open : 0;
        }
        while (v + h > 0) {
            if (run == 0) {
                run = runBefore(task, s, v, h, origin, width);
            }
            int operation = run & 3;
            int length = run >> 2;
            v -= operation != Cigar.DELETION ? length : 0;
            h -= operation != Cigar.INSERTION ? length : 0;
            s -= operation >= Cigar.INSERTION ? open + length * extension : operation * mismatch;
            edits[at] = run;
            at++;
            run = 0;
        }
        tasks[task + Tasks.EDIT_COUNT] = at - tasks[task + Tasks.EDITS_AT];
    }

    /** The CIGAR run that leads to a cell of cost s. */
    private int runBefore(int task, int s, int v, int h, int origin, int width) {
        if (h == 0) {
            return (v << 2) | Cigar.INSERTION;
        }
        if (v == 0) {
            return (h << 2) | Cigar.DELETION;
        }
        int matched = matchesBefore(task, v, h);
        if (matched > 0) {
            return (matched << 2) | Cigar.MATCH;
        }
        if (offset(task, s - mismatch, h - v, origin, width) >= h - 1) {
            return (1 << 2) | Cigar.MISMATCH;
        }
        return gapBefore(task, s - open, v, h, 0, origin, width);
    }

    /** The shortest gap, of either operation or only of one, that reaches a cell within s if opened free; or 0. */
    private int gapBefore(int task, int s, int v, int h, int only, int origin, int width) {
        int longestDeletion = only != Cigar.INSERTION ? h : 0;
        int longestInsertion = only != Cigar.DELETION ? v : 0;
        for (int length = 1; length * extension <= s; length++) {
            int before = s - length * extension;
            if (length <= longestDeletion && offset(task, before, h - v - length, origin, width) >= h - length) {
                return (length << 2) | Cigar.DELETION;
            }
            if (length <= longestInsertion && offset(task, before, h - v + length, origin, width) >= h) {
                return (length << 2) | Cigar.INSERTION;
            }
        }
        return 0;
    }

    private int offset(int task, int s, int k, int origin, int width) {
        if (min(s, min(k - tasks[task + Tasks.LOW], tasks[task + Tasks.HIGH] - k)) < 0) {
            return UNREACHED;
        }
        return rows[origin + s * width + k];
    }

    private int matchesBefore(int task, int v, int h) {
        int shift = tasks[task + Tasks.SHIFT];
        int query = tasks[task + Tasks.QUERY_AT] + v - (WINDOW_BITS >> shift);
        int target = tasks[task + Tasks.TARGET_AT] + h - (WINDOW_BITS >> shift);
        int room = min(v, h);
        int run = 0;
        int end = room;
        while (run < end) {
            long unequal = window(query - run, shift) ^ window(target - run, shift);
            unequal = (unequal >> (64 - WINDOW_BITS)) | (1L << WINDOW_BITS);
            // The trailing zeros.
            int equal = 63 - (int) clz(unequal & -unequal);
            run += equal >> shift;
            end = equal < WINDOW_BITS ? 0 : room;
        }
        return min(run, room);
    }

    @Override
    protected Object selfCheck(Engine engine) {
        Tasks sample = Samples.tasks(Samples.AFFINE);
        solve(sample, Samples.AFFINE, engine);
        return sample.answers();
    }

    /** The Vector API twin. */
    private static final class Twin extends AffinePairKernel {
        Twin(Grid grid, Tasks work, Engine engine, Penalties penalties, int slotLength) {
            super(grid, work, engine, penalties, slotLength);
        }

        @Override
        void stepInLanes(int task, int to, int previous, int mismatched, int opened, int deletions, int extended,
                int toInsertions, int low, int high) {
            VectorAffineStep.step(this, task, to, previous, mismatched, opened, deletions, extended, toInsertions, low,
                    high);
        }
    }
}
