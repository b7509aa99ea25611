package org.bitwave.search.shiftor;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.search.core.LaneKernel;
import org.bitwave.search.core.Launch;

/**
 * Shift-Or (Baeza-Yates and Gonnet, 1992) and its extension to errors (Wu and Manber, 1992), in lanes.
 *
 * <p>Bit i of level d's state R is ZERO if the pattern's first i + 1 letters end here with at most d errors. Each
 * column does {@code R = (R << 1 | M) & N}. M has ones where the letter does not match, and N comes from the level
 * below: {@code old & (old & new) << 1} with edits, and {@code old << 1} with mismatches alone.
 */
class ShiftOrLaneKernel extends LaneKernel {
    /** For each slot and level: R of each word, then the two carries into the next word, all in lanes. */
    protected final int[] state;
    /** N for each column of the chunk, which each level replaces with the next one's. */
    @PrivateMemorySpace(CHUNK * LANES)
    protected final int[] allowed = new int[CHUNK * LANES];
    /** A zero for each column of the chunk, first column highest, at which the last level run has a hit. */
    @PrivateMemorySpace(LANES)
    protected final int[] missed = new int[LANES];

    ShiftOrLaneKernel(Grid grid, Launch launch, int intsPerTask) {
        super(grid, launch);
        this.state = new int[grid.slots() * intsPerTask * LANES];
    }

    @Override
    protected final void compute(int item, int slot) {
        int levelStep = (words + 2) * LANES;
        int saved = slot * (maxErrors + 1) * levelStep;
        for (int level = 0; level <= maxErrors; level++) {
            for (int at = 0; at < words * LANES; at++) {
                state[saved + level * levelStep + at] =
                        bitsAfter(taskPatterns[item * LANES + at % LANES], level & indels, at / LANES);
            }
        }
        int stop = columns;
        for (int column = 0; column < stop; column += CHUNK) {
            for (int word = 0; word < words; word++) {
                loadMasks(item, word, column);
                for (int level = 0; level <= maxErrors; level++) {
                    advance(saved + level * levelStep, word, level == 0 ? -1 : 0);
                }
            }
            int everywhere = -1;
            for (int lane = 0; lane < LANES; lane++) {
                everywhere &= missed[lane];
            }
            if (everywhere != -1) {
                reportChunk(item, column, saved, levelStep);
                stop = overflowed() ? 0 : stop;
            }
        }
    }

    /** Takes one word of one level through the chunk. {@code lowest} is all ones for the level that has no N. */
    protected void advance(int level, int word, int lowest) {
        int[] rs = new int[LANES];
        int[] oldTops = new int[LANES];
        int[] bothTops = new int[LANES];
        int carried = word == 0 ? 0 : -1;
        int mismatchesOnly = ~indels;
        for (int lane = 0; lane < LANES; lane++) {
            rs[lane] = state[level + word * LANES + lane];
            oldTops[lane] = state[level + words * LANES + lane] & carried;
            bothTops[lane] = state[level + (words + 1) * LANES + lane] & carried;
        }
        for (int column = 0; column < CHUNK; column++) {
            for (int lane = 0; lane < LANES; lane++) {
                int old = rs[lane];
                int now = (old << 1 | oldTops[lane] >>> 31 | ~eq[column * LANES + lane])
                        & (allowed[column * LANES + lane] | lowest);
                int both = old & (now | mismatchesOnly);
                allowed[column * LANES + lane] = (old | mismatchesOnly) & (both << 1 | bothTops[lane] >>> 31);
                oldTops[lane] = oldTops[lane] << 1 | old >>> 31;
                bothTops[lane] = bothTops[lane] << 1 | both >>> 31;
                rs[lane] = now;
            }
        }
        for (int lane = 0; lane < LANES; lane++) {
            missed[lane] = oldTops[lane] << 1 | rs[lane] >>> 31;
        }
        for (int lane = 0; lane < LANES; lane++) {
            state[level + word * LANES + lane] = rs[lane];
        }
        for (int lane = 0; lane < LANES; lane++) {
            state[level + words * LANES + lane] = oldTops[lane];
            state[level + (words + 1) * LANES + lane] = bothTops[lane];
        }
    }

    private void reportChunk(int item, int column, int saved, int levelStep) {
        for (int lane = 0; lane < LANES; lane++) {
            int pending = ~missed[lane];
            for (int level = 0; pending != 0; level++) {
                int lastWord = saved + level * levelStep + (words - 1) * LANES + lane;
                int found = pending & ~(state[lastWord + LANES] << 1 | state[lastWord] >>> 31);
                pending &= ~found;
                while (found != 0) {
                    int step = clz(found);
                    found &= ~(1 << (31 - step));
                    reportColumn(item * LANES + lane, column + step + 1, level);
                }
            }
        }
    }

    @Override
    protected final Object selfCheck(Engine engine) {
        return ShiftOrFinder.check(engine);
    }
}
