package org.bitwave.distance.diamond;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.wavefront.EditKernel;
import org.bitwave.wavefront.Penalties;
import org.bitwave.wavefront.Samples;
import org.bitwave.wavefront.Sweep;
import org.bitwave.wavefront.Tasks;
import org.bitwave.wavefront.VectorEditStep;

/**
 * Castells-Rufas (2023): a work-group for each diamond-shaped tile of the plane of costs and diagonals. A tile of
 * radius t widens for t steps and narrows for t more, in local memory. The tiles of one pass are independent, and lie
 * between those of the pass before. The first pass has only the narrowing halves and the last is cut short, so a launch
 * leads from one whole wavefront to another. The items are the tiles of both ends of the pair.
 */
public class DiamondKernel extends EditKernel {
    /** The radius of a tile, except in tests. */
    public static final int LARGEST_RADIUS = 256;
    /** The wavefronts of one end: one of even and one of odd cost. */
    public static final int SWEEP_ROWS = 2;

    private static final int ROW_LENGTH = 2 * LARGEST_RADIUS + 1;
    private static final int GROUP_SIZE = 256;

    final int[] fronts;
    final int frontWidth;
    final int radius;

    DiamondKernel(Sweep sweep, int radius, Engine engine) {
        super(grid(sweep, radius, engine), sweep.tasks(), engine, ROW_LENGTH);
        this.fronts = sweep.cells();
        this.frontWidth = sweep.width();
        this.radius = radius;
    }

    /** Fills in a sweep's wavefronts. */
    public static void advance(Sweep sweep, int radius, Engine engine) {
        engine.run(usesTwin(sweep.tasks(), engine) ? new Twin(sweep, radius, engine)
                : new DiamondKernel(sweep, radius, engine));
    }

    private static Grid grid(Sweep sweep, int radius, Engine engine) {
        int tiles = (sweep.width() + radius) / (2 * radius) + 1;
        int passes = (sweep.steps() + radius - 1) / radius + 1;
        return engine.groups(2 * tiles, GROUP_SIZE, 0).withPasses(passes);
    }

    @Override
    protected int listBits() {
        return 0;
    }

    @Override
    protected void compute(int item, int slot, int member) {
        int end = item < items / 2 ? 0 : 1;
        int task = end * Tasks.COLUMNS;
        int bandLow = tasks[task + Tasks.LOW];
        int bandHigh = tasks[task + Tasks.HIGH];
        int budget = tasks[task + Tasks.BUDGET];
        int last = tasks[task + Tasks.N] - tasks[task + Tasks.M];
        int centre = bandLow + (2 * (item - end * (items / 2)) + (getPassId() & 1)) * radius;
        int apex = tasks[task + Tasks.FIRST_COST] + (getPassId() - 1) * radius;
        int firstCost = max(apex, tasks[task + Tasks.FIRST_COST]);
        int lastCost = min(apex + 2 * radius - 1, tasks[task + Tasks.LAST_COST]);
        int tileLow = max(max(centre - radius + 1, bandLow), max(-lastCost, last - (budget - firstCost)));
        int tileHigh = min(min(centre + radius - 1, bandHigh), min(lastCost, last + (budget - firstCost)));
        // A tile outside the diamond does nothing, but still passes the barriers.
        if (tileLow > tileHigh || firstCost > lastCost) {
            lastCost = firstCost - 1;
            tileHigh = tileLow - 3;
        }
        int front = end * SWEEP_ROWS * frontWidth + 1 - bandLow;
        int even = radius - centre;
        int odd = even + ROW_LENGTH;
        for (int k = tileLow - 1 + member; k <= tileHigh + 1; k += members) {
            rows[even + k] = fronts[front + k];
            rows[odd + k] = fronts[front + frontWidth + k];
        }
        localGlobalBarrier();
        for (int s = firstCost; s <= lastCost; s++) {
            int reach = min(s - apex, apex + 2 * radius - 1 - s);
            int low = max(max(tileLow, centre - reach), max(-s, last - (budget - s)));
            int high = min(min(tileHigh, centre + reach), min(s, last + (budget - s)));
            step(task, odd - (s & 1) * ROW_LENGTH, even + (s & 1) * ROW_LENGTH, low, high, 0, member);
            localBarrier();
        }
        for (int k = tileLow + member; k <= tileHigh; k += members) {
            fronts[front + k] = rows[even + k];
            fronts[front + frontWidth + k] = rows[odd + k];
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        Sweep sample = Samples.sweep(Penalties.EDITS, SWEEP_ROWS);
        advance(sample, 8, engine);
        return sample.cells();
    }

    /** The Vector API twin. */
    private static final class Twin extends DiamondKernel {
        Twin(Sweep sweep, int radius, Engine engine) {
            super(sweep, radius, engine);
        }

        @Override
        protected void stepInLanes(int task, int from, int to, int low, int high, int place) {
            VectorEditStep.step(this, task, from, to, low, high, place);
        }
    }
}
