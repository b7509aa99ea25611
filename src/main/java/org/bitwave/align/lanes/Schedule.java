package org.bitwave.align.lanes;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.bitwave.align.AlignMode;
import org.bitwave.pairs.PairList;

/**
 * Cuts the pairs of a pass into tasks that fill the lanes, and runs them. A pair that is more than one lane's share
 * becomes overlapping windows of its target or, where those would overlap too much, {@link Tiles}. A task whose score
 * outgrows its lane is run again in the next width.
 */
final class Schedule {
    /** The most columns of a task, which bounds the memory of the seams between its strips. */
    static final int MOST_COLUMNS = 1 << 16;
    /** The most cells of a task, which bounds the time of a launch. */
    private static final long MOST_CELLS = 1L << 26;
    private static final long FEWEST_CELLS_TO_WINDOW = 1L << 15;
    /** Tiles take many launches, so a smaller pair is quicker alone in its lane. */
    private static final long FEWEST_CELLS_TO_TILE = 1L << 23;
    /** A shared profile pays once the tasks with the same rows fill this share of the lanes. */
    private static final double LANES_FILLED_FOR_PROFILE = 0.2;
    /** The same where the other way is to compare letters, which is only a little slower. */
    private static final double LANES_FILLED_FOR_UNIFORM_PROFILE = 4;

    private final Pass pass;
    private final PairList pairs;
    private final Map<Width, Tasks> byWidth = new EnumMap<>(Width.class);
    private final Tiles tiles;
    private final int laneCount;
    /** The cells that would keep each lane equally busy. */
    private final long share;
    private LaneScoring oriented;

    Schedule(Pass pass) {
        this.pass = pass;
        this.pairs = pass.pairs;
        this.oriented = pass.scoring;
        double cells = 0;
        for (int pair = 0; pair < pairs.size(); pair++) {
            cells += (double) pairs.queryLength(pair) * pairs.targetLength(pair);
        }
        laneCount = pass.engine.items(Integer.MAX_VALUE).slots()
                * (pass.scoring.isLocal() ? Width.BYTE : Width.SHORT).lanes(pass.engine);
        share = (long) Math.max(FEWEST_CELLS_TO_WINDOW, Math.min(MOST_CELLS, cells / laneCount));
        tiles = new Tiles(pass, laneCount);
    }

    /** Puts the targets along the rows if more pairs share a target than a query. That spoils the ends' tie rule. */
    void transposeIfBetter(LaneScoring transposed) {
        BitSet queries = new BitSet();
        BitSet targets = new BitSet();
        for (int pair = 0; pair < pairs.size(); pair++) {
            if (!isWhole(pairs.targetLength(pair), pairs.queryLength(pair))
                    || !isWhole(pairs.queryLength(pair), pairs.targetLength(pair))) {
                return;
            }
            queries.set(pairs.query(pair));
            targets.set(pairs.target(pair));
        }
        oriented = targets.cardinality() < queries.cardinality() ? transposed : oriented;
    }

    /** Runs every pair. */
    void run() {
        for (int pair = 0; pair < pairs.size(); pair++) {
            if (pass.begin(pair)) {
                place(pair);
            }
        }
        for (Width width : Width.values()) {
            if (byWidth.containsKey(width)) {
                runTasks(byWidth.get(width), width);
            }
        }
        tiles.run();
    }

    private boolean isWhole(int rows, int columns) {
        return (long) rows * columns <= share && columns <= MOST_COLUMNS;
    }

    private void place(int pair) {
        int m = pairs.queryLength(pair);
        int n = pairs.targetLength(pair);
        if (oriented.transposed) {
            tasksFor(pair).add(pair, pairs.targetStart(pair), n, pairs.queryStart(pair), m, oriented.flags(),
                    pass.scoreToBeat(pair));
        } else if (isWhole(m, n)) {
            addWindows(pair, n, 0);
        } else {
            cut(pair, m, n);
        }
    }

    private void cut(int pair, int m, int n) {
        long cells = (long) m * n;
        long overlap = longestSpan(pair, m);
        // While lanes would stand empty, overlap costs nothing.
        long stride = Math.min(Math.max((n + cells / share - 1) / Math.max(1, cells / share), overlap / 2),
                MOST_COLUMNS - overlap);
        boolean fillsLanes = stride > 0 && stride >= overlap / 2 && m * (stride + overlap) <= 4 * share;
        if (fillsLanes || (cells < FEWEST_CELLS_TO_TILE && stride > 0 && stride >= overlap / 2)) {
            addWindows(pair, (int) stride, (int) overlap);
        } else if (cells < FEWEST_CELLS_TO_TILE && n <= MOST_COLUMNS) {
            addWindows(pair, n, 0);
        } else {
            tiles.add(pair);
        }
    }

    /** The most target letters in an alignment that beats the score to beat; past any window if there is no bound. */
    private long longestSpan(int pair, int m) {
        int extend = oriented.scoring.gapExtend();
        if (oriented.mode == AlignMode.GLOBAL || extend == 0) {
            return MOST_COLUMNS;
        }
        return m + ((long) m * oriented.highest - pass.scoreToBeat(pair)) / extend;
    }

    /** Every stretch of up to {@code overlap} letters lies wholly in one of the windows. */
    private void addWindows(int pair, int stride, int overlap) {
        Tasks tasks = tasksFor(pair);
        int n = pairs.targetLength(pair);
        for (int start = 0, end = 0; end < n; start += stride) {
            end = Math.min(n, start + stride + overlap);
            // The target does not start or end where a window does.
            int flags = oriented.flags() & ~(start > 0 && !oriented.isLocal() ? Tasks.FREE_SIDE : 0)
                    & ~(end < n ? Tasks.ENDS_IN_LAST_COLUMN : 0);
            tasks.add(pair, pairs.queryStart(pair), pairs.queryLength(pair), pairs.targetStart(pair) + start,
                    end - start, flags, pass.scoreToBeat(pair));
        }
    }

    private Tasks tasksFor(int pair) {
        return tasksOf(pass.width(pair, true), pair == 0 ? pairs.size() : laneCount);
    }

    private Tasks tasksOf(Width width, int capacity) {
        if (!byWidth.containsKey(width)) {
            byWidth.put(width, new Tasks(capacity));
        }
        return byWidth.get(width);
    }

    private void runTasks(Tasks tasks, Width width) {
        Launch launch = pass.launch(tasks, oriented, width);
        launch.sharesRows = oriented.hasProfile && !Width.isScalar(pass.engine) && rowsRepeat(tasks, width);
        launch.run(pass.engine);
        long ceiling = oriented.ceiling(width);
        for (int task = 0; task < tasks.count; task++) {
            if (tasks.get(task, Tasks.SCORE) <= ceiling) {
                pass.collect(tasks, task);
            } else {
                tasksOf(width.wider(), laneCount).addAgain(tasks, task, 0);
            }
        }
    }

    private boolean rowsRepeat(Tasks tasks, Width width) {
        BitSet seen = new BitSet();
        for (int task = 0; task < tasks.count; task++) {
            int pair = tasks.get(task, Tasks.PAIR);
            seen.set(oriented.transposed ? pairs.target(pair) : pairs.query(pair));
        }
        double needed = oriented.uniform ? LANES_FILLED_FOR_UNIFORM_PROFILE : LANES_FILLED_FOR_PROFILE;
        return tasks.count >= needed * width.lanes(pass.engine) * seen.cardinality();
    }
}
