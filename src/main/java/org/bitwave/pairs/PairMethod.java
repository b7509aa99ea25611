package org.bitwave.pairs;

import java.util.OptionalInt;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;

/**
 * A way to give pairs a value and an alignment, as a planner returns it. It sees one strand at a time, and is called
 * from several threads at once. An answer depends on the pair and the options alone: never on the engine, the threads
 * or the other pairs.
 */
public interface PairMethod {
    /** What the values are. */
    Measure measure();

    /** The worst value that is still wanted: the least score or the greatest distance. */
    OptionalInt bound();

    /** The value of each pair. A pair beyond the bound may get any value beyond it. */
    int[] values(PairList pairs, Engine engine);

    /** The same for a block, in its order. Override it where knowing the block's shape saves work. */
    default int[] values(PairBlock block, Engine engine) {
        return values(block.toList(), engine);
    }

    /**
     * The value and alignment of each pair.
     *
     * @param values what {@code values} found, all within the bound; or, only where there is no bound, null
     */
    Traces trace(PairList pairs, int[] values, Engine engine);

    /** About what one strand of the block takes, with or without tracing every pair. */
    Cost cost(PairBlock block, boolean traced);
}
