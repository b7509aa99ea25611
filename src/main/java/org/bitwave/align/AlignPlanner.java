package org.bitwave.align;

import java.util.Optional;
import org.bitwave.align.bpbc.BitSlicedAlignment;
import org.bitwave.align.lanes.LaneAlignment;
import org.bitwave.align.wfa.WfaAlignment;
import org.bitwave.pairs.PairMethod;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.Scoring;

/** Chooses how to align. Internal. */
public final class AlignPlanner {
    private AlignPlanner() {}

    /**
     * The method for these options.
     *
     * @throws OptionException if they contradict each other, or force an algorithm that cannot do the job
     */
    public static PairMethod plan(AlignOptions options, Alphabet alphabet) {
        Scoring scoring = options.scoring(alphabet);
        return new ScoreLimit(choose(options, scoring, alphabet), scoring, options.mode());
    }

    private static PairMethod choose(AlignOptions options, Scoring scoring, Alphabet alphabet) {
        AlignAlgorithm algorithm = options.algorithm();
        PairMethod lanes = new LaneAlignment(scoring, options.mode(), alphabet, options.minScore());
        Optional<String> noBpbc = BitSlicedAlignment.obstacle(scoring, options.mode(), alphabet);
        if (algorithm == AlignAlgorithm.BPBC) {
            refuseIfPresent("bpbc", noBpbc);
            return new BitSlicedAlignment(scoring, lanes);
        }
        if (algorithm == AlignAlgorithm.WFA) {
            refuseIfPresent("wfa", wfaObstacle(scoring, options.mode()));
            return new WfaAlignment(scoring, options.minScore(), null);
        }
        if (algorithm == AlignAlgorithm.AUTO && wfaObstacle(scoring, options.mode()).isEmpty()) {
            return new WfaAlignment(scoring, options.minScore(), lanes);
        }
        if (algorithm == AlignAlgorithm.AUTO && noBpbc.isEmpty()) {
            return new LocalDnaChoice(lanes, new BitSlicedAlignment(scoring, lanes));
        }
        return lanes;
    }

    private static Optional<String> wfaObstacle(Scoring scoring, AlignMode mode) {
        return mode == AlignMode.GLOBAL ? WfaAlignment.obstacle(scoring) : Optional.of("it needs --mode global");
    }

    private static void refuseIfPresent(String algorithm, Optional<String> obstacle) {
        if (obstacle.isPresent()) {
            throw new OptionException("--algorithm " + algorithm + " cannot do this job: " + obstacle.get()
                    + "; use --algorithm auto");
        }
    }
}
