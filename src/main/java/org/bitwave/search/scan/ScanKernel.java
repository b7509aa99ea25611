package org.bitwave.search.scan;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.SearchGroupKernel;

/**
 * Shift-Or and Wu-Manber as an inclusive scan (Mitani, Ino and Hagihara, 2017). A ZERO bit means "matches".
 *
 * <p>A column maps a state R to {@code (R << 1 | M) & N}, and any run of u columns maps it to
 * {@code (R << u & ~x) | y}. Such maps compose, so a scan gives every column's state. There are three levels: a group
 * takes one overlapping segment, a tile at a time; its threads scan their maps in local memory; and each thread folds
 * {@link #FOLD} columns in sequence. Each number of errors is one scan, whose states give the next its N. So is each
 * word of a long pattern, with the bits that the word below shifts out joined to its M and N.
 *
 * <p>A group with fewer members than {@link #THREADS} has each play several threads.
 */
final class ScanKernel extends SearchGroupKernel {
    static final int THREADS = 256;
    static final int FOLD = 8;
    static final int TILE = THREADS * FOLD;

    /** For each slot: each level's and word's R at the end of the last tile, then each level's and thread's carries. */
    private final int[] state;
    private final int intsPerSlot;
    /** M for a thread's columns: {@code [step * THREADS + thread]}. */
    @Local
    private final int[] mismatches;
    /** N, laid out as M is. Each level replaces it with the next one's. */
    @Local
    private final int[] allowed;
    /** The x of each thread's map, in two halves that the doubling steps write in turn. */
    @Local
    private final int[] xs;
    @Local
    private final int[] ys;
    /** The columns of each thread that a lower level has reported. */
    @Local
    private final int[] reported;

    ScanKernel(Grid grid, Launch launch, int intsPerSlot) {
        super(grid, launch);
        this.intsPerSlot = intsPerSlot;
        this.state = new int[grid.slots() * intsPerSlot];
        this.mismatches = new int[TILE];
        this.allowed = new int[TILE];
        this.xs = new int[2 * THREADS];
        this.ys = new int[2 * THREADS];
        this.reported = new int[THREADS];
    }

    @Override
    protected void compute(int item, int slot, int member) {
        int tiles = (columns + TILE - 1) / TILE;
        int levels = maxErrors + 1;
        // One flat loop, since compilers for CPUs copy the code around each barrier for every loop that holds it.
        for (int round = 0; round < tiles * words * levels; round++) {
            int column = round / levels / words * TILE;
            int word = round / levels % words;
            int level = round % levels;
            int threads = min(THREADS, (columns - column) / FOLD);
            int last = slot * intsPerSlot + level * words + word;
            int carries = slot * intsPerSlot + levels * words + level * THREADS;
            int before = column == 0 ? bitsAfter(taskPatterns[item], level & indels, word) : state[last];
            for (int thread = member; thread < threads; thread += members) {
                if (level == 0) {
                    load(item, word, column, thread);
                }
                fold(thread, word == 0 ? 0 : state[carries + thread], before);
            }
            // Whatever is shifted by a whole word vanishes, so maps of 32 columns are already the prefixes.
            localGlobalBarrier();
            combine(member, threads, level, 1, 0, THREADS);
            localBarrier();
            combine(member, threads, level, 2, THREADS, 0);
            localBarrier();
            for (int thread = member; thread < threads; thread += members) {
                int carried = word == 0 ? 0 : state[carries + thread];
                int tops = replay(thread, carried, thread == 0 ? before : ys[thread - 1]);
                state[carries + thread] = tops;
                if (word == words - 1) {
                    reportThread(item, column, thread, level, tops);
                }
                if (thread == threads - 1) {
                    state[last] = ys[thread];
                }
            }
            localGlobalBarrier();
        }
    }

    private void load(int task, int word, int column, int thread) {
        int stride = strides[taskPatterns[task]];
        int row = bases[taskPatterns[task]] + word * classes * stride;
        int at = taskStarts[task] + column + thread * FOLD;
        for (int step = 0; step < FOLD; step++) {
            mismatches[step * THREADS + thread] = ~masks[row + classOf[text[at + step] & 0xFF] * stride];
            allowed[step * THREADS + thread] = -1;
        }
        reported[thread] = 0;
    }

    /** Composes a thread's columns. The first thread starts from the state before the tile, as a constant map. */
    private void fold(int thread, int carried, int before) {
        int x = 0;
        int y = thread == 0 ? before : 0;
        for (int step = 0; step < FOLD; step++) {
            int n = allowed[step * THREADS + thread];
            x = x << 1 | ~n;
            y = (y << 1 | mismatches[step * THREADS + thread] | (carried >> step & 1)) & n;
        }
        xs[thread] = x;
        ys[thread] = y;
    }

    /** One doubling step: puts the map that ends {@code span} threads earlier in front of each thread's. */
    private void combine(int member, int threads, int level, int span, int from, int to) {
        int u = span * FOLD;
        for (int thread = member; thread < threads; thread += members) {
            int x = xs[from + thread];
            int y = ys[from + thread];
            if (thread >= span && level == 0) {
                // The exact operator: no N, so x stays 0.
                y = ys[from + thread - span] << u | y;
            } else if (thread >= span) {
                y = (ys[from + thread - span] << u & ~x) | y;
                x = xs[from + thread - span] << u | x;
            }
            xs[to + thread] = x;
            ys[to + thread] = y;
        }
    }

    /**
     * Applies a thread's columns to the state before them and leaves the next level's N. It returns top bits, one a
     * column: those of the old state, from bit FOLD those that N shifts out, and from 2 * FOLD those of the new state.
     */
    private int replay(int thread, int carried, int before) {
        int old = before;
        int tops = 0;
        for (int step = 0; step < FOLD; step++) {
            int at = step * THREADS + thread;
            int now = (old << 1 | mismatches[at] | (carried >> step & 1)) & allowed[at];
            int both = old & (now | ~indels);
            allowed[at] = (old | ~indels) & (both << 1 | (carried >> (FOLD + step) & 1));
            tops |= (old >>> 31 | both >>> 31 << FOLD | now >>> 31 << (2 * FOLD)) << step;
            old = now;
        }
        return tops;
    }

    private void reportThread(int task, int column, int thread, int level, int tops) {
        int found = ~tops >> (2 * FOLD) & ((1 << FOLD) - 1);
        int fresh = found & ~reported[thread];
        reported[thread] = found;
        for (int step = 0; fresh >> step != 0; step++) {
            if ((fresh >> step & 1) != 0) {
                reportColumn(task, column + thread * FOLD + step + 1, level);
            }
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return ScanFinder.check(engine);
    }
}
