package org.bitwave.search.myers;

import org.bitwave.device.DeviceKernel;
import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.Shape;
import org.bitwave.search.core.LaneRates;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.Patterns;
import org.bitwave.search.core.Sample;
import org.bitwave.search.core.SegmentFinder;
import org.bitwave.search.core.Tasks;

/** Feeds Myers' kernels. It finds edits, or exact hits; not mismatches alone. */
public final class MyersFinder extends SegmentFinder {
    /** How fast it is. */
    public static final LaneRates RATES = new LaneRates(0.45e-9, 0.37e-9, 3.5e-9);

    private final double textLetters;

    /** Prepares for a text of about so many letters. */
    public MyersFinder(Patterns patterns, int[] chosen, double textLetters) {
        super("myers", patterns, chosen, RATES.cost(patterns, textLetters));
        this.textLetters = textLetters;
    }

    @Override
    protected DeviceKernel kernel(Launch launch, Engine engine) {
        long bytesPerTask = MyersKernel.bytesPerSlot(launch.tasks().words());
        if (RATES.favourLanes(engine, launch.patterns(), textLetters)) {
            Grid grid = engine.items(launch.tasks().sets(), Tasks.SET * bytesPerTask);
            return engine.isOpenCl() ? new MyersLaneKernel(grid, launch) : MyersVectorKernel.of(grid, launch);
        }
        return new MyersTaskKernel(engine.items(launch.tasks().count(), bytesPerTask), launch,
                engine.shape() == Shape.GPU);
    }

    /** On the JVM this runs the kernel with one task to an item, so lanes are checked against different code. */
    static long[] check(Engine engine) {
        Patterns patterns = Sample.patterns(2, true);
        return Sample.search(new MyersFinder(patterns, patterns.all(), 0), engine);
    }
}
