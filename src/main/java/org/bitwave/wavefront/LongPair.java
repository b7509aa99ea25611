package org.bitwave.wavefront;

import java.util.ArrayList;
import java.util.List;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;
import org.bitwave.device.Workers;
import org.bitwave.pairs.PairList;
import org.bitwave.sequence.Cigar;

/** The cost and the alignment of one pair of any length and distance, by sweeps from both ends. */
final class LongPair {
    private static final int LEAST_STRIDE = 64;
    /** A search may give up once it has spent this fraction of its budget. */
    private static final int PATIENCE = 16;
    /** It does so if the forecast is this many times the budget. */
    private static final double HOPELESS = 1.25;
    private static final int LONGEST_GLANCE = 1024;

    private final Form form;
    private final Penalties penalties;
    private final Tasks tasks;
    private final Engine engine;
    private final Piece whole;
    private final Piece mirror;
    /** Where the ends of the whole pair met most cheaply, if they have. It saves sweeping again to trace. */
    private Sweep.Cut met;

    LongPair(Form form, Tasks tasks, PairList pairs, int pair, Engine engine) {
        this.form = form;
        this.penalties = form.penalties();
        this.tasks = tasks;
        this.engine = engine;
        tasks.letters.clear();
        this.whole = tasks.letters.add(pairs, pair);
        this.mirror = tasks.letters.addMirror(whole, pairs, pair);
    }

    /**
     * The least cost, {@link Tasks#OVER_BUDGET} or {@link Tasks#GAVE_UP}. The ends advance in strides until they meet,
     * and the last stride is then halved again and again. Each sweep that falls short tightens the budget, which is
     * the dynamic diamond of Castells-Rufas (2023).
     */
    int cost(int budget, boolean mayGiveUp) {
        Sweep apart = Sweep.start(penalties, form.sweepRows(), tasks, whole, mirror);
        int patience = Math.max(budget / PATIENCE, LEAST_STRIDE);
        boolean glances = mayGiveUp && engine.isOpenCl() && patience <= Math.min(budget, LONGEST_GLANCE);
        if (glances && glance(apart, patience, budget) > HOPELESS * budget) {
            return Tasks.GAVE_UP;
        }
        int enough = budget + 1;
        int least = (int) penalties.gap(whole.lastDiagonal());
        int next = LEAST_STRIDE;
        boolean closing = false;
        while (Math.max(apart.total() + 1, least) < enough) {
            Sweep sweep = apart.advancedTo(Math.min(next, enough - 1), enough - 1, form, engine);
            Sweep.Cut cut = sweep.meeting();
            if (cut != null) {
                met = cut;
                enough = sweep.total();
                closing = true;
            } else {
                apart = sweep;
                enough = (int) Math.min(enough, sweep.upperBound());
            }
            int total = apart.total();
            if (closing) {
                next = total + (enough - total) / 2;
                continue;
            }
            double forecast = apart.forecast();
            if (mayGiveUp && enough > budget && total >= patience && forecast > HOPELESS * budget) {
                return Tasks.GAVE_UP;
            }
            double stride = Math.min(0.9 * (Math.max(forecast, least) - total), total);
            next = total + (int) Math.max(stride, LEAST_STRIDE + total / 256);
        }
        return enough > budget ? Tasks.OVER_BUDGET : enough;
    }

    /** A forecast made on this thread, so that a device compiles no kernel for a pair that is plainly distant. */
    private double glance(Sweep start, int total, int budget) {
        try (Workers alone = new Workers(1)) {
            Sweep sweep = start.advancedTo(total, budget, form, Engine.plainJvm(alone, Shape.CPU));
            return sweep.upperBound() <= budget ? total : sweep.forecast();
        }
    }

    /** The CIGAR, given the least cost. The pair is cut where its ends meet until the pieces can be traced whole. */
    int[] trace(int cost, Edits edits) {
        List<Piece> pieces = new ArrayList<>();
        List<Integer> costs = new ArrayList<>();
        cut(whole, cost, pieces, costs);
        for (int from = 0, to = 0; from < pieces.size(); from = to) {
            tasks.clear();
            for (; to < pieces.size() && !Batch.isFull(tasks, engine); to++) {
                Piece piece = pieces.get(to);
                if (piece.m() > 0 && piece.n() > 0) {
                    int known = costs.get(to);
                    int freeOpenings = piece.hasOpenGap() ? 2 * penalties.open() : 0;
                    int margin = penalties.margin(known + freeOpenings, piece.lastDiagonal());
                    tasks.trace(tasks.addBanded(piece, margin, known), known, penalties);
                }
            }
            form.solve(tasks, engine);
            int row = 0;
            for (Piece piece : pieces.subList(from, to)) {
                if (piece.m() > 0 && piece.n() > 0) {
                    edits.add(tasks, row);
                    row += Tasks.COLUMNS;
                } else if (piece.m() + piece.n() > 0) {
                    edits.add(Cigar.run(piece.m() > 0 ? Cigar.INSERTION : Cigar.DELETION, piece.m() + piece.n()));
                }
            }
        }
        return edits.takeCigar(tasks.letters, whole);
    }

    /** Lists the small pieces from the last to the first, as edits are traced. */
    private void cut(Piece given, int cost, List<Piece> pieces, List<Integer> costs) {
        Piece piece = fits(given) ? given : trimmed(given);
        if (piece.m() == 0 || piece.n() == 0 || (cost <= form.largestTrace() && fits(piece))) {
            pieces.add(piece);
            costs.add(cost);
            return;
        }
        Sweep.Cut cut = met;
        met = null;
        if (cut == null || cut.total() != cost || !fits(given)) {
            Sweep start = Sweep.start(penalties, form.sweepRows(), tasks, piece, piece.mirrored(whole, mirror));
            cut = start.advancedTo(cost, cost, form, engine).meeting();
        }
        cut(piece.after(cut.v(), cut.h(), cut.gap()), cut.costAfter(), pieces, costs);
        cut(piece.before(cut.v(), cut.h(), cut.gap()), cut.costBefore(), pieces, costs);
    }

    private boolean fits(Piece piece) {
        return Math.max(piece.m(), piece.n()) <= form.longestSequence();
    }

    /** The piece without the matches at its ends, since no cut shortens a piece with one edit. */
    private Piece trimmed(Piece piece) {
        int prefix = tasks.letters.matchesFrom(piece, 0, 0);
        Piece rest = piece.after(prefix, prefix, Piece.NO_GAP);
        int suffix = tasks.letters.matchesBefore(rest, rest.m(), rest.n());
        return rest.before(rest.m() - suffix, rest.n() - suffix, Piece.NO_GAP);
    }
}
