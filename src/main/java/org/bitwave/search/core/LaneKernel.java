package org.bitwave.search.core;

import org.bitwave.device.Grid;

/**
 * A CPU kernel whose item is a set of {@link Tasks}, one in each lane. It takes a chunk of columns through one word of
 * the patterns at a time, so that what passes from word to word is one bit a column, and fits an int.
 */
public abstract class LaneKernel extends SearchItemKernel {
    /** The tasks in an item. */
    protected static final int LANES = Tasks.SET;

    /** The masks of a chunk's letters: {@code eq[column * LANES + lane]}. */
    @PrivateMemorySpace(CHUNK * LANES)
    protected final int[] eq = new int[CHUNK * LANES];
    /** The tasks below this are in items whose lanes all read the same letters. */
    protected final int sharingText;

    /** Takes a grid with one item for each set of tasks. */
    protected LaneKernel(Grid grid, Launch launch) {
        super(grid, launch);
        this.sharingText = launch.tasks().sharingText();
    }

    /** Fills {@link #eq} for one word and the chunk that starts so many columns into the item's tasks. */
    protected final void loadMasks(int item, int word, int column) {
        int task = item * LANES;
        int stride = strides[taskPatterns[task]];
        int wordOffset = word * classes * stride;
        if (task < sharingText) {
            loadAcrossPatterns(bases[taskPatterns[task]] + wordOffset, stride, taskStarts[task] + column);
        } else {
            for (int lane = 0; lane < LANES; lane++) {
                loadLane(lane, bases[taskPatterns[task + lane]] + wordOffset, stride, taskStarts[task + lane] + column);
            }
        }
    }

    /** Fills {@link #eq} where the lanes have one text and neighbouring patterns. */
    protected void loadAcrossPatterns(int row, int stride, int at) {
        for (int column = 0; column < CHUNK; column++) {
            int from = row + classOf[text[at + column] & 0xFF] * stride;
            for (int lane = 0; lane < LANES; lane++) {
                eq[column * LANES + lane] = masks[from + lane];
            }
        }
    }

    /** Fills one lane of {@link #eq}. */
    protected final void loadLane(int lane, int row, int stride, int at) {
        for (int column = 0; column < CHUNK; column++) {
            eq[column * LANES + lane] = masks[row + classOf[text[at + column] & 0xFF] * stride];
        }
    }
}
