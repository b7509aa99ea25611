package org.bitwave.align.lanes;

import org.bitwave.device.Engine;
import org.bitwave.device.ItemKernel;

/**
 * What the lane kernels of every width and shape share: their arguments, and a task's borders and ends. An item is one
 * of the {@link Groups}. A task is named by where it starts in the table of {@link Tasks}.
 */
abstract class LaneKernel extends ItemKernel {
    /** A CPU's strips are a multiple of this many rows. */
    static final int ROWS_AT_ONCE = 4;
    static final int SHORT_STRIP = 192;
    static final int TALLEST_STRIP = 512;

    final byte[] rowLetters;
    final byte[] columnLetters;
    final int[] tasks;
    final int[] order;
    final int[] groupStarts;
    final int firstGroup;
    final int[] edges;
    final int[] codes;
    final int[] matrix;
    final int paddingCode;
    /** With a uniform matrix, the scores of a match and of a mismatch. */
    final int highest;
    final int lowest;
    final int gapExtend;
    /** The cost of a gap's first letter. */
    final int gapFirst;
    final int floor;
    final int zero;
    final int seamColumns;
    // Aparapi takes no boolean scalars: these are 1 or 0.
    final int uniform;
    final int isLocal;
    final int freeTop;
    final int sharesRows;
    final int tiled;
    final int findsEnds;
    private final Width width;

    LaneKernel(Launch launch) {
        super(launch.grid);
        LaneScoring scoring = launch.scoring;
        width = launch.width;
        rowLetters = launch.rowLetters;
        columnLetters = launch.columnLetters;
        tasks = launch.tasks.table;
        order = launch.groups.order;
        groupStarts = launch.groups.starts;
        firstGroup = launch.firstGroup;
        edges = launch.edges == null ? new int[1] : launch.edges;
        codes = scoring.codes;
        matrix = scoring.table;
        paddingCode = scoring.paddingCode;
        highest = scoring.highest;
        lowest = scoring.lowest;
        gapExtend = scoring.scoring.gapExtend();
        gapFirst = scoring.scoring.gapOpen() + gapExtend;
        floor = scoring.floor(width);
        zero = scoring.zero(width);
        seamColumns = launch.seamColumns;
        uniform = scoring.uniform ? 1 : 0;
        isLocal = scoring.isLocal() ? 1 : 0;
        freeTop = scoring.hasFreeTop() ? 1 : 0;
        sharesRows = launch.sharesRows ? 1 : 0;
        tiled = launch.edges == null ? 0 : 1;
        findsEnds = launch.findsEnds ? 1 : 0;
    }

    /** H in column 0 of a row. */
    final int sideScore(int task, int row) {
        if (tiled != 0) {
            return edges[tasks[task + Tasks.SIDE_EDGE] + 2 * row];
        }
        return borderScore(row, tasks[task + Tasks.FLAGS] & Tasks.FREE_SIDE);
    }

    /** E in column 1 of a row. */
    final int sideGap(int task, int row) {
        if (tiled != 0) {
            return edges[tasks[task + Tasks.SIDE_EDGE] + 2 * row + 1];
        }
        return sideScore(task, row) - gapFirst;
    }

    /** H in row 0 of a column. */
    final int topScore(int task, int column) {
        if (tiled != 0) {
            return edges[tasks[task + Tasks.TOP_EDGE] + 2 * column - 2];
        }
        return borderScore(column, freeTop);
    }

    /** F in row 1 of a column. */
    final int topGap(int task, int column) {
        if (tiled != 0) {
            return edges[tasks[task + Tasks.TOP_EDGE] + 2 * column - 1];
        }
        return topScore(task, column) - gapFirst;
    }

    private int borderScore(int position, int free) {
        if (free != 0 || position == 0) {
            return 0;
        }
        return -gapFirst - (position - 1) * gapExtend;
    }

    /** Leaves a row's last H, and the E that follows it, for the tile to the right. */
    final void leaveSide(int task, int row, int score, int gap) {
        int at = tasks[task + Tasks.SIDE_EDGE] + 2 * row;
        edges[at] = score;
        edges[at + 1] = gap;
    }

    /** Leaves a column's last H, and the F that follows it, for the tile below. */
    final void leaveBottom(int task, int column, int score, int gap) {
        int at = tasks[task + Tasks.TOP_EDGE] + 2 * column - 2;
        edges[at] = score;
        edges[at + 1] = gap;
    }

    /** Whether a cell would be the task's best end so far. A column's rows come in order, so its first wins a tie. */
    final boolean improves(int task, int score, int column) {
        int best = tasks[task + Tasks.SCORE];
        return score > best || (score == best && column < tasks[task + Tasks.END_COLUMN]);
    }

    final void offer(int task, int score, int row, int column) {
        if (improves(task, score, column)) {
            tasks[task + Tasks.SCORE] = score;
            tasks[task + Tasks.END_ROW] = row;
            tasks[task + Tasks.END_COLUMN] = column;
        }
    }

    /** The first row in which an alignment that is not local may end in this column; past the last if there is none. */
    final int firstEndRow(int task, int column) {
        int flags = tasks[task + Tasks.FLAGS];
        int allowed = flags & Tasks.ENDS_IN_LAST_ROW;
        if (column == tasks[task + Tasks.COLUMNS]) {
            allowed = flags & ~Tasks.FREE_SIDE;
        }
        if ((allowed & Tasks.ENDS_IN_LAST_COLUMN) != 0) {
            return 1;
        }
        if (allowed != 0) {
            return tasks[task + Tasks.ROWS];
        }
        return tasks[task + Tasks.ROWS] + 1;
    }

    @Override
    protected final Object selfCheck(Engine engine) {
        return LaneSelfCheck.run(width, uniform != 0, sharesRows != 0, engine);
    }
}
