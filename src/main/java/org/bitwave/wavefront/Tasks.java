package org.bitwave.wavefront;

import java.util.Arrays;

/** The arguments and the answers of one launch: a table with a row for each piece, and the edits that were traced. */
public final class Tasks {
    /** Where the query starts in the packed letters. */
    public static final int QUERY_AT = 0;
    /** The query's length. */
    public static final int M = 1;
    /** Where the target starts. */
    public static final int TARGET_AT = 2;
    /** The target's length. */
    public static final int N = 3;
    /** A letter has {@code 1 << SHIFT} bits. */
    public static final int SHIFT = 4;
    /** The CIGAR operation of a gap that is open at the start, or 0. */
    public static final int FIRST_GAP = 5;
    /** The same at the end. Where there is one, the budget is the exact cost. */
    public static final int LAST_GAP = 6;
    /** The lowest diagonal of the band that is searched. */
    public static final int LOW = 7;
    /** The highest. */
    public static final int HIGH = 8;
    /** The greatest cost of interest. Diagonals that cannot get to the end within it are left out. */
    public static final int BUDGET = 9;
    /** The greatest cost that is traced; negative for none. */
    public static final int TRACE_UP_TO = 10;
    /** The cost at which progress is checked; negative for never. */
    public static final int CHECK_AT = 11;
    /** The search gives up unless some diagonal has come this far by then. */
    public static final int CHECK_OFFSET = 12;
    /** Where the edits go, as CIGAR runs from the last to the first. */
    public static final int EDITS_AT = 13;
    /** The answer: the least cost within the band, or {@link #OVER_BUDGET} or {@link #GAVE_UP}. */
    public static final int COST = 14;
    /** The answer: how many runs were written. */
    public static final int EDIT_COUNT = 15;
    /** In a {@link Sweep}, the first cost to compute. */
    public static final int FIRST_COST = 16;
    /** In a sweep, the last. */
    public static final int LAST_COST = 17;
    /** The ints in a row. */
    public static final int COLUMNS = 18;

    /** No alignment in the band is within the budget. */
    public static final int OVER_BUDGET = -1;
    /** The pair looked too distant to go on with. */
    public static final int GAVE_UP = -2;

    private static final long CELLS_FOR_VECTORS = 1 << 24;
    private static final int WIDTH_FOR_VECTORS = 64;

    final PackedLetters letters;
    int[] table = new int[4 * COLUMNS];
    private int[] edits = new int[64];
    private int[] intScratch = new int[1];
    private byte[] byteScratch = new byte[1];
    private int count;
    private int editRoom;
    private int widest;
    private long largestHistory;
    private long cells;
    private long earlierCells;

    Tasks(PackedLetters letters) {
        this.letters = letters;
    }

    void clear() {
        count = 0;
        editRoom = 0;
        widest = 0;
        largestHistory = 0;
        earlierCells += cells;
        cells = 0;
    }

    /** Adds up to so many steps over the diagonals from {@code low} to {@code high}. Returns its row's start. */
    int add(Piece piece, int low, int high, int budget, int steps) {
        int row = count++ * COLUMNS;
        if (row == table.length) {
            table = Arrays.copyOf(table, 2 * row);
        }
        table[row + QUERY_AT] = piece.queryAt();
        table[row + M] = piece.m();
        table[row + TARGET_AT] = piece.targetAt();
        table[row + N] = piece.n();
        table[row + SHIFT] = piece.shift();
        table[row + FIRST_GAP] = piece.firstGap();
        table[row + LAST_GAP] = piece.lastGap();
        table[row + LOW] = low;
        table[row + HIGH] = high;
        table[row + BUDGET] = budget;
        table[row + TRACE_UP_TO] = -1;
        table[row + CHECK_AT] = -1;
        widest = Math.max(widest, high - low + 1);
        cells += (high - low + 1L) * steps;
        return row;
    }

    /** Adds a search that strays no further than the margin from the piece's first and last diagonals. */
    int addBanded(Piece piece, int margin, int budget) {
        return add(piece, Math.max(-piece.m(), Math.min(0, piece.lastDiagonal()) - margin),
                Math.min(piece.n(), Math.max(0, piece.lastDiagonal()) + margin), budget, budget);
    }

    /** Has a row traced if its cost is no more than this. */
    void trace(int row, int upTo, Penalties penalties) {
        table[row + TRACE_UP_TO] = upTo;
        table[row + EDITS_AT] = editRoom;
        // A run of matches may stand beside each edit, and an open gap at each end.
        editRoom += 2 * (upTo / Math.min(penalties.mismatch(), penalties.open() + penalties.extend())) + 5;
        if (editRoom > edits.length) {
            edits = new int[2 * editRoom];
        }
        largestHistory = Math.max(largestHistory, upTo * (table[row + HIGH] - table[row + LOW] + 3L));
    }

    /** At most how many cells the launch computes. */
    long cells() {
        return cells;
    }

    long editBytes() {
        return (long) Integer.BYTES * editRoom;
    }

    /** Whether enough wide wavefronts have come to be worth the time that the Vector API takes to compile. */
    boolean repaysVectors() {
        return widest >= WIDTH_FOR_VECTORS && earlierCells + cells >= CELLS_FOR_VECTORS;
    }

    /** The number of rows. */
    public int count() {
        return count;
    }

    /** The most diagonals in any row's band. */
    public int widest() {
        return widest;
    }

    /** The most cells in the traced wavefronts of any row, with one to spare at each side of its band. */
    public long largestHistory() {
        return largestHistory;
    }

    /** Where the traced runs go. */
    public int[] edits() {
        return edits;
    }

    /** At least so many ints of junk, kept between launches. */
    public int[] intScratch(long size) {
        if (size > intScratch.length) {
            intScratch = new int[Math.toIntExact(size + size / 8)];
        }
        return intScratch;
    }

    /** The same in bytes. */
    public byte[] byteScratch(long size) {
        if (size > byteScratch.length) {
            byteScratch = new byte[Math.toIntExact(size + size / 8)];
        }
        return byteScratch;
    }

    /** The answers, for a self-check to compare. */
    public Object answers() {
        return new int[][] {table, edits};
    }
}
