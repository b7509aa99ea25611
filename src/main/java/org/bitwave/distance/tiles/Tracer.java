package org.bitwave.distance.tiles;

import org.bitwave.device.Engine;
import org.bitwave.pairs.PairList;
import org.bitwave.sequence.Cigar;

/**
 * Finds the alignments of tables whose distances and ends are known. A table's own size and distance decide whether
 * its band is kept whole, or is too large and goes to {@link Hirschberg}.
 */
final class Tracer {
    /** The most tiles whose trail one lane keeps, at 256 bytes each. */
    private static final int TILES_PER_LANE = 2048;
    private static final int LETTERS_PER_RECURSION = 1 << 23;

    private final Recurrence recurrence;
    private final Engine engine;
    private final Tables tables;
    private final Ends ends;

    /** The ends are {@code GLOBAL} or {@code SUFFIX}, and the tables' limits are their distances. */
    Tracer(Recurrence recurrence, Engine engine, Tables tables, Ends ends) {
        this.recurrence = recurrence;
        this.engine = engine;
        this.tables = tables;
        this.ends = ends;
    }

    static boolean fitsLane(Tables tables, int table, Ends ends) {
        return tables.window(table, ends) <= Strips.WIDEST_LANE && tables.tiles(table, ends) <= TILES_PER_LANE;
    }

    /** The alignment of a table that needs no search, or null. */
    static int[] plainCigar(int m, int n, int distance) {
        if (m == 0 && n == 0) {
            return new int[0];
        }
        if (m == 0 || n == 0) {
            return new int[] {Cigar.run(m == 0 ? Cigar.DELETION : Cigar.INSERTION, m + n)};
        }
        return distance == 0 ? new int[] {Cigar.run(Cigar.MATCH, m)} : null;
    }

    /** Fills in the missing alignments, and sets those tables' columns to where they start. */
    void run(PairList pairs, int[][] cigars) {
        Selection small = new Selection();
        Selection large = new Selection();
        long letters = 0;
        for (int table = 0; table < tables.size; table++) {
            if (cigars[table] != null) {
                continue;
            }
            tables.columns[table] = 0;
            cigars[table] = plainCigar(tables.queryLengths[table], tables.targetLengths[table], tables.limits[table]);
            if (cigars[table] == null && fitsLane(tables, table, ends)) {
                small.add(table);
            } else if (cigars[table] == null) {
                large.add(table);
                letters += (long) tables.queryLengths[table] + tables.targetLengths[table];
            }
            if (letters > LETTERS_PER_RECURSION) {
                new Hirschberg(recurrence, engine, tables, large, pairs).run(ends, cigars);
                large = new Selection();
                letters = 0;
            }
        }
        if (large.size() > 0) {
            new Hirschberg(recurrence, engine, tables, large, pairs).run(ends, cigars);
        }
        new Lanes(recurrence, engine, tables, ends, cigars).run(small);
    }
}
