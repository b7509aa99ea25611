package org.bitwave.distance;

import java.util.Arrays;
import java.util.OptionalInt;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Pairing;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.SequenceBatch;

/**
 * Spares a method most pairs of short sequences, such as barcodes, when there is a small bound. An edit spoils at most
 * q of the query's stretches of q letters. So if the target lacks more than q times the bound of them, the pair is
 * beyond the bound (Ukkonen, 1992). Stretches are hashed to the 64 bits of a signature, which can only hide a lack.
 */
final class GramFilter implements PairMethod {
    /** Longer sequences set most of a signature's bits. */
    private static final int LONGEST_USEFUL = 64;
    private static final double PAIRS_PER_SECOND = 5e8;

    private static final class Signed {
        final SequenceBatch batch;
        final long[] signatures;
        /** The length of every record, or -1 if they differ. */
        final int commonLength;

        Signed(SequenceBatch batch, long[] signatures, int commonLength) {
            this.batch = batch;
            this.signatures = signatures;
            this.commonLength = commonLength;
        }
    }

    private final PairMethod method;
    private final boolean dna;
    private final boolean equalLengthsOnly;
    private final int q;
    private final long mostLacking;
    private volatile Signed lastTargets;

    /**
     * Wraps a method that has a bound.
     *
     * @param equalLengthsOnly whether the method refuses a pair of unequal lengths, and so must be shown it
     */
    GramFilter(PairMethod method, Alphabet alphabet, boolean equalLengthsOnly) {
        this.method = method;
        this.dna = alphabet == Alphabet.DNA;
        this.equalLengthsOnly = equalLengthsOnly;
        this.q = dna ? 3 : 2;
        this.mostLacking = (long) q * method.bound().getAsInt();
    }

    @Override
    public Measure measure() {
        return method.measure();
    }

    @Override
    public OptionalInt bound() {
        return method.bound();
    }

    @Override
    public int[] values(PairList pairs, Engine engine) {
        return method.values(pairs, engine);
    }

    @Override
    public int[] values(PairBlock block, Engine engine) {
        if (!helps(block)) {
            return method.values(block, engine);
        }
        Signed targets = lastTargets;
        if (targets == null || targets.batch != block.targets()) {
            targets = sign(block.targets());
            lastTargets = targets;
        }
        Signed queries = sign(block.queries());
        if (equalLengthsOnly && (queries.commonLength < 0 || queries.commonLength != targets.commonLength)) {
            return method.values(block, engine);
        }
        PairList candidates = candidates(block, queries.signatures, targets.signatures);
        int[] found = candidates.size() == 0 ? new int[0] : method.values(candidates, engine);
        engine.ran("q-gram");
        int[] values = new int[block.size()];
        Arrays.fill(values, bound().getAsInt() + 1);
        for (int i = 0; i < found.length; i++) {
            int query = candidates.query(i);
            values[block.firstPair(query) + candidates.target(i) - block.firstTarget(query)] = found[i];
        }
        return values;
    }

    @Override
    public Traces trace(PairList pairs, int[] values, Engine engine) {
        return method.trace(pairs, values, engine);
    }

    @Override
    public Cost cost(PairBlock block, boolean traced) {
        return helps(block) ? Cost.of(block.size(), PAIRS_PER_SECOND, PAIRS_PER_SECOND) : method.cost(block, traced);
    }

    private boolean helps(PairBlock block) {
        SequenceBatch queries = block.queries();
        SequenceBatch targets = block.targets();
        return block.pairing() != Pairing.ZIP && targets.totalLength() <= (long) LONGEST_USEFUL * targets.count()
                && Math.min(LONGEST_USEFUL, queries.totalLength() / Math.max(1, queries.count())) > mostLacking + q;
    }

    private Signed sign(SequenceBatch batch) {
        long[] signatures = new long[batch.count()];
        byte[] letters = batch.letters();
        int commonLength = batch.count() == 0 ? -1 : batch.length(0);
        for (int record = 0; record < signatures.length; record++) {
            for (int i = batch.start(record), end = batch.start(record + 1) - q; i <= end; i++) {
                // Bits 1 and 2 tell the four bases apart.
                int hash = dna ? (letters[i] & 6) >> 1 | (letters[i + 1] & 6) << 1 | (letters[i + 2] & 6) << 3
                        : ((letters[i] * 257 + letters[i + 1]) * 0x9E3779B1) >>> 26;
                signatures[record] |= 1L << hash;
            }
            commonLength = batch.length(record) == commonLength ? commonLength : -1;
        }
        return new Signed(batch, signatures, commonLength);
    }

    private PairList candidates(PairBlock block, long[] queries, long[] targets) {
        int[] queryOf = new int[1024];
        int[] targetOf = new int[1024];
        int count = 0;
        for (int query = 0; query < queries.length; query++) {
            int target = nextCandidate(queries[query], targets, block.firstTarget(query));
            while (target < targets.length) {
                if (count == queryOf.length) {
                    queryOf = Arrays.copyOf(queryOf, 2 * count);
                    targetOf = Arrays.copyOf(targetOf, 2 * count);
                }
                queryOf[count] = query;
                targetOf[count++] = target;
                target = nextCandidate(queries[query], targets, target + 1);
            }
        }
        return new PairList(block.queries(), block.targets(), Arrays.copyOf(queryOf, count),
                Arrays.copyOf(targetOf, count));
    }

    private int nextCandidate(long query, long[] targets, int from) {
        int most = (int) mostLacking;
        for (int target = from; target < targets.length; target++) {
            if (Long.bitCount(query & ~targets[target]) <= most) {
                return target;
            }
        }
        return targets.length;
    }
}
