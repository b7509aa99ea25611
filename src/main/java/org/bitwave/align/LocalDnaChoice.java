package org.bitwave.align;

import java.util.OptionalInt;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Traces;

/**
 * Scores local DNA alignments in lanes where there are byte vectors, and bit-sliced where there are none: on a GPU, or
 * on a JVM without the Vector API. Lanes trace either way, so the choice never shows in the output.
 */
final class LocalDnaChoice implements PairMethod {
    /** Fewer pairs than these leave most bits of a word, or most of a GPU, idle. */
    private static final int FEWEST_ON_JVM = 2048;
    private static final int FEWEST_ON_GPU = 1 << 13;
    /** The circuit cannot cut a long pair into tiles. */
    private static final long MOST_CELLS = 1L << 26;

    private final PairMethod lanes;
    private final PairMethod bitSliced;

    LocalDnaChoice(PairMethod lanes, PairMethod bitSliced) {
        this.lanes = lanes;
        this.bitSliced = bitSliced;
    }

    @Override
    public Measure measure() {
        return lanes.measure();
    }

    @Override
    public OptionalInt bound() {
        return lanes.bound();
    }

    @Override
    public int[] values(PairList pairs, Engine engine) {
        return choose(pairs, engine).values(pairs, engine);
    }

    @Override
    public Traces trace(PairList pairs, int[] values, Engine engine) {
        return choose(pairs, engine).trace(pairs, values, engine);
    }

    @Override
    public Cost cost(PairBlock block, boolean traced) {
        return lanes.cost(block, traced);
    }

    private PairMethod choose(PairList pairs, Engine engine) {
        boolean worthwhile = engine.shape() == Shape.GPU ? pairs.size() >= FEWEST_ON_GPU
                : engine.prefersScalar() && pairs.size() >= FEWEST_ON_JVM;
        for (int pair = 0; worthwhile && pair < pairs.size(); pair++) {
            worthwhile = (long) pairs.queryLength(pair) * pairs.targetLength(pair) <= MOST_CELLS;
        }
        return worthwhile ? bitSliced : lanes;
    }
}
