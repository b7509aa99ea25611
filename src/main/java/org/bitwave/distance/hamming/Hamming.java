package org.bitwave.distance.hamming;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Pairing;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.CigarBuilder;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;

/** The number of places where two equally long sequences differ. */
public final class Hamming implements PairMethod {
    private static final int CPU_PAIRS_PER_ITEM = 256;

    private final OptionalInt bound;

    /** Compares every pair in full, whatever the bound. */
    public Hamming(OptionalInt bound) {
        this.bound = bound;
    }

    @Override
    public Measure measure() {
        return Measure.DISTANCE;
    }

    @Override
    public OptionalInt bound() {
        return bound;
    }

    @Override
    public int[] values(PairList pairs, Engine engine) {
        for (int pair = 0; pair < pairs.size(); pair++) {
            if (pairs.queryLength(pair) != pairs.targetLength(pair)) {
                throw new InputException(pairs.describe(pair)
                        + " differ in length, so they have no Hamming distance; trim them, or use --metric edit");
            }
        }
        int[] distances = new int[pairs.size()];
        int perItem = engine.shape() == Shape.GPU ? 1 : CPU_PAIRS_PER_ITEM;
        engine.run(new HammingKernel(engine.items((pairs.size() + perItem - 1) / perItem), pairs, perItem, distances));
        engine.ran("hamming");
        return distances;
    }

    @Override
    public Traces trace(PairList pairs, int[] values, Engine engine) {
        int[] distances = values == null ? values(pairs, engine) : values;
        Traces traces = new Traces(pairs.size());
        byte[] queries = pairs.queries().letters();
        byte[] targets = pairs.targets().letters();
        CigarBuilder cigar = new CigarBuilder();
        for (int pair = 0; pair < pairs.size(); pair++) {
            int length = pairs.queryLength(pair);
            int query = pairs.queryStart(pair);
            int target = pairs.targetStart(pair);
            int done = 0;
            for (int edit = 0; edit < distances[pair]; edit++) {
                int equal = Arrays.mismatch(queries, query + done, query + length, targets, target + done,
                        target + length);
                cigar.add(Cigar.MATCH, equal);
                cigar.add(Cigar.MISMATCH, 1);
                done += equal + 1;
            }
            cigar.add(Cigar.MATCH, length - done);
            traces.set(pair, distances[pair], 0, length, 0, length, cigar.take());
        }
        return traces;
    }

    @Override
    public Cost cost(PairBlock block, boolean traced) {
        double letters = (double) block.size() * block.queries().totalLength() / Math.max(1, block.queries().count());
        return Cost.of(letters, 2e9, 4e9);
    }

    static int[] sample(Engine engine) {
        SequenceBatch batch = SequenceBatch.of(
                List.of(new Sequence("a", "GATTACA\u00e9"), new Sequence("b", "GCTTAGAxy")), Alphabet.TEXT);
        return new Hamming(OptionalInt.empty()).values(PairBlock.of(Pairing.CROSS, batch, batch), engine);
    }
}
