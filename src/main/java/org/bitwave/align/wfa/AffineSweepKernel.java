package org.bitwave.align.wfa;

import org.bitwave.device.Engine;
import org.bitwave.wavefront.Penalties;
import org.bitwave.wavefront.Samples;
import org.bitwave.wavefront.Sweep;
import org.bitwave.wavefront.Tasks;

/** Advances the wavefronts of a long pair, with one work-group for each end. */
class AffineSweepKernel extends AffineKernel {
    private static final int GROUP_SIZE = 256;

    final int rowLength;
    final int ringRows;

    AffineSweepKernel(Sweep sweep, Penalties penalties, Engine engine) {
        super(engine.groups(2, GROUP_SIZE, 0), sweep.tasks(), engine, penalties, sweep.cells());
        this.rowLength = sweep.width();
        this.ringRows = penalties.scope() + 1;
    }

    static int rowsPerEnd(Penalties penalties) {
        return penalties.scope() + 1 + 2 * penalties.gapRows();
    }

    static void advance(Sweep sweep, Penalties penalties, Engine engine) {
        engine.run(usesTwin(sweep.tasks(), engine) ? new Twin(sweep, penalties, engine)
                : new AffineSweepKernel(sweep, penalties, engine));
    }

    @Override
    protected void compute(int item, int slot, int member) {
        int task = item * Tasks.COLUMNS;
        int origin = item * (ringRows + 2 * gapRows) * rowLength + 1 - tasks[task + Tasks.LOW];
        int lastCost = tasks[task + Tasks.LAST_COST];
        for (int s = tasks[task + Tasks.FIRST_COST]; s <= lastCost; s++) {
            step(task, s, origin, rowLength, ringRows, s % ringRows, s % gapRows, member);
            globalBarrier();
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        Sweep sample = Samples.sweep(Samples.AFFINE, rowsPerEnd(Samples.AFFINE));
        advance(sample, Samples.AFFINE, engine);
        return sample.cells();
    }

    /** The Vector API twin. */
    private static final class Twin extends AffineSweepKernel {
        Twin(Sweep sweep, Penalties penalties, Engine engine) {
            super(sweep, penalties, engine);
        }

        @Override
        void stepInLanes(int task, int to, int previous, int mismatched, int opened, int deletions, int extended,
                int toInsertions, int low, int high) {
            VectorAffineStep.step(this, task, to, previous, mismatched, opened, deletions, extended, toInsertions, low,
                    high);
        }
    }
}
