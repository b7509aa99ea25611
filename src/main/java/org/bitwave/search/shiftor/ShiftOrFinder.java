package org.bitwave.search.shiftor;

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

/** Feeds the Shift-Or kernels. They keep a state for each number of errors, so their time grows with the limit. */
public final class ShiftOrFinder extends SegmentFinder {
    private static final LaneRates RATES_PER_LEVEL = new LaneRates(0.17e-9, 0.28e-9, 3e-9);

    private final double textLetters;

    /** Prepares for a text of about so many letters. */
    public ShiftOrFinder(Patterns patterns, int[] chosen, double textLetters) {
        super("shift-or", patterns, chosen, rates(patterns).cost(patterns, textLetters));
        this.textLetters = textLetters;
    }

    /** How fast it is with these patterns' limit. */
    public static LaneRates rates(Patterns patterns) {
        return RATES_PER_LEVEL.times(patterns.maxErrors() + 1);
    }

    @Override
    protected DeviceKernel kernel(Launch launch, Engine engine) {
        Tasks tasks = launch.tasks();
        int levels = launch.patterns().maxErrors() + 1;
        if (rates(launch.patterns()).favourLanes(engine, launch.patterns(), textLetters)) {
            int ints = levels * (tasks.words() + 2);
            Grid grid = engine.items(tasks.sets(), (long) Integer.BYTES * ints * Tasks.SET);
            return engine.isOpenCl() ? new ShiftOrLaneKernel(grid, launch, ints)
                    : ShiftOrVectorKernel.of(grid, launch, ints);
        }
        int ints = (levels + 1) * tasks.words();
        return new ShiftOrTaskKernel(engine.items(tasks.count(), (long) Integer.BYTES * ints), launch, ints,
                engine.shape() == Shape.GPU);
    }

    static long[][] check(Engine engine) {
        return new long[][] {check(engine, true), check(engine, false)};
    }

    private static long[] check(Engine engine, boolean edits) {
        Patterns patterns = Sample.patterns(2, edits);
        return Sample.search(new ShiftOrFinder(patterns, patterns.all(), 0), engine);
    }
}
