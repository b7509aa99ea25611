package org.bitwave.distance.tiles;

import java.util.Arrays;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;

/** Computes tables one to a lane, each within the band of its limit. Tables of like shape share a group. */
final class Lanes {
    private static final int WINDOW_CLASSES = 40;
    private static final int CPU_TILES_PER_LAUNCH = 1 << 24;
    private static final int CPU_RUNS_PER_LAUNCH = 1 << 20;
    private static final int GPU_FACTOR = 16;

    private final Recurrence recurrence;
    private final Engine engine;
    private final Tables tables;
    private final Ends ends;
    private final int[][] cigars;

    /**
     * Prepares to compute some of the tables.
     *
     * @param cigars takes the alignment of each table that is within its limit; null if none is wanted
     */
    Lanes(Recurrence recurrence, Engine engine, Tables tables, Ends ends, int[][] cigars) {
        this.recurrence = recurrence;
        this.engine = engine;
        this.tables = tables;
        this.ends = ends;
        this.cigars = cigars;
    }

    /** No chosen table may be empty, or have a window of more than {@link Strips#WIDEST_LANE} words. */
    void run(Selection chosen) {
        if (chosen.size() == 0) {
            return;
        }
        Workspace workspace = tables.workspace;
        int first = workspace.mark();
        int[] shapes = workspace.borrow(chosen.size());
        long tiles = classify(chosen, shapes);
        int[] order = sort(chosen, shapes);
        Form form = Form.of(engine, tiles);
        int shared = workspace.mark();
        for (int from = 0; from < chosen.size(); ) {
            int to = launchEnd(order, from, chosen.size(), tiles);
            launch(order, shapes, from, to, form);
            workspace.release(shared);
            from = to;
        }
        workspace.release(first);
    }

    /** Gives each table a number for its shape, odd if its band slides down the query, and counts the tiles. */
    private long classify(Selection chosen, int[] shapes) {
        long tiles = 0;
        for (int i = 0; i < chosen.size(); i++) {
            int table = chosen.get(i);
            int words = Tables.words(tables.queryLengths[table]);
            int blocks = Tables.words(tables.targetLengths[table]);
            int window = tables.window(table, ends);
            shapes[i] = 2 * (sizeClass(blocks) * WINDOW_CLASSES + sizeClass(window)) + (window < words ? 1 : 0);
            tiles += (long) window * blocks;
        }
        return tiles;
    }

    /** Rises with the size, in four steps for each doubling. */
    private static int sizeClass(int size) {
        int shift = Math.max(0, 29 - Integer.numberOfLeadingZeros(size));
        return 4 * shift + (size >> shift);
    }

    /** Sorts the shapes, and returns their tables in the same order. */
    private int[] sort(Selection chosen, int[] shapes) {
        int last = 0;
        for (int i = 0; i < chosen.size(); i++) {
            last = Math.max(last, shapes[i]);
        }
        int[] starts = new int[last + 2];
        for (int i = 0; i < chosen.size(); i++) {
            starts[shapes[i] + 1]++;
        }
        for (int shape = 0; shape < last; shape++) {
            starts[shape + 1] += starts[shape];
        }
        int[] order = tables.workspace.borrow(chosen.size());
        for (int i = 0; i < chosen.size(); i++) {
            order[starts[shapes[i]]++] = chosen.get(i);
        }
        for (int shape = 0; shape <= last; shape++) {
            Arrays.fill(shapes, shape == 0 ? 0 : starts[shape - 1], starts[shape], shape);
        }
        return order;
    }

    private int launchEnd(int[] order, int from, int end, long allTiles) {
        long factor = engine.shape() == Shape.GPU ? GPU_FACTOR : 1;
        if (cigars == null && allTiles <= factor * CPU_TILES_PER_LAUNCH) {
            return end;
        }
        long mostRuns = Math.min(factor * CPU_RUNS_PER_LAUNCH, engine.launchBytes() / 4);
        long tiles = 0;
        long runs = 0;
        int to = from;
        while (to < end && tiles < factor * CPU_TILES_PER_LAUNCH && runs < mostRuns) {
            tiles += tables.tiles(order[to], ends);
            runs += cigars == null ? 0 : mostRuns(order[to]);
            to++;
        }
        return to;
    }

    private int mostRuns(int table) {
        return 2 * Math.min(tables.limits[table], tables.queryLengths[table] + tables.targetLengths[table]) + 1;
    }

    private void launch(int[] order, int[] shapes, int first, int end, Form form) {
        int lanes = form.lanes();
        int mostGroups = Math.min(end - first, (end - first) / lanes + 1 + shapes[end - 1] - shapes[first]);
        Launch launch = new Launch(tables, ends, form, order, first, end, mostGroups);
        launch.traced = cigars != null;
        for (int from = first; from < end; ) {
            int to = Math.min(end, from + lanes);
            while (shapes[to - 1] != shapes[from]) {
                to--;
            }
            addGroup(launch, from, to, shapes[from] % 2 == 1);
            from = to;
        }
        if (launch.traced) {
            placeRuns(launch, first, end);
        }
        launch.run(recurrence, engine);
        if (launch.traced) {
            takeRuns(launch, first, end);
        }
    }

    /** Finds one band of tiles that covers the bands of all the jobs. */
    private void addGroup(Launch launch, int from, int to, boolean slides) {
        int columns = 0;
        int leastUp = Integer.MAX_VALUE;
        for (int job = from; job < to; job++) {
            columns = Math.max(columns, tables.targetLengths[launch.order[job]]);
            leastUp = Math.min(leastUp, tables.up(launch.order[job], ends));
        }
        int rows = 0;
        int above = 0;
        int below = 0;
        for (int job = from; job < to; job++) {
            int table = launch.order[job];
            int m = tables.queryLengths[table];
            int n = tables.targetLengths[table];
            int up = tables.up(table, ends);
            // A free end is read from the bottom edge of a word. Otherwise the top of the band is put on one.
            int pad = ends.freeEnd() ? -m & 31 : slides ? up - (leastUp & ~31) : 0;
            launch.pads[job] = pad;
            // A fixed end is read where its diagonal leaves the block.
            rows = Math.max(rows, pad + m + (ends.freeEnd() ? 0 : Math.min(-n & 31, columns - n)));
            above = Math.max(above, up - pad);
            below = Math.max(below, pad + tables.down(table, ends));
        }
        launch.addGroup(to, columns, Tables.words(rows), Tables.words(above), Tables.words(below));
    }

    private void placeRuns(Launch launch, int first, int end) {
        int place = 0;
        for (int job = first; job < end; job++) {
            place += mostRuns(launch.order[job]);
            launch.places[job] = place;
        }
        if (tables.workspace.runs.length < place) {
            tables.workspace.runs = new int[place + place / 8];
        }
        launch.output = tables.workspace.runs;
    }

    private void takeRuns(Launch launch, int first, int end) {
        for (int job = first; job < end; job++) {
            int table = launch.order[job];
            if (tables.values[table] <= tables.limits[table]) {
                cigars[table] = Arrays.copyOfRange(launch.output, launch.otherPlaces[job], launch.places[job]);
            }
        }
    }
}
