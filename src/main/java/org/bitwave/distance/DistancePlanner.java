package org.bitwave.distance;

import org.bitwave.distance.hamming.Hamming;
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
        if (options.metric() != Metric.HAMMING) {
            throw new OptionException("only --metric hamming is available");
        }
        return new Hamming(options.maxDistance());
    }
}
