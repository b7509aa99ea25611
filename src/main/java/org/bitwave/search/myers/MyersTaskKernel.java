package org.bitwave.search.myers;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.search.core.Launch;

/** Myers' search with one task to a work-item: the GPU's shape, and the JVM's when it has no vectors. */
final class MyersTaskKernel extends MyersKernel {
    MyersTaskKernel(Grid grid, Launch launch, boolean interleaved) {
        super(grid, launch, launch.tasks().words(), interleaved);
    }

    @Override
    protected void compute(int item, int slot) {
        if (!overflowed()) {
            sweep(taskPatterns[item], taskStarts[item], taskFirstEnds[item], lastEndOf(item), slot);
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return MyersFinder.check(engine);
    }
}
