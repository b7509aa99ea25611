package org.bitwave.search.antidiagonal;

import org.bitwave.device.Cost;
import org.bitwave.device.DeviceKernel;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.Patterns;
import org.bitwave.search.core.Sample;
import org.bitwave.search.core.SegmentFinder;

/** Feeds the antidiagonal kernel. */
public final class AntidiagonalFinder extends SegmentFinder {
    /** The most rows that a work-group's local memory holds. */
    public static final int LONGEST_PATTERN = AntidiagonalKernel.W * AntidiagonalKernel.WARPS;

    private static final Cost COST_PER_WORD = new Cost(160e-9, 135e-9);
    private static final int GPU_TASKS = 1 << 14;

    /** Prepares for all the patterns, none longer than {@link #LONGEST_PATTERN}. */
    public AntidiagonalFinder(Patterns patterns) {
        super("antidiagonal", patterns, patterns.all(), COST_PER_WORD);
    }

    @Override
    protected int tasksWanted(Engine engine) {
        return engine.shape() == Shape.GPU ? GPU_TASKS : super.tasksWanted(engine);
    }

    @Override
    protected DeviceKernel kernel(Launch launch, Engine engine) {
        int tasksPerGroup = LONGEST_PATTERN / (32 * launch.tasks().words());
        int groups = (launch.tasks().count() + tasksPerGroup - 1) / tasksPerGroup;
        return new AntidiagonalKernel(engine.groups(groups, AntidiagonalKernel.WARPS, 0), launch);
    }

    static long[] check(Engine engine) {
        return Sample.search(new AntidiagonalFinder(Sample.patterns(2, true)), engine);
    }
}
