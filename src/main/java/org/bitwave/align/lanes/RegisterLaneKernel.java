package org.bitwave.align.lanes;

/**
 * The shape of {@code lanes} for a GPU, and for a JVM without vectors: a work-item is one lane, of ints. It holds a
 * strip of rows in registers while it sweeps the columns, and touches global memory only at the seams between strips.
 */
final class RegisterLaneKernel extends LaneKernel {
    static final int STRIP = 8;

    /** H and F under the last strip, by column and then by slot, so that neighbouring work-items read neighbours. */
    private final int[] seams;

    RegisterLaneKernel(Launch launch) {
        super(launch);
        seams = new int[Math.max(1, 2 * seamColumns * slots)];
    }

    @Override
    protected void compute(int item, int slot) {
        int task = order[groupStarts[firstGroup + item]] * Tasks.FIELDS;
        int rows = tasks[task + Tasks.ROWS];
        int corner = sideScore(task, 0);
        if (tiled != 0) {
            leaveSide(task, 0, topScore(task, tasks[task + Tasks.COLUMNS]), 0);
        }
        for (int top = 0; top < rows; top += STRIP) {
            int nextCorner = sideScore(task, min(top + STRIP, rows));
            sweep(task, slot, top, corner);
            corner = nextCorner;
        }
    }

    private void sweep(int task, int slot, int top, int firstCorner) {
        int rows = tasks[task + Tasks.ROWS];
        int columns = tasks[task + Tasks.COLUMNS];
        int columnStart = tasks[task + Tasks.COLUMN_START];
        int height = min(STRIP, rows - top);
        int[] h = new int[STRIP];
        int[] e = new int[STRIP];
        int[] rowCodes = new int[STRIP];
        for (int i = 0; i < STRIP; i++) {
            // Rows past the end repeat the last, and are never read.
            int row = min(top + i + 1, rows);
            h[i] = sideScore(task, row);
            e[i] = sideGap(task, row);
            rowCodes[i] = codes[rowLetters[tasks[task + Tasks.ROW_START] + row - 1] & 0xFF];
        }
        int corner = firstCorner;
        int best = tasks[task + Tasks.SCORE];
        for (int column = 1; column <= columns; column++) {
            int seam = 2 * (column - 1) * slots + slot;
            int diagonal = corner;
            int f = 0;
            if (top == 0) {
                corner = topScore(task, column);
                f = topGap(task, column);
            } else {
                corner = seams[seam];
                f = seams[seam + slots];
            }
            int letter = columnLetters[columnStart + column - 1];
            int code = codes[letter & 0xFF];
            int firstEnd = 1;
            if (isLocal == 0) {
                firstEnd = firstEndRow(task, column);
            }
            int columnBest = best - 1;
            int bestRow = 0;
            int bottom = 0;
            for (int i = 0; i < STRIP; i++) {
                if (i < height) {
                    int open = max(max(diagonal + substitution(rowCodes[i], letter, code), floor), e[i]);
                    diagonal = h[i];
                    bottom = max(open, f);
                    h[i] = bottom;
                    e[i] = max(e[i] - gapExtend, open - gapFirst);
                    f = max(f - gapExtend, open - gapFirst);
                    if (bottom > columnBest && top + i + 1 >= firstEnd) {
                        columnBest = bottom;
                        bestRow = top + i + 1;
                    }
                }
            }
            if (bestRow != 0) {
                offer(task, columnBest, bestRow, column);
                best = columnBest;
            }
            if (top + STRIP < rows) {
                seams[seam] = bottom;
                seams[seam + slots] = f;
            } else if (tiled != 0) {
                leaveBottom(task, column, bottom, f);
            }
        }
        for (int i = 0; i < STRIP; i++) {
            if (tiled != 0 && i < height) {
                leaveSide(task, top + i + 1, h[i], e[i]);
            }
        }
    }

    private int substitution(int rowCode, int columnLetter, int columnCode) {
        if (uniform == 0) {
            return matrix[rowCode * (paddingCode + 1) + columnCode];
        }
        return rowCode == columnLetter ? highest : lowest;
    }
}
