package org.bitwave.distance;

import java.util.Objects;
import java.util.OptionalInt;
import org.bitwave.pairs.PairOptions;

/** The options of {@link Distances}. The defaults give the global edit distance of every pair. */
public final class DistanceOptions extends PairOptions<DistanceOptions> {
    private Metric metric = Metric.EDIT;
    private DistanceMode mode = DistanceMode.GLOBAL;
    private OptionalInt maxDistance = OptionalInt.empty();
    private DistanceAlgorithm algorithm = DistanceAlgorithm.AUTO;

    /** Starts from the defaults. */
    public DistanceOptions() {}

    @Override
    protected DistanceOptions self() {
        return this;
    }

    /** Returns what is counted. */
    public Metric metric() {
        return metric;
    }

    /** Sets what is counted. Default: edits. */
    public DistanceOptions metric(Metric value) {
        metric = Objects.requireNonNull(value);
        return this;
    }

    /** Returns the part of the target that is compared. */
    public DistanceMode mode() {
        return mode;
    }

    /** Sets the part of the target that is compared. Default: all of it. */
    public DistanceOptions mode(DistanceMode value) {
        mode = Objects.requireNonNull(value);
        return this;
    }

    /** Returns the greatest distance that is reported, if there is one. */
    public OptionalInt maxDistance() {
        return maxDistance;
    }

    /** Leaves out the pairs that are further apart than this, which also saves work. */
    public DistanceOptions maxDistance(int value) {
        maxDistance = OptionalInt.of(inRange("--max-distance", value, 0, Integer.MAX_VALUE));
        return this;
    }

    /** Returns how distances are found. */
    public DistanceAlgorithm algorithm() {
        return algorithm;
    }

    /** Sets how distances are found. One that cannot do the job is refused. Default: auto. */
    public DistanceOptions algorithm(DistanceAlgorithm value) {
        algorithm = Objects.requireNonNull(value);
        return this;
    }
}
