package org.bitwave.search.myers;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.search.core.LaneKernel;
import org.bitwave.search.core.Launch;

/** Myers' search in lanes. The names are those of {@link MyersKernel}. */
class MyersLaneKernel extends LaneKernel {
    /** For each slot and word, Pv of every lane and then Mv. */
    protected final int[] state;
    @PrivateMemorySpace(LANES)
    protected final int[] plus = new int[LANES];
    @PrivateMemorySpace(LANES)
    protected final int[] minus = new int[LANES];
    /** The last row's value before the chunk. */
    @PrivateMemorySpace(LANES)
    protected final int[] score = new int[LANES];
    /** The least that the last row's value has changed by, at any column of the chunk. */
    @PrivateMemorySpace(LANES)
    protected final int[] dip = new int[LANES];

    MyersLaneKernel(Grid grid, Launch launch) {
        super(grid, launch);
        this.state = new int[grid.slots() * (launch.tasks().words() + 1) * 2 * LANES];
    }

    @Override
    protected final void compute(int item, int slot) {
        // A spare word keeps slots off each other's cache lines.
        int saved = slot * (words + 1) * 2 * LANES;
        for (int lane = 0; lane < LANES; lane++) {
            int pattern = taskPatterns[item * LANES + lane];
            score[lane] = lengthOf(pattern);
            plus[lane] = 0;
            minus[lane] = 0;
            for (int word = 0; word < words; word++) {
                state[saved + 2 * word * LANES + lane] = bitsAfter(pattern, 0, word);
                state[saved + (2 * word + 1) * LANES + lane] = 0;
            }
        }
        int stop = columns;
        for (int column = 0; column < stop; column += CHUNK) {
            for (int word = 0; word < words; word++) {
                loadMasks(item, word, column);
                advance(saved + 2 * word * LANES);
            }
            if (finishChunk(item, column) && overflowed()) {
                stop = 0;
            }
        }
    }

    /** Takes one word of every lane through the chunk in {@link #eq}. */
    protected void advance(int saved) {
        int[] pvs = new int[LANES];
        int[] mvs = new int[LANES];
        int[] ups = new int[LANES];
        int[] downs = new int[LANES];
        int[] changes = new int[LANES];
        int[] dips = new int[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            pvs[lane] = state[saved + lane];
            mvs[lane] = state[saved + LANES + lane];
            ups[lane] = plus[lane];
            downs[lane] = minus[lane];
            changes[lane] = 0;
            dips[lane] = 1;
        }
        for (int column = 0; column < CHUNK; column++) {
            for (int lane = 0; lane < LANES; lane++) {
                int pv = pvs[lane];
                int minusIn = downs[lane] >>> 31;
                int xv = eq[column * LANES + lane] | mvs[lane];
                int matched = eq[column * LANES + lane] | minusIn;
                int xh = ((int) ((long) (matched & pv) + pv) ^ pv) | matched;
                int ph = mvs[lane] | ~(xh | pv);
                int mh = pv & xh;
                int plusOut = ph >>> 31;
                int minusOut = mh >>> 31;
                ph = ph << 1 | ups[lane] >>> 31;
                pvs[lane] = (mh << 1 | minusIn) | ~(xv | ph);
                mvs[lane] = ph & xv;
                ups[lane] = ups[lane] << 1 | plusOut;
                downs[lane] = downs[lane] << 1 | minusOut;
                int change = changes[lane] + plusOut - minusOut;
                changes[lane] = change;
                dips[lane] = change < dips[lane] ? change : dips[lane];
            }
        }
        for (int lane = 0; lane < LANES; lane++) {
            plus[lane] = ups[lane];
            minus[lane] = downs[lane];
            dip[lane] = dips[lane];
        }
        for (int lane = 0; lane < LANES; lane++) {
            state[saved + lane] = pvs[lane];
            state[saved + LANES + lane] = mvs[lane];
        }
    }

    /** Reports the chunk's ends, moves the scores past it, and says whether it had any. */
    private boolean finishChunk(int item, int column) {
        int least = maxErrors + 1;
        for (int lane = 0; lane < LANES; lane++) {
            int lowest = score[lane] + dip[lane];
            least = lowest < least ? lowest : least;
        }
        for (int lane = 0; lane < LANES && least <= maxErrors; lane++) {
            if (score[lane] + dip[lane] <= maxErrors) {
                reportLane(item * LANES + lane, column, score[lane], plus[lane], minus[lane]);
            }
        }
        for (int lane = 0; lane < LANES; lane++) {
            score[lane] = score[lane] + popcount(plus[lane]) - popcount(minus[lane]);
            plus[lane] = 0;
            minus[lane] = 0;
        }
        return least <= maxErrors;
    }

    private void reportLane(int task, int column, int before, int ups, int downs) {
        int distance = before;
        for (int step = 0; step < CHUNK; step++) {
            distance += (downs << step >> 31) - (ups << step >> 31);
            if (distance <= maxErrors) {
                reportColumn(task, column + step + 1, distance);
            }
        }
    }

    @Override
    protected final Object selfCheck(Engine engine) {
        return MyersFinder.check(engine);
    }
}
