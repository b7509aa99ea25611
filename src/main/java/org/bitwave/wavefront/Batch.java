package org.bitwave.wavefront;

import org.bitwave.device.Engine;
import org.bitwave.device.Shape;

/**
 * Pairs that are packed together and get a work-group each. A search with a close budget leaves out half of the
 * diagonals, so a pair first gets an upper bound: a greedy one, or else the cost in a narrow band. That cost is already
 * exact if leaving the band would cost more. A pair that outgrows its budget is retried, or marked to be handed on.
 */
final class Batch {
    private static final long CELLS_PER_LAUNCH = 1L << 29;
    private static final int GPU_LAUNCH_FACTOR = 16;
    /** Progress is checked after this fraction of the limit. */
    private static final int PATIENCE = 8;
    /** It is not checked before about this many errors. */
    private static final int LEAST_ERRORS = 4;
    /** A search goes on at this share of the pace that would take it to the end within the limit. */
    private static final double LEAST_PACE = 0.6;

    private final Form form;
    private final Penalties penalties;
    private final Search search;
    private final Tasks tasks;
    private final Edits edits;
    private final GreedyBound greedy;
    private final Engine engine;
    private final int[] chosen;
    private final Piece[] pieces;
    /** The budget of each pair's next search; negative once it needs no more. */
    private final int[] budgets;
    private final int[] margins;

    Batch(Form form, Search search, int[] chosen, Tasks tasks, Engine engine) {
        this.form = form;
        this.penalties = form.penalties();
        this.search = search;
        this.tasks = tasks;
        this.edits = new Edits(penalties);
        this.greedy = new GreedyBound(penalties, tasks.letters);
        this.engine = engine;
        this.chosen = chosen;
        this.pieces = new Piece[chosen.length];
        this.budgets = new int[chosen.length];
        this.margins = new int[chosen.length];
    }

    /** Whether one more task would make a launch too long or too large. */
    static boolean isFull(Tasks tasks, Engine engine) {
        return tasks.cells() >= CELLS_PER_LAUNCH * (engine.shape() == Shape.GPU ? GPU_LAUNCH_FACTOR : 1)
                || tasks.editBytes() > engine.launchBytes() / 4;
    }

    /** Finds the costs that are unknown, and traces those that are small enough if alignments are wanted. */
    void run() {
        tasks.letters.clear();
        for (int i = 0; i < chosen.length; i++) {
            prepare(i);
        }
        round();
        round();
    }

    private void prepare(int i) {
        int pair = chosen[i];
        Piece piece = tasks.letters.add(search.pairs, pair);
        pieces[i] = piece;
        int budget = Math.min(search.limits[pair], form.largestBudget());
        // With unit costs, wavefronts are so few that the bound would take longer than it saves.
        if (search.costs[pair] == Search.UNKNOWN && penalties.scope() > 1) {
            int bound = greedy.of(piece, budget);
            search.costs[pair] = bound == GreedyBound.LOST ? Search.UNKNOWN : bound;
        }
        if (search.costs[pair] >= 0) {
            searchFully(i, search.costs[pair]);
        } else {
            searchFully(i, budget);
            margins[i] = Math.min(margins[i], form.firstMargin(Math.max(piece.m(), piece.n())));
        }
    }

    private void round() {
        for (int from = 0, to = 0; from < chosen.length; from = to) {
            tasks.clear();
            for (; to < chosen.length && !isFull(tasks, engine); to++) {
                if (budgets[to] >= 0) {
                    submit(to);
                }
            }
            form.solve(tasks, engine);
            for (int i = from, row = 0; i < to; i++) {
                if (budgets[i] >= 0) {
                    collect(i, row);
                    row += Tasks.COLUMNS;
                }
            }
        }
    }

    /** The greatest cost that a pair's next search would prove to be the least. */
    private int exactUpTo(int i) {
        return (int) Math.min(budgets[i], penalties.costToLeave(margins[i], pieces[i].lastDiagonal()) - 1);
    }

    private void submit(int i) {
        int pair = chosen[i];
        int row = tasks.addBanded(pieces[i], margins[i], budgets[i]);
        if (search.cigars != null && search.costs[pair] <= form.largestTrace()) {
            tasks.trace(row, Math.min(exactUpTo(i), form.largestTrace()), penalties);
        }
        if (search.mayGiveUp(pair) && search.costs[pair] == Search.UNKNOWN) {
            int limit = search.limits[pair];
            int checkAt = Math.max(LEAST_ERRORS * penalties.typicalError(), limit / PATIENCE);
            tasks.table[row + Tasks.CHECK_AT] = checkAt;
            tasks.table[row + Tasks.CHECK_OFFSET] = (int) (LEAST_PACE * pieces[i].n() * checkAt / (limit + 1));
        }
    }

    private void collect(int i, int row) {
        int pair = chosen[i];
        int cost = tasks.table[row + Tasks.COST];
        int budget = budgets[i];
        int exactUpTo = exactUpTo(i);
        budgets[i] = -1;
        if (cost >= 0) {
            search.costs[pair] = cost;
            if (cost > exactUpTo) {
                searchFully(i, cost);
            } else if (cost <= tasks.table[row + Tasks.TRACE_UP_TO]) {
                edits.add(tasks, row);
                search.cigars[pair] = edits.takeCigar(tasks.letters, pieces[i]);
            }
        } else if (cost == Tasks.GAVE_UP) {
            search.costs[pair] = Search.DISTANT;
        } else if (budget < search.limits[pair]) {
            search.costs[pair] = Search.LONG;
        } else if (exactUpTo == budget || search.overLimit(pair) == Search.DISTANT) {
            search.costs[pair] = search.overLimit(pair);
        } else {
            searchFully(i, budget);
        }
    }

    private void searchFully(int i, int budget) {
        budgets[i] = budget;
        margins[i] = penalties.margin(budget, pieces[i].lastDiagonal());
    }
}
