package org.bitwave.search.myers;

import org.bitwave.device.Cost;
import org.bitwave.device.DeviceKernel;
import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.Shape;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.Patterns;
import org.bitwave.search.core.Sample;
import org.bitwave.search.core.SegmentFinder;
import org.bitwave.search.core.Tasks;

/** Feeds Myers' kernels. It finds edits, or exact hits; not mismatches alone. */
public final class MyersFinder extends SegmentFinder {
    /** The time for one word of one pattern and one letter of text. */
    public static final Cost COST_PER_WORD = new Cost(0.6e-9, 0.6e-9);

    private final double textLetters;

    /** Prepares for a text of about so many letters. */
    public MyersFinder(Patterns patterns, int[] chosen, double textLetters) {
        super("myers", patterns, chosen, COST_PER_WORD);
        this.textLetters = textLetters;
    }

    @Override
    protected DeviceKernel kernel(Launch launch, Engine engine) {
        long bytesPerTask = MyersKernel.bytesPerSlot(launch.tasks().words());
        if (suitsLanes(engine, textLetters)) {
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
