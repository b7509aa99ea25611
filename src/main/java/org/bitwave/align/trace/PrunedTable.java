package org.bitwave.align.trace;

import static org.bitwave.align.ScoreRange.UNREACHABLE;

import java.util.Arrays;
import org.bitwave.align.AlignMode;

/**
 * Gotoh's table from a fixed corner, a row at a time, keeping only the columns from which a known score can still be
 * reached. Every best path stays inside them, so the pruning changes no decision. Rows are the query's letters and
 * columns the target's; either may be read backwards.
 */
final class PrunedTable {
    /** In a cell's step: its score comes from a gap in the query, a D. */
    static final int FROM_DELETION = 1;
    /** Its score comes from a gap in the target, an I. With neither flag it comes from the diagonal. */
    static final int FROM_INSERTION = 2;
    /** The best D that ends here continues one that ends a column earlier. */
    static final int DELETION_CONTINUES = 4;
    /** The best I that ends here continues one that ends a row earlier. */
    static final int INSERTION_CONTINUES = 8;

    /** All that is needed to go on from a row. */
    static final class Checkpoint {
        final int row;
        private final int first;
        private final int[] scores;
        private final int[] insertions;

        private Checkpoint(PrunedTable table) {
            row = table.row;
            first = table.first;
            scores = Arrays.copyOfRange(table.scores, table.first, table.last + 1);
            insertions = Arrays.copyOfRange(table.insertions, table.first, table.last + 1);
        }
    }

    private final LetterScores letters;
    private byte[] query;
    private byte[] target;
    private int queryAt;
    private int targetAt;
    private int direction;
    private int rows;
    private int columns;
    private int goal;
    private int least;
    private int spareRowCost;
    private int spareColumnCost;
    /** The most that the query's letters after each row can add. */
    private long[] gainAfter = new long[0];

    private int[] scores = new int[256];
    private int[] insertions = new int[256];
    private byte[] steps = new byte[256];
    private int row;
    private int first;
    private int last;

    PrunedTable(LetterScores letters) {
        this.letters = letters;
    }

    /** Sets the letters: those of row 1 and column 1 are at the two offsets, and the rest follow in a direction. */
    void over(byte[] queryLetters, int queryOffset, byte[] targetLetters, int targetOffset, int step) {
        query = queryLetters;
        target = targetLetters;
        queryAt = queryOffset - step;
        targetAt = targetOffset - step;
        direction = step;
    }

    /**
     * Fills row 0.
     *
     * @param farEnd the mode that says where a path may stop
     * @param neverNegative whether a best path's score stays at or above 0, as in a local alignment
     */
    void start(int rowCount, int columnCount, int score, AlignMode farEnd, boolean neverNegative) {
        rows = rowCount;
        columns = columnCount;
        goal = score;
        least = neverNegative ? 0 : UNREACHABLE;
        spareRowCost = farEnd == AlignMode.GLOBAL || farEnd == AlignMode.INFIX ? letters.gapExtend : 0;
        spareColumnCost = farEnd == AlignMode.GLOBAL ? letters.gapExtend : 0;
        if (gainAfter.length <= rows) {
            gainAfter = new long[rows + 1];
        }
        gainAfter[rows] = 0;
        for (int i = rows; i > 0; i--) {
            gainAfter[i - 1] = gainAfter[i] + letters.bestGain(query[queryAt + i * direction]);
        }
        row = 0;
        first = 0;
        last = 0;
        scores[0] = 0;
        insertions[0] = UNREACHABLE;
        runOn(UNREACHABLE, columns);
    }

    /** Fills the next row, no further than a column. Its steps are then readable from the old {@link #first()}. */
    void advance(int lastWanted) {
        row++;
        if (last < lastWanted) {
            reserve(++last);
            scores[last] = UNREACHABLE;
            insertions[last] = UNREACHABLE;
        }
        last = Math.min(last, lastWanted);
        runOn(fill(), lastWanted);
    }

    /** Fills the columns that the row above reaches, and returns the score of the best D that ends in the last. */
    private int fill() {
        int[] h = scores;
        int[] f = insertions;
        int[] substitutions = letters.table;
        int substitutionRow = letters.rowOf(query[queryAt + row * direction]);
        int extend = letters.gapExtend;
        int open = letters.gapOpen + extend;

        int diagonal = h[first];
        steps[first] = (byte) (FROM_INSERTION | (f[first] - extend >= diagonal - open ? INSERTION_CONTINUES : 0));
        f[first] = Math.max(f[first] - extend, diagonal - open);
        int left = Math.max(f[first], UNREACHABLE);
        h[first] = left;
        int deletion = UNREACHABLE;
        for (int j = first + 1, at = targetAt + j * direction; j <= last; j++, at += direction) {
            int above = h[j];
            int aligned = diagonal + substitutions[substitutionRow + (target[at] & 0xFF)];
            int step = flagIfAtLeast(deletion - extend, left - open, DELETION_CONTINUES)
                    | flagIfAtLeast(f[j] - extend, above - open, INSERTION_CONTINUES);
            deletion = Math.max(deletion - extend, left - open);
            int insertion = Math.max(f[j] - extend, above - open);
            int noInsertion = Math.max(aligned, deletion);
            // On a tie the diagonal wins, which a traceback from the end turns into gaps as far left as they can go.
            steps[j] = (byte) (step | flagIfAtLeast(deletion, aligned + 1, FROM_DELETION)
                    | flagIfAtLeast(insertion, noInsertion + 1, FROM_INSERTION));
            left = Math.max(noInsertion, Math.max(insertion, UNREACHABLE));
            h[j] = left;
            f[j] = insertion;
            diagonal = above;
        }
        return deletion;
    }

    // a >= b ? flag : 0, with no branch to mispredict.
    private static int flagIfAtLeast(int a, int b, int flag) {
        return flag & ~(int) (((long) a - b) >> 63);
    }

    /** Carries a deletion to the right for as long as it is viable, then drops the hopeless cells at both ends. */
    private void runOn(int deletionAtLast, int lastWanted) {
        int deletion = deletionAtLast;
        while (last < lastWanted && isViable(last)) {
            int opened = scores[last] - letters.gapOpen;
            reserve(++last);
            steps[last] = (byte) (FROM_DELETION | (deletion >= opened ? DELETION_CONTINUES : 0));
            deletion = Math.max(deletion, opened) - letters.gapExtend;
            scores[last] = deletion;
            insertions[last] = UNREACHABLE;
        }
        while (last > first && !isViable(last)) {
            last--;
        }
        while (first < last && !isViable(first)) {
            first++;
        }
    }

    private boolean isViable(int column) {
        long rowsLeft = (long) rows - row;
        long columnsLeft = (long) columns - column;
        long gain = Math.min(gainAfter[row], columnsLeft * letters.bestOfAll);
        long gaps = rowsLeft > columnsLeft ? (rowsLeft - columnsLeft) * spareRowCost
                : (columnsLeft - rowsLeft) * spareColumnCost;
        return scores[column] >= least && scores[column] + gain - gaps >= goal;
    }

    private void reserve(int column) {
        if (column >= scores.length) {
            int size = (int) Math.min(2L * column, columns + 1L);
            scores = Arrays.copyOf(scores, size);
            insertions = Arrays.copyOf(insertions, size);
            steps = Arrays.copyOf(steps, size);
        }
    }

    Checkpoint save() {
        return new Checkpoint(this);
    }

    void restore(Checkpoint saved) {
        row = saved.row;
        first = saved.first;
        last = first + saved.scores.length - 1;
        System.arraycopy(saved.scores, 0, scores, first, saved.scores.length);
        System.arraycopy(saved.insertions, 0, insertions, first, saved.insertions.length);
    }

    int row() {
        return row;
    }

    /** The current row's first kept column. */
    int first() {
        return first;
    }

    /** The current row's last kept column. */
    int last() {
        return last;
    }

    int score(int column) {
        return scores[column];
    }

    /** The current row's steps, by column. */
    byte[] steps() {
        return steps;
    }
}
