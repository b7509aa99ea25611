package org.bitwave.align;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bitwave.pairs.InMemoryPairs;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.Sequence;

/**
 * Aligns sequences held in memory, as {@code bitwave align} does files. Results come in query order, then target
 * order. Give it many pairs in one call: that is what fills the lanes.
 *
 * <p>Threads may share an aligner as long as none changes its options. A call throws
 * {@link org.bitwave.sequence.OptionException} for options that do not fit,
 * {@link org.bitwave.sequence.InputException} for sequences that cannot be compared, and
 * {@link org.bitwave.device.DeviceException} if a named device is missing or fails.
 */
public final class Aligner {
    private final AlignOptions options;

    /** Makes an aligner, which reads the options at each call. */
    public Aligner(AlignOptions options) {
        this.options = Objects.requireNonNull(options);
    }

    /** Aligns one pair. The result is empty only if the pair is below the least score. */
    public Optional<Alignment> align(String query, String target) {
        return zip(List.of(new Sequence("query", query)), List.of(new Sequence("target", target))).stream().findFirst();
    }

    /** Aligns each query with each target. */
    public List<Alignment> cross(List<Sequence> queries, List<Sequence> targets) {
        return run(Pairing.CROSS, queries, targets);
    }

    /** Aligns the i-th query with the i-th target. */
    public List<Alignment> zip(List<Sequence> queries, List<Sequence> targets) {
        return run(Pairing.ZIP, queries, targets);
    }

    /** Aligns each sequence with each later one. */
    public List<Alignment> self(List<Sequence> sequences) {
        return run(Pairing.SELF, sequences, sequences);
    }

    private List<Alignment> run(Pairing pairing, List<Sequence> queries, List<Sequence> targets) {
        return InMemoryPairs.compare(pairing, queries, targets, options,
                alphabet -> AlignPlanner.plan(options, alphabet), Alignment::new);
    }
}
