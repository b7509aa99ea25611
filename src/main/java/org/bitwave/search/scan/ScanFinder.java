package org.bitwave.search.scan;

import org.bitwave.device.Cost;
import org.bitwave.device.DeviceKernel;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.Patterns;
import org.bitwave.search.core.Sample;
import org.bitwave.search.core.SegmentFinder;

/** Feeds the scan kernel, with one task to a work-group. */
public final class ScanFinder extends SegmentFinder {
    private static final Cost COST_PER_STATE = new Cost(5e-9, 4e-9);
    private static final int GPU_GROUPS = 512;

    /** Prepares for all the patterns. */
    public ScanFinder(Patterns patterns) {
        super("scan", patterns, patterns.all(), COST_PER_STATE.times(patterns.maxErrors() + 1));
    }

    @Override
    protected int tasksWanted(Engine engine) {
        return engine.shape() == Shape.GPU ? GPU_GROUPS : 4 * engine.threads();
    }

    @Override
    protected DeviceKernel kernel(Launch launch, Engine engine) {
        int ints = (launch.patterns().maxErrors() + 1) * (launch.tasks().words() + ScanKernel.THREADS);
        return new ScanKernel(engine.groups(launch.tasks().count(), ScanKernel.THREADS, (long) Integer.BYTES * ints),
                launch, ints);
    }

    static long[] check(Engine engine) {
        return Sample.search(new ScanFinder(Sample.patterns(1, true)), engine);
    }
}
