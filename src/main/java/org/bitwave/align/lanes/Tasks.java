package org.bitwave.align.lanes;

import java.util.Arrays;

/** A table of tasks, which kernels read and write as it is: {@link #FIELDS} ints for each. */
final class Tasks {
    /** Where the letters of the rows start. */
    static final int ROW_START = 0;
    static final int ROWS = 1;
    /** Where the letters of the columns start. */
    static final int COLUMN_START = 2;
    static final int COLUMNS = 3;
    /** The flags below. */
    static final int FLAGS = 4;
    /** The pair that the task is part of. */
    static final int PAIR = 5;
    /** For a tile, where its left edge is: H and E for rows 0 to {@link #ROWS}. It leaves its right edge there. */
    static final int SIDE_EDGE = 6;
    /** For a tile, where its top edge is: H and F for columns 1 to {@link #COLUMNS}. It leaves its bottom there. */
    static final int TOP_EDGE = 7;
    /** The score to beat, and afterwards the best score. */
    static final int SCORE = 8;
    /** The cell that has that score, counted from 1 within the task; 0 if the score was not beaten. */
    static final int END_ROW = 9;
    static final int END_COLUMN = 10;
    static final int FIELDS = 11;

    /** Column 0 is all zeros, not a gap. */
    static final int FREE_SIDE = 1;
    /** An alignment may end in the last cell. */
    static final int ENDS_IN_CORNER = 2;
    /** An alignment may end anywhere in the last row. */
    static final int ENDS_IN_LAST_ROW = 4;
    /** An alignment may end anywhere in the last column. */
    static final int ENDS_IN_LAST_COLUMN = 8;

    int[] table;
    int count;

    Tasks(int capacity) {
        table = new int[Math.max(1, capacity) * FIELDS];
    }

    /** Appends a task and returns its number. */
    int add(int pair, int rowStart, int rows, int columnStart, int columns, int flags, int scoreToBeat) {
        int at = reserve();
        table[at + PAIR] = pair;
        table[at + ROW_START] = rowStart;
        table[at + ROWS] = rows;
        table[at + COLUMN_START] = columnStart;
        table[at + COLUMNS] = columns;
        table[at + FLAGS] = flags;
        table[at + SCORE] = scoreToBeat;
        return count - 1;
    }

    /** Appends another table's task as it was before it ran, and returns its number. */
    int addAgain(Tasks from, int task, int scoreToBeat) {
        return add(from.get(task, PAIR), from.get(task, ROW_START), from.get(task, ROWS), from.get(task, COLUMN_START),
                from.get(task, COLUMNS), from.get(task, FLAGS), scoreToBeat);
    }

    private int reserve() {
        if ((count + 1) * FIELDS > table.length) {
            table = Arrays.copyOf(table, 2 * table.length);
        }
        return count++ * FIELDS;
    }

    int get(int task, int field) {
        return table[task * FIELDS + field];
    }

    void set(int task, int field, int value) {
        table[task * FIELDS + field] = value;
    }
}
