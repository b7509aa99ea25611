package org.bitwave.search.shiftor;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.SearchItemKernel;

/**
 * The automata of {@link ShiftOrLaneKernel} with one task to a work-item, a column at a time: the GPU's shape, and the
 * JVM's when it has no vectors.
 */
final class ShiftOrTaskKernel extends SearchItemKernel {
    /** Each word's N, then R for each level and word. */
    private final int[] state;
    private final int slotStep;
    private final int entryStep;

    /** Slots that run in step, as on a GPU, are interleaved; others are kept a cache line apart. */
    ShiftOrTaskKernel(Grid grid, Launch launch, int intsPerTask, boolean interleaved) {
        super(grid, launch);
        this.slotStep = interleaved ? 1 : intsPerTask + 32;
        this.entryStep = interleaved ? grid.slots() : 1;
        this.state = new int[grid.slots() * (interleaved ? intsPerTask : slotStep)];
    }

    @Override
    protected void compute(int item, int slot) {
        int pattern = taskPatterns[item];
        int saved = slot * slotStep;
        for (int at = 0; at < (maxErrors + 1) * words; at++) {
            state[(words + at) * entryStep + saved] = bitsAfter(pattern, (at / words) & indels, at % words);
        }
        int stride = strides[pattern];
        int stop = overflowed() ? 0 : lastEndOf(item) - taskStarts[item];
        for (int column = 0; column < stop; column++) {
            int row = bases[pattern] + classOf[text[taskStarts[item] + column] & 0xFF] * stride;
            // A hit at one level is a hit at all above it, so the levels without one count the distance.
            int distance = 0;
            for (int level = 0; level <= maxErrors; level++) {
                distance -= advance(level, row, classes * stride, saved) >> 31;
            }
            if (distance <= maxErrors) {
                reportColumn(item, column + 1, distance);
            }
        }
    }

    /** Takes one level through one column, and returns its last word. */
    private int advance(int level, int row, int wordStep, int saved) {
        int oldTop = 0;
        int bothTop = 0;
        int now = 0;
        for (int word = 0; word < words; word++) {
            int at = ((level + 1) * words + word) * entryStep + saved;
            int old = state[at];
            now = old << 1 | oldTop | ~masks[row + word * wordStep];
            if (level > 0) {
                now &= state[word * entryStep + saved];
            }
            int both = old & (now | ~indels);
            state[word * entryStep + saved] = (old | ~indels) & (both << 1 | bothTop);
            state[at] = now;
            oldTop = old >>> 31;
            bothTop = both >>> 31;
        }
        return now;
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return ShiftOrFinder.check(engine);
    }
}
