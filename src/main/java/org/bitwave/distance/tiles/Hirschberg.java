package org.bitwave.distance.tiles;

import java.util.ArrayList;
import java.util.List;
import org.bitwave.device.Engine;
import org.bitwave.pairs.PairList;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.CigarBuilder;

/**
 * Aligns large tables in linear memory (Hirschberg, 1975). The middle row is computed from both corners, and a column
 * where the two sum to the distance splits the table in two. All the parts at one depth share their launches.
 */
final class Hirschberg {
    /** Rows from i and columns from j of one pair, and the distance between them. */
    private record Part(int pair, int i, int m, int j, int n, int distance) {}

    private final Recurrence recurrence;
    private final Engine engine;
    private final Tables tables;
    private final Selection chosen;
    private final PairList pairs;
    private final int[] queryStarts;
    private final int[] targetStarts;
    private final LetterPlanes queries;
    private final LetterPlanes targets;

    /** The tables lie in the planes of the list's batches, and their limits are their distances. */
    Hirschberg(Recurrence recurrence, Engine engine, Tables tables, Selection chosen, PairList pairs) {
        this.recurrence = recurrence;
        this.engine = engine;
        this.tables = tables;
        this.chosen = chosen;
        this.pairs = pairs;
        this.queryStarts = select(tables.queryStarts);
        this.targetStarts = select(tables.targetStarts);
        this.queries = tables.queries.mirroredCopy(queryStarts, select(tables.queryLengths));
        this.targets = tables.targets.mirroredCopy(targetStarts, select(tables.targetLengths));
    }

    private int[] select(int[] ofTables) {
        int[] selected = new int[chosen.size()];
        for (int pair = 0; pair < selected.length; pair++) {
            selected[pair] = ofTables[chosen.get(pair)];
        }
        return selected;
    }

    void run(Ends ends, int[][] cigars) {
        List<Part> parts = new ArrayList<>();
        for (int pair = 0; pair < chosen.size(); pair++) {
            int table = chosen.get(pair);
            parts.add(new Part(pair, 0, tables.queryLengths[table], 0, tables.targetLengths[table],
                    tables.limits[table]));
        }
        if (ends.freeStart()) {
            findStarts(parts);
        }
        for (int count = 0; count < parts.size(); ) {
            count = parts.size();
            int mark = tables.workspace.mark();
            parts = halve(parts);
            tables.workspace.release(mark);
        }
        int[][] partCigars = traceParts(parts);
        CigarBuilder joined = new CigarBuilder();
        for (int i = 0; i < parts.size(); i++) {
            for (int run : partCigars[i]) {
                joined.add(Cigar.operation(run), Cigar.length(run));
            }
            Part part = parts.get(i);
            if (i + 1 == parts.size() || parts.get(i + 1).pair != part.pair) {
                cigars[chosen.get(part.pair)] = LeftGaps.shift(joined.take(), pairs.queries().letters(),
                        queryLetter(part) + part.m, pairs.targets().letters(), targetLetter(part) + part.n);
            }
        }
    }

    /** Reads each pair backwards for the longest stretch that has its distance, as a traceback would prefer. */
    private void findStarts(List<Part> parts) {
        Tables backwards = new Tables(tables.workspace, queries, targets, parts.size());
        for (Part part : parts) {
            setBackwards(backwards, part.pair, part, part.m, part.n);
        }
        Strips strips = Strips.within(backwards, Ends.PREFIX);
        strips.run(recurrence, engine);
        for (int pair = 0; pair < parts.size(); pair++) {
            Part part = parts.get(pair);
            int length = strips.lowestColumn(pair, true);
            tables.columns[chosen.get(pair)] = part.n - length;
            parts.set(pair, new Part(pair, 0, part.m, part.n - length, length, part.distance));
        }
    }

    private List<Part> halve(List<Part> parts) {
        Tables wholes = tablesOf(parts);
        Selection large = new Selection();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (part.m > 1 && part.n > 0 && part.distance > 0 && !Tracer.fitsLane(wholes, i, Ends.GLOBAL)) {
                large.add(i);
            }
        }
        Tables halves = wholes.others(2 * large.size());
        int[] ups = new int[halves.size];
        int[] downs = new int[halves.size];
        for (int half = 0; half < halves.size; half++) {
            int whole = large.get(half / 2);
            Part part = parts.get(whole);
            // The band is the same seen from either corner.
            ups[half] = wholes.up(whole, Ends.GLOBAL);
            downs[half] = wholes.down(whole, Ends.GLOBAL);
            int rows = (part.m + half % 2) / 2;
            int columns = Math.min(part.n, rows + ups[half]);
            if (half % 2 == 0) {
                halves.set(half, wholes.queryStarts[whole], rows, wholes.targetStarts[whole], columns, part.distance);
            } else {
                setBackwards(halves, half, part, rows, columns);
            }
        }
        Strips strips = new Strips(halves, false, ups, downs);
        strips.run(recurrence, engine);
        List<Part> smaller = new ArrayList<>();
        for (int i = 0, next = 0; i < parts.size(); i++) {
            if (next < large.size() && large.get(next) == i) {
                int first = parts.get(i).n - halves.targetLengths[2 * next + 1];
                split(parts.get(i), strips, 2 * next++, first, smaller);
            } else {
                smaller.add(parts.get(i));
            }
        }
        return smaller;
    }

    /** Cuts at the first column, from {@code first} on, at which a best alignment crosses the middle row. */
    private static void split(Part part, Strips strips, int upperHalf, int first, List<Part> parts) {
        int column = first;
        int upper = strips.value(upperHalf, column);
        int lower = strips.value(upperHalf + 1, part.n - column);
        while ((long) upper + lower > part.distance) {
            if (column == part.n) {
                throw new IllegalStateException("no alignment has the distance " + part.distance);
            }
            upper += strips.step(upperHalf, column++);
            lower -= strips.step(upperHalf + 1, part.n - column);
        }
        int rows = part.m / 2;
        parts.add(new Part(part.pair, part.i, rows, part.j, column, upper));
        parts.add(new Part(part.pair, part.i + rows, part.m - rows, part.j + column, part.n - column, lower));
    }

    private int[][] traceParts(List<Part> parts) {
        int[][] cigars = new int[parts.size()][];
        Selection rest = new Selection();
        for (int i = 0; i < cigars.length; i++) {
            Part part = parts.get(i);
            cigars[i] = Tracer.plainCigar(part.m, part.n, part.distance);
            if (cigars[i] == null && part.m == 1) {
                cigars[i] = traceOneLetter(part);
            } else if (cigars[i] == null) {
                rest.add(i);
            }
        }
        new Lanes(recurrence, engine, tablesOf(parts), Ends.GLOBAL, cigars).run(rest);
        return cigars;
    }

    /** One row cannot be halved, however long it is. Some of the runs may be empty. */
    private int[] traceOneLetter(Part part) {
        if (part.distance >= part.n) {
            boolean replaced = recurrence.substitutes();
            return new int[] {Cigar.run(Cigar.DELETION, replaced ? part.n - 1 : part.n),
                Cigar.run(replaced ? Cigar.MISMATCH : Cigar.INSERTION, 1)};
        }
        byte letter = pairs.queries().letters()[queryLetter(part)];
        int start = targetLetter(part);
        int column = part.n - 1;
        while (pairs.targets().letters()[start + column] != letter) {
            column--;
        }
        return new int[] {Cigar.run(Cigar.DELETION, column), Cigar.run(Cigar.MATCH, 1),
            Cigar.run(Cigar.DELETION, part.n - 1 - column)};
    }

    private Tables tablesOf(List<Part> parts) {
        Tables made = new Tables(tables.workspace, queries, targets, parts.size());
        for (int i = 0; i < made.size; i++) {
            Part part = parts.get(i);
            made.set(i, queryStarts[part.pair] + part.i, part.m, targetStarts[part.pair] + part.j, part.n,
                    part.distance);
        }
        return made;
    }

    /** Makes a table of a part's last rows and columns, reversed. */
    private void setBackwards(Tables made, int table, Part part, int rows, int columns) {
        made.set(table, queries.mirror(queryStarts[part.pair] + part.i + part.m), rows,
                targets.mirror(targetStarts[part.pair] + part.j + part.n), columns, part.distance);
    }

    /** Where a part's query starts among the batch's letters. */
    private int queryLetter(Part part) {
        return LetterPlanes.letter(pairs.queries(), tables.queryStarts[chosen.get(part.pair)]) + part.i;
    }

    private int targetLetter(Part part) {
        return LetterPlanes.letter(pairs.targets(), tables.targetStarts[chosen.get(part.pair)]) + part.j;
    }
}
