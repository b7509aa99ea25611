package org.bitwave.align;

import java.util.OptionalInt;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.Scoring;

/** Refuses, before any algorithm sees it, a pair whose scores could overflow. */
final class ScoreLimit implements PairMethod {
    private final PairMethod method;
    private final ScoreRange range;

    ScoreLimit(PairMethod method, Scoring scoring, AlignMode mode) {
        this.method = method;
        this.range = new ScoreRange(scoring, mode);
    }

    @Override
    public Measure measure() {
        return method.measure();
    }

    @Override
    public OptionalInt bound() {
        return method.bound();
    }

    @Override
    public int[] values(PairList pairs, Engine engine) {
        return method.values(checked(pairs), engine);
    }

    @Override
    public Traces trace(PairList pairs, int[] values, Engine engine) {
        return method.trace(checked(pairs), values, engine);
    }

    @Override
    public Cost cost(PairBlock block, boolean traced) {
        return method.cost(block, traced);
    }

    private PairList checked(PairList pairs) {
        if (fits(pairs.queries().totalLength(), pairs.targets().totalLength())) {
            return pairs;
        }
        for (int pair = 0; pair < pairs.size(); pair++) {
            if (!fits(pairs.queryLength(pair), pairs.targetLength(pair))) {
                throw new InputException("the score of " + pairs.describe(pair) + " could reach the limit of "
                        + ScoreRange.LIMIT + " either way; use smaller scores and penalties, or shorter sequences");
            }
        }
        return pairs;
    }

    private boolean fits(int queryLength, int targetLength) {
        return range.highest(queryLength, targetLength) < ScoreRange.LIMIT
                && range.lowest(queryLength, targetLength) > -ScoreRange.LIMIT;
    }
}
