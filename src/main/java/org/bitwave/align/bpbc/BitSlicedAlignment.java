package org.bitwave.align.bpbc;

import java.util.Optional;
import java.util.OptionalInt;
import org.bitwave.align.AlignMode;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Scoring;

/** The {@code bpbc} algorithm. As in its papers, it finds scores, and another method traces the pairs that are kept. */
public final class BitSlicedAlignment implements PairMethod {
    // Cells a second on one core.
    private static final double OPENCL_RATE = 3.5e9;
    private static final double JVM_RATE = 0.8e9;
    /** Unrelated sequences seldom score more matches than this, so the first round has planes for no more. */
    private static final int LIKELY_MATCHES = 31;

    private final Scoring scoring;
    private final PairMethod tracing;

    /** Makes the method, which takes its bound from the one that traces. */
    public BitSlicedAlignment(Scoring scoring, PairMethod tracing) {
        this.scoring = scoring;
        this.tracing = tracing;
    }

    /** Why this algorithm cannot do a job. */
    public static Optional<String> obstacle(Scoring scoring, AlignMode mode, Alphabet alphabet) {
        if (alphabet != Alphabet.DNA) {
            return Optional.of("its letters have two bits, so it aligns only DNA");
        }
        if (!scoring.matrix().isUniform()) {
            return Optional.of("it takes --match and --mismatch, not a --matrix");
        }
        return mode == AlignMode.LOCAL ? Optional.empty()
                : Optional.of("its scores cannot be negative, so it has only --mode local");
    }

    @Override
    public Measure measure() {
        return Measure.SCORE;
    }

    @Override
    public OptionalInt bound() {
        return tracing.bound();
    }

    @Override
    public int[] values(PairList pairs, Engine engine) {
        int[] best = new int[pairs.size()];
        Stretches overflowed = round(Stretches.of(pairs, scoring), LIKELY_MATCHES, best, engine);
        round(overflowed, Integer.MAX_VALUE, best, engine);
        return best;
    }

    /** Runs the stretches with room for so many matches at most, and returns those that needed more. */
    private Stretches round(Stretches stretches, int mostMatches, int[] best, Engine engine) {
        long matches = 1;
        for (int i = 0; i < stretches.count(); i++) {
            matches = Math.max(matches, Math.min(mostMatches, Math.min(stretches.rows(i), stretches.columns(i))));
        }
        int planes = Circuits.planesFor(matches * scoring.matrix().highest(), engine);
        int[] scores = Circuits.run(stretches, scoring, planes, engine);
        Stretches overflowed = new Stretches(stretches.pairs);
        for (int i = 0; i < scores.length; i++) {
            if (scores[i] >>> planes != 0) {
                overflowed.add(stretches.pair(i), stretches.columnStart(i), stretches.columns(i));
            } else {
                best[stretches.pair(i)] = Math.max(best[stretches.pair(i)], scores[i]);
            }
        }
        return overflowed;
    }

    @Override
    public Traces trace(PairList pairs, int[] values, Engine engine) {
        return tracing.trace(pairs, values == null ? values(pairs, engine) : values, engine);
    }

    @Override
    public Cost cost(PairBlock block, boolean traced) {
        return Cost.of(block.cells(), JVM_RATE, OPENCL_RATE);
    }
}
