package org.bitwave.search.core;

import org.bitwave.device.Cost;
import org.bitwave.device.DeviceKernel;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;

/** An algorithm that runs {@link Tasks} over a {@link MaskTable}, with one launch for each group of patterns. */
public abstract class SegmentFinder implements EndFinder {
    private static final int CPU_TASKS_PER_THREAD = 4 * Tasks.SET;
    private static final int GPU_TASKS = 1 << 16;

    private final String name;
    private final Patterns patterns;
    private final MaskTable table;
    private final Cost cost;

    /**
     * Builds the masks.
     *
     * @param name as in {@code --algorithm}
     * @param costPerWord the time for one word of one pattern and one letter of text
     */
    protected SegmentFinder(String name, Patterns patterns, int[] chosen, Cost costPerWord) {
        this.name = name;
        this.patterns = patterns;
        this.table = chosen.length == patterns.count() ? patterns.allMasks() : new MaskTable(patterns, chosen);
        double words = 0;
        for (int pattern : chosen) {
            words += patterns.words(pattern);
        }
        this.cost = costPerWord.times(words);
    }

    /** Makes the kernel that suits the engine. */
    protected abstract DeviceKernel kernel(Launch launch, Engine engine);

    /** About how many tasks keep the engine busy. */
    protected int tasksWanted(Engine engine) {
        return engine.shape() == Shape.GPU ? GPU_TASKS : CPU_TASKS_PER_THREAD * engine.threads();
    }

    @Override
    public final void find(Window window, Engine engine) {
        for (int[] group : table.groups()) {
            if (!window.ends().isFull()) {
                Tasks tasks = new Tasks(patterns, group, window, tasksWanted(engine));
                engine.run(kernel(new Launch(patterns, table, tasks, window), engine));
                engine.ran(name);
            }
        }
    }

    @Override
    public final Cost costPerLetter() {
        return cost;
    }
}
