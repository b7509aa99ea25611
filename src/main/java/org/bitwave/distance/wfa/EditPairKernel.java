package org.bitwave.distance.wfa;

import org.bitwave.device.Engine;
import org.bitwave.device.Shape;
import org.bitwave.wavefront.EditKernel;
import org.bitwave.wavefront.Penalties;
import org.bitwave.wavefront.Samples;
import org.bitwave.wavefront.Tasks;
import org.bitwave.wavefront.VectorEditStep;

/**
 * Aguado-Puig et al. (2022): one work-group for each pair, two wavefronts in local memory, and the backtrace riding on
 * the offsets. A cell's list holds four edits. Full lists are put away in a history, at 2 bits a cell. A list tells
 * which diagonal it started on, and so where the list before it is.
 */
class EditPairKernel extends EditKernel {
    /** The most diagonals in a band. Two rows then fit the 32 KB of local memory that every device has. */
    static final int WIDEST = 4001;
    /** The longest sequence whose offsets leave room for a list. */
    static final int LONGEST = 1 << 22;

    private static final int LIST_BITS = 8;
    private static final int GROUP_SIZE = 64;
    private static final int SEARCHING = -3;

    final byte[] history;
    final int historyLength;
    final int[] edits;

    EditPairKernel(Tasks work, Engine engine, int widest) {
        super(engine.groups(work.count(), GROUP_SIZE, historyLength(work)), work, engine, widest + 2);
        this.historyLength = historyLength(work);
        this.history = work.byteScratch((long) historyLength * slots);
        this.edits = work.edits();
    }

    /** Launches the variant that suits the engine and the tasks. */
    static void solve(Tasks work, Engine engine) {
        if (engine.shape() == Shape.GPU && work.widest() <= NarrowEditPairKernel.NARROW) {
            engine.run(new NarrowEditPairKernel(work, engine));
        } else {
            engine.run(usesTwin(work, engine) ? new Twin(work, engine) : new EditPairKernel(work, engine, WIDEST));
        }
    }

    private static int historyLength(Tasks work) {
        return (int) (work.largestHistory() / 4);
    }

    @Override
    protected final int listBits() {
        return LIST_BITS;
    }

    @Override
    protected final void compute(int item, int slot, int member) {
        int task = item * Tasks.COLUMNS;
        int n = tasks[task + Tasks.N];
        int last = n - tasks[task + Tasks.M];
        int bandLow = tasks[task + Tasks.LOW];
        int bandHigh = tasks[task + Tasks.HIGH];
        int budget = tasks[task + Tasks.BUDGET];
        int traceUpTo = tasks[task + Tasks.TRACE_UP_TO];
        int width = bandHigh - bandLow + 1;
        // Where diagonal 0 is in the latest wavefront, in the other one, and in the next row of the history.
        int row = 1 - bandLow;
        int other = row + width + 2;
        int lists = slot * historyLength - bandLow;
        start(task, row, 2 * width + 4, member);
        localBarrier();

        int s = 0;
        int cost = outcome(task, row, s);
        while (cost == SEARCHING) {
            int from = row;
            row = other;
            other = from;
            int place = 1 << (2 * (s & 3));
            s++;
            int low = max(max(bandLow, -s), last - (budget - s));
            int high = min(min(bandHigh, s), last + (budget - s));
            step(task, from, row, low, high, place, member);
            if ((s & 3) == 0 && s <= traceUpTo) {
                putAway(row, lists, low + member, high);
                lists += width;
            }
            localBarrier();
            cost = outcome(task, row, s);
        }
        globalBarrier();
        if (member == 0) {
            tasks[task + Tasks.COST] = cost;
            if (cost >= 0 && cost <= traceUpTo) {
                backtrace(task, cost, rows[row + last], slot * historyLength - bandLow, width);
            }
        }
    }

    private void start(int task, int row, int cells, int member) {
        for (int i = member; i < cells; i += members) {
            rows[i] = UNREACHED;
        }
        if (row % members == member) {
            rows[row] = slide(task, 0, 0) << LIST_BITS;
        }
    }

    private void putAway(int row, int lists, int low, int high) {
        for (int k = low; k <= high; k += members) {
            history[lists + k] = (byte) rows[row + k];
        }
    }

    /** The task's answer after the wavefront of cost s, if it has one yet. Every member finds the same. */
    private int outcome(int task, int row, int s) {
        int n = tasks[task + Tasks.N];
        if ((rows[row + n - tasks[task + Tasks.M]] >> LIST_BITS) >= n) {
            return s;
        }
        if (s == tasks[task + Tasks.BUDGET]) {
            return Tasks.OVER_BUDGET;
        }
        if (s != tasks[task + Tasks.CHECK_AT]) {
            return SEARCHING;
        }
        int furthest = 0;
        for (int k = max(-s, tasks[task + Tasks.LOW]); k <= min(s, tasks[task + Tasks.HIGH]); k++) {
            furthest = max(furthest, rows[row + k]);
        }
        return (furthest >> LIST_BITS) < tasks[task + Tasks.CHECK_OFFSET] ? Tasks.GAVE_UP : SEARCHING;
    }

    private void backtrace(int task, int cost, int lastCell, int lists, int width) {
        int at = tasks[task + Tasks.EDITS_AT];
        int k = tasks[task + Tasks.N] - tasks[task + Tasks.M];
        int list = lastCell;
        for (int s = cost; s > 0; s--) {
            if ((s & 3) == 0) {
                list = history[lists + ((s >> 2) - 1) * width + k];
            }
            int code = (list >> (2 * ((s - 1) & 3))) & 3;
            // A CIGAR run of length 1.
            edits[at + cost - s] = 4 + (4 - code);
            // An insertion came from the diagonal above, a deletion from the one below.
            k += (code >> 1) - (code & 1);
        }
        tasks[task + Tasks.EDIT_COUNT] = cost;
    }

    @Override
    protected Object selfCheck(Engine engine) {
        Tasks sample = Samples.tasks(Penalties.EDITS);
        engine.run(new EditPairKernel(sample, engine, WIDEST));
        return sample.answers();
    }

    /** The Vector API twin. */
    private static final class Twin extends EditPairKernel {
        Twin(Tasks work, Engine engine) {
            super(work, engine, WIDEST);
        }

        @Override
        protected void stepInLanes(int task, int from, int to, int low, int high, int place) {
            VectorEditStep.step(this, task, from, to, low, high, place);
        }
    }
}
