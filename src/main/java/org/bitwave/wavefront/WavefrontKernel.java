package org.bitwave.wavefront;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.GroupKernel;

/**
 * The extend step of every wavefront kernel, over {@link PackedLetters}. On a GPU a work-group shares the diagonals of
 * one wavefront, neighbour by neighbour. On a CPU one work-item takes them {@link #LANES} at a time, and extends each
 * by up to one chunk with no branch; only the few whose whole chunk matches go on, one by one. The loops over a
 * wavefront are in the subclasses, since OpenCL cannot use one loop for local and for global memory.
 *
 * <p>A {@code task} is where a row of the {@link Tasks} table starts.
 */
public abstract class WavefrontKernel extends GroupKernel {
    /** The offset of a diagonal that has not been reached. It stays negative however many steps add 1 to it. */
    public static final int UNREACHED = -(1 << 30);
    /** The diagonals that a CPU takes at once. */
    public static final int LANES = 8;
    /** The shift of 2-bit letters. */
    protected static final int BASES = PackedLetters.BASES;
    /** The bits of a chunk of letters. */
    protected static final int CHUNK_BITS = 16;
    /** The bits of a {@link #window}. */
    protected static final int WINDOW_BITS = PackedLetters.WINDOW_BITS;

    /** The packed letters. */
    protected final int[] words;
    /** The table of {@link Tasks}. */
    protected final int[] tasks;
    /** The fewest diagonals that are taken in lanes; more than any wavefront has where lanes would not be vectors. */
    protected final int leastForLanes;

    /** Takes the letters and the table. */
    protected WavefrontKernel(Grid grid, Tasks work, Engine engine) {
        super(grid);
        this.words = work.letters.words();
        this.tasks = work.table;
        boolean vectors = engine.isOpenCl() ? grid.groupSize() == 1 : usesTwin(work, engine);
        this.leastForLanes = vectors ? LANES : Integer.MAX_VALUE;
    }

    /** Whether host code should launch a kernel's Vector API twin. */
    public static boolean usesTwin(Tasks work, Engine engine) {
        return !engine.isOpenCl() && work.repaysVectors() && engine.usesVectors();
    }

    /** How many bits are equal from two positions on, up to a chunk. */
    protected final int equalBits(int query, int target, int shift) {
        int queryBits = words[query >> 4 - shift] << ((query & 15 >> shift) << shift);
        int targetBits = words[target >> 4 - shift] << ((target & 15 >> shift) << shift);
        return clz(queryBits ^ targetBits | 1 << 31 - CHUNK_BITS);
    }

    /** An offset below which no chunk of any diagonal from {@code low} up reaches the edge of the table. */
    protected final int clearOfEdge(int task, int low) {
        return min(tasks[task + Tasks.N], tasks[task + Tasks.M] + low) - (CHUNK_BITS >> BASES);
    }

    /** Where the matches from offset h of diagonal k end, or the edge of the table if that comes first. */
    protected final int slide(int task, int k, int h) {
        int shift = tasks[task + Tasks.SHIFT];
        int query = tasks[task + Tasks.QUERY_AT] - k;
        int target = tasks[task + Tasks.TARGET_AT];
        int end = min(tasks[task + Tasks.N], tasks[task + Tasks.M] + k);
        int offset = h;
        int stop = end;
        while (offset < stop) {
            long unequal = window(query + offset, shift) ^ window(target + offset, shift);
            int equal = (int) clz(unequal | 1L << 63 - WINDOW_BITS);
            offset += equal >> shift;
            stop = equal < WINDOW_BITS ? 0 : end;
        }
        return min(offset, end);
    }

    /** The letters from a position on, in the high bits. */
    protected final long window(int position, int shift) {
        int at = position >> 4 - shift;
        return ((long) words[at] << 32 | words[at + 2] & 0xFFFFFFFFL) << ((position & 15 >> shift) << shift);
    }
}
