package org.bitwave.distance.tiles;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.Pool;
import org.bitwave.device.Shape;

/**
 * The arguments of one launch of a {@link BandKernel}. A <em>job</em> is a table's place in the launch, and a
 * <em>group</em> is the consecutive jobs that share a work-item, one to a lane, and one band of tiles.
 */
public final class Launch {
    /** Arrays that outlive a launch. */
    static final class Workspace {
        int[] scratch = new int[1];
        int[] runs = new int[1];
    }

    static final Pool<Workspace> WORKSPACES = new Pool<>(Workspace::new);

    final Tables tables;
    final Ends ends;
    /** Each job's table. */
    final int[] order;
    /** The rows of padding above each job's query, which line its band up with the group's. */
    final int[] pads;
    /** Each job's place in {@link #output}: the end of its runs, or its top edge. */
    final int[] places;
    /** Each chained job's left edge in {@link #output}, or where a traced job's runs came to start. */
    final int[] otherPlaces;
    /** Each group's first job, and then the number of jobs. */
    final int[] firstJobs;
    final int[] groupColumns;
    final int[] groupWords;
    /** In block b, a group computes the words from b - above to b + below. */
    final int[] groupAbove;
    final int[] groupBelow;
    /** Each pass's first group, and then the number of groups. */
    int[] firstGroups = new int[2];
    /** The CIGAR runs of traced jobs, or the edges that chained jobs hand to each other. */
    int[] output = new int[1];
    boolean traced;
    boolean chained;

    int[] scratch;
    int stride;
    int slotStep;
    int ringSize;
    Grid grid;
    int groups;

    private final Form form;
    private int widestWindow = 1;
    private int mostTiles;

    Launch(Tables tables, Ends ends, Form form, int[] order, int mostGroups) {
        this.tables = tables;
        this.ends = ends;
        this.form = form;
        this.order = order;
        this.pads = new int[order.length];
        this.places = new int[order.length];
        this.otherPlaces = new int[order.length];
        this.firstJobs = new int[mostGroups + 1];
        this.groupColumns = new int[mostGroups];
        this.groupWords = new int[mostGroups];
        this.groupAbove = new int[mostGroups];
        this.groupBelow = new int[mostGroups];
    }

    /** The form of kernel that the groups were made for. */
    public Form form() {
        return form;
    }

    int planes() {
        return Math.max(tables.queries.count, tables.targets.count);
    }

    /** Makes a group of the jobs from the last group's end up to this one. */
    void addGroup(int endJob, int columns, int words, int above, int below) {
        groupColumns[groups] = columns;
        groupWords[groups] = words;
        groupAbove[groups] = above;
        groupBelow[groups] = below;
        firstJobs[++groups] = endJob;
        int window = Math.min(words, above + below + 1);
        widestWindow = Math.max(widestWindow, window);
        mostTiles = Math.max(mostTiles, traced ? window * Tables.words(columns) : 0);
    }

    void run(Recurrence recurrence, Engine engine, Workspace workspace) {
        int passes = firstGroups.length - 1;
        firstGroups[passes] = groups;
        int items = 0;
        for (int pass = 0; pass < passes; pass++) {
            items = Math.max(items, firstGroups[pass + 1] - firstGroups[pass]);
        }
        ringSize = Integer.highestOneBit(2 * widestWindow - 1);
        int slotSize = TileKernel.rows(planes(), ringSize, mostTiles) * form.lanes();
        grid = engine.items(items, 4L * slotSize).withPasses(passes);
        // On a GPU neighbouring work-items use neighbouring words. On a CPU each keeps to its own cache lines.
        boolean interleaved = engine.shape() == Shape.GPU && form == Form.SCALAR;
        stride = interleaved ? grid.slots() : form.lanes();
        slotStep = interleaved ? 1 : slotSize;
        if (workspace.scratch.length < grid.slots() * slotSize) {
            workspace.scratch = new int[grid.slots() * slotSize];
        }
        scratch = workspace.scratch;
        engine.run(recurrence.kernel(this));
        engine.ran(recurrence.name());
    }
}
