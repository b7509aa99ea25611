package org.bitwave.distance.tiles;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.Shape;

/**
 * The arguments of one launch of a {@link BandKernel}. A <em>job</em> is a table's place in the launch, and a
 * <em>group</em> is the consecutive jobs that share a work-item, one to a lane, and one band of tiles.
 */
public final class Launch {
    /** What {@link #groups} holds for each. In block b, a group computes the words from b - above to b + below. */
    static final int FIRST_JOB = 0;
    static final int COLUMNS = 1;
    static final int WORDS = 2;
    static final int ABOVE = 3;
    static final int BELOW = 4;
    static final int GROUP_SIZE = 5;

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
    /** The groups, and after them the first job that is in none. */
    final int[] groups;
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
    int groupCount;

    private final Form form;
    private int widestWindow = 1;
    private int mostTiles;

    /** Takes the jobs from {@code firstJob} up to {@code endJob} of the order. */
    Launch(Tables tables, Ends ends, Form form, int[] order, int firstJob, int endJob, int mostGroups) {
        this.tables = tables;
        this.ends = ends;
        this.form = form;
        this.order = order;
        this.pads = tables.workspace.borrow(endJob);
        this.places = tables.workspace.borrow(endJob);
        this.otherPlaces = tables.workspace.borrow(endJob);
        this.groups = tables.workspace.borrow(GROUP_SIZE * mostGroups + 1);
        groups[FIRST_JOB] = firstJob;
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
        int group = GROUP_SIZE * groupCount++;
        groups[group + COLUMNS] = columns;
        groups[group + WORDS] = words;
        groups[group + ABOVE] = above;
        groups[group + BELOW] = below;
        groups[group + GROUP_SIZE + FIRST_JOB] = endJob;
        int window = Math.min(words, above + below + 1);
        widestWindow = Math.max(widestWindow, window);
        mostTiles = Math.max(mostTiles, traced ? window * Tables.words(columns) : 0);
    }

    void run(Recurrence recurrence, Engine engine) {
        Workspace workspace = tables.workspace;
        int passes = firstGroups.length - 1;
        firstGroups[passes] = groupCount;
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
