package org.bitwave.search.qgram;

import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.Shape;
import org.bitwave.search.core.EndFinder;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.MaskTable;
import org.bitwave.search.core.Patterns;
import org.bitwave.search.core.Sample;
import org.bitwave.search.core.Tasks;
import org.bitwave.search.core.Window;
import org.bitwave.search.myers.MyersKernel;

/** Feeds the q-gram kernel with the patterns that a plan filters. */
public final class QGramFinder implements EndFinder {
    private static final int CPU_SEGMENT = 1 << 15;
    private static final int GPU_SEGMENT = 64;

    private final Patterns patterns;
    private final GramTable table;
    private final MaskTable masks;
    private final double secondsPerLetter;

    /** Builds the tables. The plan must filter at least one pattern. */
    public QGramFinder(Patterns patterns, FilterPlan plan) {
        this.patterns = patterns;
        this.table = new GramTable(patterns, plan);
        this.masks = patterns.hasIndels() ? patterns.allMasks() : MaskTable.NONE;
        this.secondsPerLetter = plan.secondsPerLetter();
    }

    @Override
    public void find(Window window, Engine engine) {
        tryToFind(window, engine, Double.POSITIVE_INFINITY);
    }

    /**
     * As {@link #find}, unless verification would take more than about so many seconds, as it can in repeats. Then it
     * returns false, and the ends are incomplete.
     */
    public boolean tryToFind(Window window, Engine engine, double seconds) {
        int budget = (int) (1 + seconds / FilterPlan.STEP_SECONDS / QGramKernel.STEPS_PER_UNIT);
        boolean gpu = engine.shape() == Shape.GPU;
        int segment = gpu ? GPU_SEGMENT : CPU_SEGMENT;
        Launch launch = new Launch(patterns, masks, Tasks.NONE, window);
        int letters = window.last() - QGramKernel.origin(launch);
        Grid grid = engine.items((letters - 1) / segment + 1, MyersKernel.bytesPerSlot((patterns.longest() + 31) / 32));
        engine.run(patterns.maxErrors() == 0 ? new QGramKernel(grid, launch, table, segment, budget, gpu)
                : new QGramErrorsKernel(grid, launch, table, segment, budget, gpu));
        engine.ran("q-gram");
        return !window.ends().wasAbandoned();
    }

    @Override
    public Cost costPerLetter() {
        return new Cost(secondsPerLetter, secondsPerLetter);
    }

    static long[] check(Engine engine, int maxErrors, boolean edits, int stride) {
        Patterns patterns = Sample.patterns(maxErrors, edits);
        return Sample.search(new QGramFinder(patterns, new FilterPlan(patterns, 4, stride, 0)), engine);
    }
}
