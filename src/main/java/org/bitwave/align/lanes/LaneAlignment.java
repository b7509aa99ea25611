package org.bitwave.align.lanes;

import java.util.OptionalInt;
import org.bitwave.align.AlignMode;
import org.bitwave.align.trace.Tracer;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.VectorApi;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Pairing;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Scoring;

/** The {@code lanes} algorithm, for every mode and scoring. */
public final class LaneAlignment implements PairMethod {
    // Cells a second on one core, in bytes.
    private static final double OPENCL_RATE = 35e9;
    private static final double VECTOR_RATE = 18e9;
    private static final double PLAIN_JVM_RATE = 0.3e9;
    private static final double UNSHARED_MATRIX_SLOWDOWN = 22;

    private final LaneScoring scoring;
    private final LaneScoring transposed;
    private final OptionalInt minScore;
    private final Tracer tracer;
    /** Pairs tend to be like the last ones. It changes only the time. */
    private volatile boolean lastOutgrewBytes;

    /** Makes the method. */
    public LaneAlignment(Scoring scoring, AlignMode mode, Alphabet alphabet, OptionalInt minScore) {
        this.scoring = new LaneScoring(scoring, mode, alphabet, false);
        this.transposed = new LaneScoring(scoring, mode, alphabet, true);
        this.minScore = minScore;
        this.tracer = new Tracer(scoring, mode, Tracer.STEP_BUDGET);
    }

    @Override
    public Measure measure() {
        return Measure.SCORE;
    }

    @Override
    public OptionalInt bound() {
        return minScore;
    }

    @Override
    public int[] values(PairList pairs, Engine engine) {
        Pass pass = new Pass(pairs, scoring, null, engine);
        pass.startsNarrow = !lastOutgrewBytes;
        Schedule schedule = new Schedule(pass);
        if (!scoring.uniform) {
            schedule.transposeIfBetter(transposed);
        }
        schedule.run();
        lastOutgrewBytes = pass.mostlyOutgrewBytes();
        return pass.ends.scores;
    }

    @Override
    public Traces trace(PairList pairs, int[] values, Engine engine) {
        if (scoring.mode == AlignMode.GLOBAL) {
            int[] queryEnds = new int[pairs.size()];
            int[] targetEnds = new int[pairs.size()];
            for (int pair = 0; pair < pairs.size(); pair++) {
                queryEnds[pair] = pairs.queryLength(pair);
                targetEnds[pair] = pairs.targetLength(pair);
            }
            return tracer.trace(pairs, values == null ? values(pairs, engine) : values, queryEnds, targetEnds, engine);
        }
        // Following a local score's end as it rises costs more than a second pass that watches for the final score.
        int[] goals = !scoring.isLocal() ? null : values == null ? values(pairs, engine) : values;
        Pass pass = new Pass(pairs, scoring, goals, engine);
        new Schedule(pass).run();
        return tracer.trace(pairs, pass.ends.scores, pass.ends.queryEnds, pass.ends.targetEnds, engine);
    }

    @Override
    public Cost cost(PairBlock block, boolean traced) {
        double passes = !scoring.isLocal() || traced ? 2 : 1;
        if (!scoring.uniform && block.pairing() == Pairing.ZIP) {
            passes *= UNSHARED_MATRIX_SLOWDOWN;
        }
        return Cost.of(block.cells() * passes, VectorApi.isAvailable() ? VECTOR_RATE : PLAIN_JVM_RATE, OPENCL_RATE);
    }
}
