package org.bitwave.distance.tiles;

import org.bitwave.device.Engine;
import org.bitwave.device.Shape;

/**
 * Finds the last rows of large tables, in memory linear in their lengths. Each table is cut into strips of rows and
 * chunks of columns. The rectangles on one anti-diagonal do not depend on each other, so a pass gives each a lane, and
 * even a single pair fills the device. Only rectangles that touch the band are computed.
 */
final class Strips {
    /** The most words of a block that one lane is given. */
    static final int WIDEST_LANE = 1024;

    private static final int SMALLEST_SIDE = 64;
    private static final int LARGEST_SIDE = 2048;
    /** What starting a pass and setting up a rectangle take, in the time of one tile in every lane. */
    private static final double PASS_COST = 200;
    private static final double RECTANGLE_COST = 0.5;
    private static final int JOBS_PER_LAUNCH = 30_000;
    private static final int TILES_PER_LANE_AND_LAUNCH = 1 << 19;
    private static final int JVM_LANES = 16;
    private static final int GPU_LANES = 1 << 14;

    private final Tables tables;
    private final boolean freeStart;
    private final int[] ups;
    private final int[] downs;
    private final int[] topEdges;
    private final int[] leftEdges;
    private int height;
    private int width;
    /** Ph and Mh of each block, and Pv and Mv of each word, as the last rectangle to touch them left them. */
    private int[] edges;

    /** Each table's band is the diagonals j - i from {@code -downs[table]} to {@code ups[table]}. */
    Strips(Tables tables, boolean freeStart, int[] ups, int[] downs) {
        this.tables = tables;
        this.freeStart = freeStart;
        this.ups = ups;
        this.downs = downs;
        this.topEdges = new int[tables.size];
        this.leftEdges = new int[tables.size];
    }

    /** The same, with each table's band set by its limit. */
    static Strips within(Tables tables, Ends ends) {
        int[] ups = new int[tables.size];
        int[] downs = new int[tables.size];
        for (int table = 0; table < tables.size; table++) {
            ups[table] = tables.up(table, ends);
            downs[table] = tables.down(table, ends);
        }
        return new Strips(tables, ends.freeStart(), ups, downs);
    }

    /** About how many tables an engine computes at once. */
    static int lanes(Engine engine) {
        if (engine.shape() == Shape.GPU) {
            return GPU_LANES;
        }
        return (engine.isOpenCl() ? TileKernel.LANES : JVM_LANES) * engine.threads();
    }

    /** Computes every table. None may have an empty query. */
    void run(Recurrence recurrence, Engine engine) {
        run(recurrence, engine, bestSide(engine));
    }

    void run(Recurrence recurrence, Engine engine, int side) {
        height = 32;
        width = 32;
        for (int table = 0; table < tables.size; table++) {
            height = Math.max(height, Math.min(side, 32 * Tables.words(tables.queryLengths[table])));
            width = Math.max(width, Math.min(side, 32 * Tables.words(tables.targetLengths[table])));
        }
        layOutEdges();
        int tilesEach = height / 32 * (width / 32);
        Form form = Form.of(engine, (long) (rectangles(height, width) * tilesEach));
        long mostJobs = Math.min(JOBS_PER_LAUNCH, (long) lanes(engine) * TILES_PER_LANE_AND_LAUNCH / tilesEach);
        int[] firstStrips = new int[tables.size];
        Selection unfinished = Selection.all(tables.size);
        int pass = 0;
        while (unfinished.size() > 0) {
            // Three numbers for each job: its table, its strip and its chunk.
            Selection jobs = new Selection();
            Selection passEnds = new Selection();
            while (unfinished.size() > 0 && jobs.size() < 3 * mostJobs
                    && passEnds.size() * tilesEach < TILES_PER_LANE_AND_LAUNCH) {
                unfinished = listPass(pass++, unfinished, firstStrips, jobs);
                passEnds.add(jobs.size() / 3);
            }
            if (jobs.size() > 0) {
                int mark = tables.workspace.mark();
                launch(jobs, passEnds, form).run(recurrence, engine);
                tables.workspace.release(mark);
            }
        }
    }

    /** Small rectangles follow the band closely and fill more lanes, but need more passes. */
    private int bestSide(Engine engine) {
        double longest = 0;
        for (int table = 0; table < tables.size; table++) {
            longest = Math.max(longest, (double) tables.queryLengths[table] + tables.targetLengths[table]);
        }
        int best = SMALLEST_SIDE;
        double leastTime = Double.MAX_VALUE;
        for (int side = SMALLEST_SIDE; side <= LARGEST_SIDE; side *= 2) {
            double passes = longest / side + 1;
            double rectangles = rectangles(side, side);
            double rounds = Math.max(passes, rectangles / lanes(engine) + passes / 2);
            double time = rounds * side * side / 1024 + passes * PASS_COST + rectangles * RECTANGLE_COST;
            if (time < leastTime) {
                leastTime = time;
                best = side;
            }
        }
        return best;
    }

    private double rectangles(int rows, int columns) {
        double count = 0;
        for (int table = 0; table < tables.size; table++) {
            double span = Math.min(tables.targetLengths[table], (double) ups[table] + downs[table] + rows);
            count += Math.ceil((double) tables.queryLengths[table] / rows) * (span / columns + 1);
        }
        return count;
    }

    private void layOutEdges() {
        int size = 0;
        for (int table = 0; table < tables.size; table++) {
            topEdges[table] = size;
            leftEdges[table] = size + width / 16 * chunks(table);
            size = leftEdges[table] + height / 16 * strips(table);
        }
        edges = new int[size];
        for (int table = 0; table < tables.size; table++) {
            int flat = freeStart ? width / 16 * (lastChunk(table, 0) + 1) : 0;
            for (int at = topEdges[table] + flat; at < leftEdges[table]; at += 2) {
                edges[at] = -1;
            }
            for (int word = 0; word < height / 32 * strips(table); word++) {
                int real = (int) (-1L << Math.max(0, Math.min(32, pad(table) - 32 * word)));
                edges[leftEdges[table] + 2 * word] = real;
                edges[leftEdges[table] + 2 * word + 1] = freeStart ? 0 : ~real;
            }
        }
    }

    private int strips(int table) {
        return (tables.queryLengths[table] + height - 1) / height;
    }

    private int chunks(int table) {
        return Math.max(1, (tables.targetLengths[table] + width - 1) / width);
    }

    /** The first strip is padded at the top, so that the last row is the bottom edge of the last strip. */
    private int pad(int table) {
        return strips(table) * height - tables.queryLengths[table];
    }

    private int firstChunk(int table, int strip) {
        return Math.min(chunks(table) - 1, Math.max(0, strip * height - pad(table) - downs[table]) / width);
    }

    private int lastChunk(int table, int strip) {
        return (int) Math.min(chunks(table) - 1, ((strip + 1L) * height - pad(table) - 1 + ups[table]) / width);
    }

    /** Adds the rectangles whose strip and chunk sum to the pass, and returns the tables that have more to come. */
    private Selection listPass(int pass, Selection unfinished, int[] firstStrips, Selection jobs) {
        Selection still = new Selection();
        for (int i = 0; i < unfinished.size(); i++) {
            int table = unfinished.get(i);
            int strips = strips(table);
            for (int strip = firstStrips[table]; strip < strips && pass - strip >= firstChunk(table, strip); strip++) {
                jobs.add(table);
                jobs.add(strip);
                jobs.add(pass - strip);
            }
            if (pass - firstStrips[table] == lastChunk(table, firstStrips[table])) {
                firstStrips[table]++;
            }
            if (firstStrips[table] < strips) {
                still.add(table);
            }
        }
        return still;
    }

    private Launch launch(Selection jobs, Selection passEnds, Form form) {
        int count = jobs.size() / 3;
        Tables parts = tables.others(count);
        Launch launch = new Launch(parts, Ends.GLOBAL, form, Selection.all(count).toArray(), 0, count,
                count / form.lanes() + passEnds.size());
        launch.chained = true;
        launch.output = edges;
        for (int job = 0; job < count; job++) {
            int table = jobs.get(3 * job);
            int strip = jobs.get(3 * job + 1);
            int column = width * jobs.get(3 * job + 2);
            int row = height * strip - pad(table);
            launch.pads[job] = Math.max(0, -row);
            parts.set(job, tables.queryStarts[table] + Math.max(0, row), height - launch.pads[job],
                    tables.targetStarts[table] + column, tables.targetLengths[table] - column, 0);
            launch.places[job] = topEdges[table] + column / 16;
            launch.otherPlaces[job] = leftEdges[table] + height / 16 * strip;
        }
        launch.firstGroups = new int[passEnds.size() + 1];
        for (int pass = 0, job = 0; pass < passEnds.size(); pass++) {
            launch.firstGroups[pass] = launch.groupCount;
            while (job < passEnds.get(pass)) {
                job = Math.min(passEnds.get(pass), job + form.lanes());
                launch.addGroup(job, width, height / 32, width / 32, height / 32);
            }
        }
        return launch;
    }

    /**
     * How much a table's last row rises from one column to the next. It starts at the query's length. A value is exact
     * if a best alignment to it lies within the band, and is otherwise the cost of some worse one.
     */
    int step(int table, int column) {
        int at = topEdges[table] + 2 * (column >> 5);
        return (edges[at] >>> column & 1) - (edges[at + 1] >>> column & 1);
    }

    /** The first or the last of the columns in which a table's last row is lowest. */
    int lowestColumn(int table, boolean last) {
        int lowest = 0;
        int excess = 0;
        for (int column = 0; column < tables.targetLengths[table]; column++) {
            excess += step(table, column);
            if (excess < 0 || (last && excess == 0)) {
                excess = 0;
                lowest = column + 1;
            }
        }
        return lowest;
    }

    /** The value of a table's last row in one column. */
    int value(int table, int column) {
        int value = tables.queryLengths[table];
        for (int block = 0; 32 * block < column; block++) {
            int mask = -1 >>> Math.max(0, 32 * block + 32 - column);
            int at = topEdges[table] + 2 * block;
            value += Integer.bitCount(edges[at] & mask) - Integer.bitCount(edges[at + 1] & mask);
        }
        return value;
    }
}
