package org.bitwave.distance.tiles;

import org.bitwave.device.Engine;

/**
 * Finds distances by Ukkonen's doubling. A band that is wide enough for a limit either finds a distance within the
 * limit, which proves it, or shows that there is none, and the table is tried again with a higher one.
 */
final class BandSearch {
    /** The least window and tiles with which one table can keep many lanes busy. */
    private static final int WIDE_WORDS = 72;
    private static final int WIDE_TILES = 1 << 13;
    /** A wide table with more tiles than this would make one lane's launch too long. */
    private static final int LONGEST_LANE = 1 << 18;
    private static final double MARGIN = 1.08;
    private static final int LONGEST_LEAP = 64;
    private static final int LETTERS_PER_SWEEP = 1 << 26;
    private static final int SHORTEST_PIECE = 2048;
    private static final int PIECE_OVER_OVERLAP = 8;

    private final Recurrence recurrence;
    private final Engine engine;
    private final Tables tables;
    private final Ends ends;
    private final int bound;

    BandSearch(Recurrence recurrence, Engine engine, Tables tables, Ends ends, int bound) {
        this.recurrence = recurrence;
        this.engine = engine;
        this.tables = tables;
        this.ends = ends;
        this.bound = bound;
    }

    /**
     * Sets each table's value and, if the end is free, its column. The tables' limits are the first guesses.
     *
     * @param cigars takes the alignments that come cheaply with the values; null if none is wanted
     */
    void run(int[][] cigars) {
        Selection pending = new Selection(tables.workspace.borrow(tables.size));
        for (int table = 0; table < tables.size; table++) {
            int m = tables.queryLengths[table];
            int n = tables.targetLengths[table];
            tables.values[table] = ends.least(m, n);
            tables.columns[table] = 0;
            if (m > 0 && n > 0 && tables.values[table] <= bound) {
                setLimit(table, Math.max(tables.values[table], tables.limits[table]));
                pending.add(table);
            }
        }
        while (pending.size() > 0) {
            int mark = tables.workspace.mark();
            if (ends == Ends.INFIX) {
                computeInPieces(pending);
            } else {
                compute(tables, pending, cigars);
            }
            tables.workspace.release(mark);
            pending = widen(pending);
        }
    }

    /** The limit beyond which nothing more can be learnt. */
    private int ceiling(int table) {
        int m = tables.queryLengths[table];
        int n = tables.targetLengths[table];
        return Math.min(bound, ends.freeEnd() ? m : recurrence.substitutes() ? Math.max(m, n) : m + n);
    }

    /** Rounds up to whole words, and goes straight to the ceiling where a lower limit would save little. */
    private void setLimit(int table, long wanted) {
        int ceiling = ceiling(table);
        int limit = (int) Math.min(ceiling, Math.max(32, wanted + 31 & ~31));
        tables.limits[table] = limit;
        if (limit < ceiling) {
            // Against unrelated letters an infix passes its limit after about twice as many rows.
            int words = ends == Ends.INFIX ? limit / 12 + 2 : tables.bandWords(table, ends);
            tables.limits[table] = words < Tables.words(tables.queryLengths[table]) ? limit : ceiling;
        }
    }

    private Selection widen(Selection tried) {
        Selection pending = new Selection();
        for (int i = 0; i < tried.size(); i++) {
            int table = tried.get(i);
            int limit = tables.limits[table];
            if (tables.values[table] > limit && limit < ceiling(table)) {
                setLimit(table, nextLimit(table));
                pending.add(table);
            }
        }
        return pending;
    }

    /** Twice the limit, or a better guess where a failed attempt would be dear. */
    private long nextLimit(int table) {
        long limit = tables.limits[table];
        int value = tables.values[table];
        int n = tables.targetLengths[table];
        int reached = tables.columns[table];
        if (ends.freeEnd()) {
            return 2 * limit;
        }
        if (reached >= n) {
            // The value is the cost of a real alignment, so it is certainly enough.
            return value <= 8 * limit ? value : 4 * limit;
        }
        if (2 * limit < 32 * WIDE_WORDS) {
            return 2 * limit;
        }
        int least = ends.least(tables.queryLengths[table], n);
        long atSameRate = least + (long) (MARGIN * (value - least) * n / reached);
        return Math.max(2 * limit, Math.min(atSameRate, LONGEST_LEAP * limit));
    }

    private void compute(Tables these, Selection chosen, int[][] cigars) {
        Selection traced = new Selection(these.workspace.borrow(chosen.size()));
        Selection plain = new Selection(these.workspace.borrow(chosen.size()));
        Selection wide = new Selection();
        for (int i = 0; i < chosen.size(); i++) {
            int table = chosen.get(i);
            if (cigars != null && Tracer.fitsLane(these, table, ends)) {
                traced.add(table);
            } else if (isWide(these, table)) {
                wide.add(table);
            } else {
                plain.add(table);
            }
        }
        Selection swept = new Selection();
        long letters = 0;
        for (int i = 0; i < wide.size(); i++) {
            int table = wide.get(i);
            if (2 * wide.size() > Strips.lanes(engine) && these.tiles(table, ends) <= LONGEST_LANE
                    && these.window(table, ends) <= Strips.WIDEST_LANE) {
                plain.add(table);
            } else {
                swept.add(table);
                letters += (long) these.queryLengths[table] + these.targetLengths[table];
            }
            if (swept.size() > 0 && (letters > LETTERS_PER_SWEEP || i == wide.size() - 1)) {
                sweep(these, swept);
                swept = new Selection();
                letters = 0;
            }
        }
        new Lanes(recurrence, engine, these, ends, cigars).run(traced);
        new Lanes(recurrence, engine, these, ends, null).run(plain);
    }

    private boolean isWide(Tables these, int table) {
        if (these.queryLengths[table] < 32 * WIDE_WORDS) {
            return false;
        }
        int window = these.window(table, ends);
        return window > Strips.WIDEST_LANE || (window >= WIDE_WORDS && these.tiles(table, ends) >= WIDE_TILES);
    }

    private void sweep(Tables these, Selection chosen) {
        Tables large = these.others(chosen.size());
        for (int i = 0; i < chosen.size(); i++) {
            int table = chosen.get(i);
            large.set(i, these.queryStarts[table], these.queryLengths[table], these.targetStarts[table],
                    these.targetLengths[table], these.limits[table]);
        }
        Strips strips = Strips.within(large, ends);
        strips.run(recurrence, engine);
        for (int i = 0; i < chosen.size(); i++) {
            int table = chosen.get(i);
            int column = ends.freeEnd() ? strips.lowestColumn(i, false) : large.targetLengths[i];
            these.columns[table] = column;
            these.values[table] = strips.value(i, column);
        }
    }

    /**
     * Gives a long target to many lanes. An alignment within the limit covers at most the query's length plus the
     * limit, so pieces that overlap by that much miss none.
     */
    private void computeInPieces(Selection chosen) {
        int count = 0;
        for (int i = 0; i < chosen.size(); i++) {
            count += pieces(chosen.get(i));
        }
        if (count == chosen.size()) {
            compute(tables, chosen, null);
            return;
        }
        Tables pieces = tables.others(count);
        for (int i = 0, piece = 0; i < chosen.size(); i++) {
            int table = chosen.get(i);
            long n = tables.targetLengths[table];
            for (int part = 0, parts = pieces(table); part < parts; part++) {
                int from = (int) Math.max(0, n * part / parts - overlap(table));
                pieces.set(piece++, tables.queryStarts[table], tables.queryLengths[table],
                        tables.targetStarts[table] + from, (int) (n * (part + 1) / parts - from), tables.limits[table]);
            }
        }
        compute(pieces, Selection.all(count), null);
        for (int i = 0, piece = 0; i < chosen.size(); i++) {
            int table = chosen.get(i);
            tables.values[table] = Integer.MAX_VALUE;
            for (int end = piece + pieces(table); piece < end; piece++) {
                if (pieces.values[piece] < tables.values[table]) {
                    tables.values[table] = pieces.values[piece];
                    tables.columns[table] =
                            pieces.targetStarts[piece] - tables.targetStarts[table] + pieces.columns[piece];
                }
            }
        }
    }

    private long overlap(int table) {
        return (long) tables.queryLengths[table] + tables.limits[table];
    }

    private int pieces(int table) {
        long length = Math.max(SHORTEST_PIECE, PIECE_OVER_OVERLAP * overlap(table));
        return (int) Math.max(1, tables.targetLengths[table] / length);
    }
}
