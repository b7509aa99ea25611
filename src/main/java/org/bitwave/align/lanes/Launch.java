package org.bitwave.align.lanes;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.Shape;

/** The arguments of the launches that run one table of tasks in one width. */
final class Launch {
    private static final double CPU_CELLS_PER_THREAD = 2e9;
    private static final double GPU_CELLS = 2e10;

    final LaneScoring scoring;
    final Width width;
    final byte[] rowLetters;
    final byte[] columnLetters;
    final Tasks tasks;
    /** Whether a local task's end is wanted as well as its score. */
    boolean findsEnds;
    /** Whether the tasks of each group have the same rows, so that one profile of a column serves them all. */
    boolean sharesRows;
    /** The tiles' edges, or null where tasks are not tiles. */
    int[] edges;

    Groups groups;
    int firstGroup;
    Grid grid;
    /** The most columns that any task carries from one strip of rows to the next. */
    int seamColumns;

    Launch(LaneScoring scoring, Width width, byte[] rowLetters, byte[] columnLetters, Tasks tasks) {
        this.scoring = scoring;
        this.width = width;
        this.rowLetters = rowLetters;
        this.columnLetters = columnLetters;
        this.tasks = tasks;
    }

    /** The most rows in a strip, whose H and E then stay in the first-level cache or, on a GPU, in registers. */
    private int stripRows(Engine engine) {
        return Width.isScalar(engine) ? RegisterLaneKernel.STRIP : vectorStripRows();
    }

    int vectorStripRows() {
        // A shared profile costs the same for any number of rows, so taller strips spread it further.
        return sharesRows ? LaneKernel.TALLEST_STRIP : LaneKernel.SHORT_STRIP;
    }

    /** Runs the tasks, in launches short enough for a display's watchdog and for the collector. */
    void run(Engine engine) {
        int lanes = width.lanes(engine);
        groups = new Groups(tasks, lanes, sharesRows);
        double budget = engine.shape() == Shape.GPU ? GPU_CELLS : CPU_CELLS_PER_THREAD * engine.threads() / width.bytes;
        boolean alwaysSeamed = edges != null || !scoring.hasFreeTop();
        for (int end = 0; end < groups.count; ) {
            firstGroup = end;
            seamColumns = 0;
            for (double cells = 0; end < groups.count && (cells < budget || end < firstGroup + engine.threads()); ) {
                cells += (double) groups.rows[end] * groups.columns[end] * lanes;
                if (alwaysSeamed || groups.rows[end] > stripRows(engine)) {
                    seamColumns = Math.max(seamColumns, groups.columns[end]);
                }
                end++;
            }
            grid = engine.items(end - firstGroup, 2L * seamColumns * lanes * width.bytes);
            engine.run(width.kernel(this, engine));
        }
        engine.ran("lanes");
    }
}
