package org.bitwave.align.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitwave.align.AlignMode;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.CigarBuilder;
import org.bitwave.sequence.SubstitutionMatrix;

/**
 * Walks a {@link PrunedTable} back from its far corner. Where the steps of all the rows do not fit, it keeps a few
 * checkpoints and fills the rows between them again, last first. The path is the same either way.
 */
final class Traceback {
    private static final int MOST_CHECKPOINTS = 32;

    private final PrunedTable table;
    private final SubstitutionMatrix matrix;
    private final int stepBudget;
    private final CigarBuilder cigar = new CigarBuilder();
    private byte[] steps = new byte[4096];
    /** For each stored row, where its column 0 would be in {@link #steps}. */
    private int[] origins = new int[256];

    private byte[] query;
    private byte[] target;
    private int queryStart;
    private int targetStart;
    private int row;
    private int column;
    /** {@link Cigar#INSERTION} or {@link Cigar#DELETION} while inside a gap; otherwise {@link Cigar#MATCH}. */
    private int state;

    Traceback(PrunedTable table, SubstitutionMatrix matrix, int stepBudget) {
        this.table = table;
        this.matrix = matrix;
        this.stepBudget = stepBudget;
    }

    void over(byte[] queryLetters, int queryOffset, byte[] targetLetters, int targetOffset) {
        query = queryLetters;
        target = targetLetters;
        queryStart = queryOffset;
        targetStart = targetOffset;
    }

    /** The alignment of so many letters of each, with no gap. */
    int[] ungapped(int length) {
        row = length;
        column = length;
        while (row > 0) {
            stepDiagonally();
        }
        return cigar.takeReversed();
    }

    /** A best alignment of so many letters of each, whose score is known. */
    int[] gapped(int rows, int columns, int score, boolean neverNegative) {
        table.over(query, queryStart, target, targetStart, 1);
        table.start(rows, columns, score, AlignMode.GLOBAL, neverNegative);
        row = rows;
        column = columns;
        state = Cigar.MATCH;
        walkBackTo(table.save());
        cigar.add(Cigar.DELETION, column);
        return cigar.takeReversed();
    }

    private void walkBackTo(PrunedTable.Checkpoint top) {
        table.restore(top);
        if (storeSteps(top.row)) {
            walk(top.row);
            return;
        }
        int pieces = Math.max(2, Math.min(MOST_CHECKPOINTS, stepBudget / (column + 1)));
        int spacing = (row - top.row + pieces - 1) / pieces;
        List<PrunedTable.Checkpoint> checkpoints = new ArrayList<>(List.of(top));
        table.restore(top);
        for (int next = top.row + spacing; next < row; next += spacing) {
            while (table.row() < next) {
                table.advance(column);
            }
            checkpoints.add(table.save());
        }
        while (!checkpoints.isEmpty()) {
            walkBackTo(checkpoints.remove(checkpoints.size() - 1));
        }
    }

    /** Fills the rows down to the walk's, keeping their steps. False if more than one row overruns the budget. */
    private boolean storeSteps(int topRow) {
        int used = 0;
        while (table.row() < row) {
            int from = table.first();
            table.advance(column);
            int width = table.last() + 1 - from;
            int stored = table.row() - topRow;
            if (stored > 1 && width > stepBudget - used) {
                return false;
            }
            if (used + width > steps.length) {
                steps = Arrays.copyOf(steps, Math.max(used + width, Math.min(2 * steps.length, stepBudget)));
            }
            if (stored == origins.length) {
                origins = Arrays.copyOf(origins, 2 * stored);
            }
            System.arraycopy(table.steps(), from, steps, used, width);
            origins[stored] = used - from;
            used += width;
        }
        return true;
    }

    private void walk(int topRow) {
        while (row > topRow) {
            int step = steps[origins[row - topRow] + column];
            if (state == Cigar.MATCH) {
                state = (step & PrunedTable.FROM_INSERTION) != 0 ? Cigar.INSERTION
                        : (step & PrunedTable.FROM_DELETION) != 0 ? Cigar.DELETION : Cigar.MATCH;
            }
            if (state == Cigar.MATCH) {
                stepDiagonally();
            } else if (state == Cigar.INSERTION) {
                cigar.add(state, 1);
                row--;
                state = (step & PrunedTable.INSERTION_CONTINUES) != 0 ? state : Cigar.MATCH;
            } else {
                cigar.add(state, 1);
                column--;
                state = (step & PrunedTable.DELETION_CONTINUES) != 0 ? state : Cigar.MATCH;
            }
        }
    }

    private void stepDiagonally() {
        row--;
        column--;
        cigar.add(matrix.matches(query[queryStart + row], target[targetStart + column]) ? Cigar.MATCH : Cigar.MISMATCH,
                1);
    }
}
