package org.bitwave.wavefront;

import org.bitwave.device.Grid;
import org.bitwave.device.GroupKernel;

/**
 * The extend step of every wavefront kernel, over {@link PackedLetters}. A work-group shares the diagonals of one
 * wavefront, neighbour by neighbour. A {@code task} is where a row of the {@link Tasks} table starts.
 */
public abstract class WavefrontKernel extends GroupKernel {
    /** The offset of a diagonal that has not been reached. It stays negative however many steps add 1 to it. */
    public static final int UNREACHED = -(1 << 30);
    /** The shift of 2-bit letters. */
    protected static final int BASES = PackedLetters.BASES;

    /** The packed letters. */
    protected final long[] words;
    /** The table of {@link Tasks}. */
    protected final int[] tasks;

    /** Takes the letters and the table. */
    protected WavefrontKernel(Grid grid, Tasks work) {
        super(grid);
        this.words = work.letters.words();
        this.tasks = work.table;
    }

    /**
     * How many letters match from two positions on. The count may run a little past the end of a sequence, which is
     * harmless: a cell never costs more than a later one on its diagonal, whatever letters follow.
     */
    protected final int matches(int query, int target, int shift, int task) {
        int equalBits = (int) clz(unequalBits(query, target, shift));
        if (equalBits < 32) {
            return equalBits >> shift;
        }
        int room = min(tasks[task + Tasks.QUERY_AT] + tasks[task + Tasks.M] - query,
                tasks[task + Tasks.TARGET_AT] + tasks[task + Tasks.N] - target);
        int run = 32 >> shift;
        int end = room;
        while (run < end) {
            equalBits = min((int) clz(unequalBits(query + run, target + run, shift)), 32);
            run += equalBits >> shift;
            end = equalBits < 32 ? 0 : room;
        }
        return min(run, room);
    }

    /** Its 32 high bits are set where the letters from two positions on differ. */
    protected final long unequalBits(int query, int target, int shift) {
        long queryBits = words[query >> 5 - shift] << ((query & 31) << shift & 31);
        long targetBits = words[target >> 5 - shift] << ((target & 31) << shift & 31);
        return queryBits ^ targetBits;
    }
}
