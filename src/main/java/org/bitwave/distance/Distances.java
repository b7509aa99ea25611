package org.bitwave.distance;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bitwave.pairs.InMemoryPairs;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.Sequence;

/**
 * Exact distances between sequences held in memory.
 *
 * <pre>{@code
 * Distances distances = new Distances(new DistanceOptions().maxDistance(3).cigar(true));
 * List<Distance> near = distances.cross(reads, barcodes);
 * }</pre>
 *
 * <p>Results come in query order, then target order. Threads may share one object while its options are left alone.
 * Each method throws {@link org.bitwave.sequence.OptionException} if the options do not go together, and
 * {@link org.bitwave.sequence.InputException} if the sequences do not suit them.
 */
public final class Distances {
    private final DistanceOptions options;

    /** Compares with these options, as they stand at each call. */
    public Distances(DistanceOptions options) {
        this.options = Objects.requireNonNull(options);
    }

    /** One pair, or nothing if it is beyond the greatest distance. For many pairs, the other methods are far faster. */
    public Optional<Distance> between(String query, String target) {
        List<Distance> found = zip(List.of(new Sequence("query", query)), List.of(new Sequence("target", target)));
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    /** Each query with each target. */
    public List<Distance> cross(List<Sequence> queries, List<Sequence> targets) {
        return compare(Pairing.CROSS, queries, targets);
    }

    /** The i-th query with the i-th target. The lists must be equally long. */
    public List<Distance> zip(List<Sequence> queries, List<Sequence> targets) {
        return compare(Pairing.ZIP, queries, targets);
    }

    /** Each sequence with each later one. */
    public List<Distance> self(List<Sequence> sequences) {
        return compare(Pairing.SELF, sequences, sequences);
    }

    private List<Distance> compare(Pairing pairing, List<Sequence> queries, List<Sequence> targets) {
        return InMemoryPairs.compare(pairing, queries, targets, options,
                alphabet -> DistancePlanner.plan(options, alphabet), Distance::new);
    }
}
