package org.bitwave.wavefront;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.GroupKernel;

/**
 * The extend step of every wavefront kernel, over {@link PackedLetters}. On a GPU a work-group shares the diagonals of
 * one wavefront, neighbour by neighbour. On a CPU one work-item takes them {@link #LANES} at a time, and extends each
 * by up to one chunk with no branch; only the few whose whole chunk matches go on, one by one.
 *
 * <p>A {@code task} is where a row of the {@link Tasks} table starts, and a {@code row} where diagonal 0 of a wavefront
 * is in the subclass's memory, which may be local or global.
 */
public abstract class WavefrontKernel extends GroupKernel {
    /** The offset of a diagonal that has not been reached. It stays negative however many steps add 1 to it. */
    public static final int UNREACHED = -(1 << 30);
    /** The diagonals that a CPU takes at once. */
    public static final int LANES = 8;
    /** The bits of a chunk of letters. */
    protected static final int CHUNK_BITS = 16;
    /** The bits of a {@link #window}. */
    protected static final int WINDOW_BITS = PackedLetters.WINDOW_BITS;

    private static final int BASES = PackedLetters.BASES;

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

    /** Reads a cell of a wavefront. */
    protected abstract int load(int at);

    /** Writes one. */
    protected abstract void store(int at, int cell);

    /** How many low bits of a cell hold something other than its offset: a constant. */
    protected abstract int listBits();

    /** Extends diagonal {@code low} and those above it that are the same member's. */
    public final void extend(int task, int row, int low, int high) {
        int query = tasks[task + Tasks.QUERY_AT] + row;
        int target = tasks[task + Tasks.TARGET_AT];
        int shift = tasks[task + Tasks.SHIFT];
        // Below this offset, no chunk of these diagonals reaches the edge of the table.
        int clear = min(tasks[task + Tasks.N], tasks[task + Tasks.M] + low) - (CHUNK_BITS >> BASES);
        for (int at = row + low; at <= row + high; at += members) {
            // The usual case on a CPU has a loop of its own, which its constants make much shorter.
            if (members == 1 && shift == BASES) {
                at = extendBases(at, row + high, query, target, clear);
            }
            if (at <= row + high) {
                int cell = load(at);
                int h = cell >> listBits();
                int equal = h < clear ? equalBits(query - at + h, target + h, shift) : CHUNK_BITS;
                int run = equal < CHUNK_BITS ? equal >> shift : slide(task, at - row, h) - h;
                store(at, cell + run * (1 << listBits()));
            }
        }
    }

    /** Extends cells until one needs more than a chunk, and returns where it stopped. */
    private int extendBases(int first, int last, int query, int target, int clear) {
        for (int at = first; at <= last; at++) {
            int cell = load(at);
            int h = cell >> listBits();
            if (h >= clear) {
                return at;
            }
            int equal = equalBits(query - at + h, target + h, BASES);
            if (equal == CHUNK_BITS) {
                return at;
            }
            store(at, cell + ((equal >> BASES) << listBits()));
        }
        return last + 1;
    }

    /** Extends to their ends the diagonals, counted from {@code first}, whose bits are set. */
    protected final void finish(int task, int row, int first, int lanes) {
        for (int left = lanes; left != 0; left &= left - 1) {
            int k = first + 31 - clz(left & -left);
            int cell = load(row + k);
            int h = cell >> listBits();
            store(row + k, cell + ((slide(task, k, h) - h) << listBits()));
        }
    }

    /** How many bits are equal from two positions on, up to a chunk. */
    protected final int equalBits(int query, int target, int shift) {
        int queryBits = words[query >> (4 - shift)] << ((query & (15 >> shift)) << shift);
        int targetBits = words[target >> (4 - shift)] << ((target & (15 >> shift)) << shift);
        return clz((queryBits ^ targetBits) | (1 << (31 - CHUNK_BITS)));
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
            int equal = (int) clz(unequal | (1L << (63 - WINDOW_BITS)));
            offset += equal >> shift;
            stop = equal < WINDOW_BITS ? 0 : end;
        }
        return min(offset, end);
    }

    /** The letters from a position on, in the high bits. */
    protected final long window(int position, int shift) {
        int at = position >> (4 - shift);
        return (((long) words[at] << 32) | (words[at + 2] & 0xFFFFFFFFL)) << ((position & (15 >> shift)) << shift);
    }
}
