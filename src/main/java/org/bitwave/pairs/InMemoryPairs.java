package org.bitwave.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bitwave.device.Dispatcher;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.AlphabetGuess;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.Strand;

/** Compares lists of sequences for the Java API's entry classes. */
public final class InMemoryPairs {
    /**
     * Makes one of the API's results.
     *
     * @param <R> the result record
     */
    public interface Results<R> {
        /** Makes the result of one row. */
        R make(Sequence query, Sequence target, Strand strand, int value, Optional<AlignedRegion> region);
    }

    private InMemoryPairs() {}

    /** The results in the order of the command line's rows. Under {@code self}, pass the one list twice. */
    public static <R> List<R> compare(Pairing pairing, List<Sequence> queries, List<Sequence> targets,
            PairOptions<?> options, Function<Alphabet, PairMethod> planner, Results<R> results) {
        if (pairing == Pairing.ZIP && queries.size() != targets.size()) {
            throw new InputException("zip needs as many queries as targets, but there are " + queries.size()
                    + " and " + targets.size());
        }
        Alphabet alphabet = options.alphabet() != Alphabet.AUTO ? options.alphabet()
                : AlphabetGuess.common(AlphabetGuess.of(queries), "the query", AlphabetGuess.of(targets), "the target");
        PairComparison comparison = new PairComparison(planner.apply(alphabet), options, alphabet);
        SequenceBatch queryBatch = SequenceBatch.of(queries, alphabet);
        SequenceBatch targetBatch = pairing == Pairing.SELF ? queryBatch : SequenceBatch.of(targets, alphabet);
        List<Sequence> queryList = List.copyOf(queries);
        List<Sequence> targetList = List.copyOf(targets);
        List<R> all = new ArrayList<>();
        try (Dispatcher dispatcher = Dispatcher.forLibrary(options.device(), options.threads())) {
            List<PairBlock> blocks =
                    comparison.split(PairBlock.of(pairing, queryBatch, targetBatch), dispatcher.shape());
            int toCome = blocks.size();
            for (PairBlock block : blocks) {
                PairRows rows = dispatcher.run(comparison.cost(block), --toCome, e -> comparison.compare(block, e));
                for (int row = 0; row < rows.size(); row++) {
                    all.add(results.make(queryList.get((int) block.queries().firstIndex() + rows.pairs().query(row)),
                            targetList.get((int) block.targets().firstIndex() + rows.pairs().target(row)),
                            rows.strand(row), rows.value(row),
                            rows.traces() == null ? Optional.empty() : Optional.of(rows.traces().region(row))));
                }
            }
        }
        return all;
    }
}
