package org.bitwave.distance;

import static org.bitwave.sequence.Choices.word;

import java.util.OptionalInt;
import org.bitwave.distance.cooperative.CooperativeMyers;
import org.bitwave.distance.hamming.Hamming;
import org.bitwave.distance.lcs.BitLcs;
import org.bitwave.distance.myers.Myers;
import org.bitwave.distance.tiles.Ends;
import org.bitwave.distance.tiles.TiledDistance;
import org.bitwave.distance.wfa.WfaDistance;
import org.bitwave.pairs.PairMethod;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.OptionException;

/** Chooses the method for a set of options. Internal. */
public final class DistancePlanner {
    private DistancePlanner() {}

    /**
     * The method that the options ask for.
     *
     * @throws OptionException if they do not go together
     */
    public static PairMethod plan(DistanceOptions options, Alphabet alphabet) {
        check(options);
        PairMethod method = choose(options);
        boolean filtered = options.algorithm() == DistanceAlgorithm.AUTO && options.maxDistance().isPresent();
        return filtered ? new GramFilter(method, alphabet, options.metric() == Metric.HAMMING) : method;
    }

    private static PairMethod choose(DistanceOptions options) {
        OptionalInt bound = options.maxDistance();
        if (options.metric() == Metric.HAMMING) {
            return new Hamming(bound);
        }
        if (options.metric() == Metric.LCS) {
            return BitLcs.method(bound);
        }
        DistanceMode mode = options.mode();
        Ends ends = mode == DistanceMode.GLOBAL ? Ends.GLOBAL : mode == DistanceMode.PREFIX ? Ends.PREFIX : Ends.INFIX;
        DistanceAlgorithm algorithm = options.algorithm();
        if (algorithm == DistanceAlgorithm.WFA || algorithm == DistanceAlgorithm.WFA_DIAMOND) {
            return algorithm == DistanceAlgorithm.WFA ? new WfaDistance(bound) : WfaDistance.diamond(bound);
        }
        TiledDistance myers = Myers.method(ends, bound);
        if (algorithm == DistanceAlgorithm.MYERS_COOPERATIVE) {
            return new CooperativeMyers(ends, myers);
        }
        return algorithm == DistanceAlgorithm.AUTO && ends == Ends.GLOBAL ? new AutoEdit(myers) : myers;
    }

    private static void check(DistanceOptions options) {
        DistanceAlgorithm algorithm = options.algorithm();
        boolean global = options.mode() == DistanceMode.GLOBAL;
        if (!global && options.metric() != Metric.EDIT) {
            throw new OptionException("--metric " + word(options.metric()) + " compares whole sequences, so --mode "
                    + word(options.mode()) + " is not possible; leave it out, or use --metric edit");
        }
        Metric measured = algorithm == DistanceAlgorithm.BIT_LCS ? Metric.LCS : Metric.EDIT;
        if (algorithm != DistanceAlgorithm.AUTO && options.metric() != measured) {
            throw new OptionException("--algorithm " + word(algorithm) + " computes only --metric " + word(measured)
                    + ", not " + word(options.metric()) + "; use --algorithm auto");
        }
        if (!global && (algorithm == DistanceAlgorithm.WFA || algorithm == DistanceAlgorithm.WFA_DIAMOND)) {
            throw new OptionException("--algorithm " + word(algorithm) + " computes only --mode global, not "
                    + word(options.mode()) + "; use --algorithm myers or auto");
        }
    }
}
