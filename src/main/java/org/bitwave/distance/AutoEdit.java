package org.bitwave.distance;

import java.util.Arrays;
import java.util.OptionalInt;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.distance.wfa.WfaDistance;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.SequenceBatch;

/**
 * The global edit distance under {@code auto}. Wavefronts take time in the square of the distance and a band in the
 * distance times the length, but a band does far more cells at once. So only a long pair is offered to wavefronts,
 * which hand it back unless it is very similar.
 */
final class AutoEdit implements PairMethod {
    static final int LONG_PAIR = 20_000;
    static final int LETTERS_PER_EDIT = 128;

    private final PairMethod myers;
    private PairMethod wavefronts;

    AutoEdit(PairMethod myers) {
        this.myers = myers;
    }

    @Override
    public Measure measure() {
        return Measure.DISTANCE;
    }

    @Override
    public OptionalInt bound() {
        return myers.bound();
    }

    @Override
    public int[] values(PairBlock block, Engine engine) {
        return anyLong(block.queries()) ? values(block.toList(), engine) : myers.values(block, engine);
    }

    @Override
    public int[] values(PairList pairs, Engine engine) {
        if (!anyLong(pairs)) {
            return myers.values(pairs, engine);
        }
        int[] values = new int[pairs.size()];
        for (boolean isLong : new boolean[] {false, true}) {
            int[] chosen = choose(pairs, isLong);
            int[] found = method(isLong).values(pairs.select(chosen, chosen.length), engine);
            for (int i = 0; i < chosen.length; i++) {
                values[chosen[i]] = found[i];
            }
        }
        return values;
    }

    @Override
    public Traces trace(PairList pairs, int[] values, Engine engine) {
        if (!anyLong(pairs)) {
            return myers.trace(pairs, values, engine);
        }
        Traces traces = new Traces(pairs.size());
        for (boolean isLong : new boolean[] {false, true}) {
            int[] chosen = choose(pairs, isLong);
            int[] known = values == null ? null : new int[chosen.length];
            for (int i = 0; known != null && i < chosen.length; i++) {
                known[i] = values[chosen[i]];
            }
            Traces found = method(isLong).trace(pairs.select(chosen, chosen.length), known, engine);
            for (int i = 0; i < chosen.length; i++) {
                traces.copy(chosen[i], found, i);
            }
        }
        return traces;
    }

    @Override
    public Cost cost(PairBlock block, boolean traced) {
        return myers.cost(block, traced);
    }

    private static boolean isLong(PairList pairs, int pair) {
        return pairs.queryLength(pair) >= LONG_PAIR && pairs.targetLength(pair) >= LONG_PAIR;
    }

    private static boolean anyLong(PairList pairs) {
        return anyLong(pairs.queries()) && choose(pairs, true).length > 0;
    }

    private static boolean anyLong(SequenceBatch batch) {
        int longest = 0;
        for (int record = 0; record < batch.count(); record++) {
            longest = Math.max(longest, batch.length(record));
        }
        return longest >= LONG_PAIR;
    }

    private static int[] choose(PairList pairs, boolean isLong) {
        int[] chosen = new int[pairs.size()];
        int count = 0;
        for (int pair = 0; pair < chosen.length; pair++) {
            if (isLong(pairs, pair) == isLong) {
                chosen[count++] = pair;
            }
        }
        return Arrays.copyOf(chosen, count);
    }

    /** Most jobs never load the wavefronts. */
    private synchronized PairMethod method(boolean isLong) {
        if (isLong && wavefronts == null) {
            wavefronts = new WfaDistance(bound(), myers, new WfaDistance.Limit() {
                @Override
                public int edits(int queryLength, int targetLength, boolean traced) {
                    return Math.min(queryLength, targetLength) / LETTERS_PER_EDIT;
                }
            });
        }
        return isLong ? wavefronts : myers;
    }
}
