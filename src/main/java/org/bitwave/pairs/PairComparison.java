package org.bitwave.pairs;

import java.util.Arrays;
import java.util.List;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.Strands;

/** Turns a block of pairs into rows: values on each strand first, then the survivors, then only their alignments. */
public final class PairComparison {
    private static final int ROWS_PER_BLOCK = 1 << 16;
    private static final int PAIRS_PER_BLOCK = 1 << 19;
    private static final double CELLS_PER_BLOCK = 2e10;
    private static final int GPU_BLOCK_FACTOR = 4;

    private final PairMethod method;
    private final boolean bothStrands;
    private final int top;
    private final boolean traced;

    /**
     * Applies the shared options to a planner's method.
     *
     * @throws OptionException if they do not suit the alphabet
     */
    public PairComparison(PairMethod method, PairOptions<?> options, Alphabet alphabet) {
        this.method = method;
        this.bothStrands = options.strands() == Strands.BOTH;
        this.top = options.top().orElse(0);
        this.traced = options.cigar();
        if (bothStrands && alphabet != Alphabet.DNA) {
            throw new OptionException("--strand both needs DNA; leave it out, or set --alphabet dna");
        }
    }

    /** What the rows' values are. */
    public Measure measure() {
        return method.measure();
    }

    /** Cuts any number of pairs into blocks that are worth a launch and small enough to hold as rows. */
    public List<PairBlock> split(PairBlock all, Shape shape) {
        int factor = shape == Shape.GPU ? GPU_BLOCK_FACTOR : 1;
        return all.split((long) factor * (keepsAll() ? ROWS_PER_BLOCK : PAIRS_PER_BLOCK), factor * CELLS_PER_BLOCK);
    }

    /** About what {@link #compare} takes. */
    public Cost cost(PairBlock block) {
        return method.cost(block, traced && (keepsAll() || block.pairing() == Pairing.ZIP)).times(bothStrands ? 2 : 1);
    }

    /** The block's rows. */
    public PairRows compare(PairBlock block, Engine engine) {
        requireLengths(block);
        if (keepsAll() && !bothStrands) {
            PairList pairs = block.toList();
            Traces traces = traced ? method.trace(pairs, null, engine) : null;
            int[] values = traced ? traces.values() : method.values(block, engine);
            return new PairRows(pairs, values, new boolean[pairs.size()], traces);
        }
        boolean higherIsBetter = method.measure() == Measure.SCORE;
        int[] forward = method.values(block, engine);
        PairBlock flipped = bothStrands ? block.reverseComplement() : block;
        int[] best = bothStrands ? better(forward, method.values(flipped, engine), higherIsBetter) : forward;
        int bound = method.bound().orElse(higherIsBetter ? Integer.MIN_VALUE : Integer.MAX_VALUE);
        Survivors survivors = new Survivors(block, best, higherIsBetter, bound, top);

        PairList pairs = survivors.toList();
        int[] values = new int[pairs.size()];
        boolean[] reversed = new boolean[pairs.size()];
        for (int row = 0; row < values.length; row++) {
            int pair = survivors.pair(row);
            values[row] = best[pair];
            reversed[row] = best[pair] != forward[pair];
        }
        Traces traces = traced ? new Traces(pairs.size()) : null;
        if (traced) {
            traceStrand(pairs, values, reversed, false, traces, engine);
            traceStrand(pairs.withQueries(flipped.queries()), values, reversed, true, traces, engine);
        }
        return new PairRows(pairs, values, reversed, traces);
    }

    private boolean keepsAll() {
        return top == 0 && method.bound().isEmpty();
    }

    private static int[] better(int[] forward, int[] reverse, boolean higherIsBetter) {
        for (int i = 0; i < reverse.length; i++) {
            reverse[i] = higherIsBetter ? Math.max(forward[i], reverse[i]) : Math.min(forward[i], reverse[i]);
        }
        return reverse;
    }

    private void traceStrand(PairList pairs, int[] values, boolean[] reversed, boolean reverse, Traces traces,
            Engine engine) {
        int[] rows = new int[pairs.size()];
        int[] known = new int[pairs.size()];
        int count = 0;
        for (int row = 0; row < rows.length; row++) {
            if (reversed[row] == reverse) {
                known[count] = values[row];
                rows[count++] = row;
            }
        }
        if (count == 0) {
            return;
        }
        Traces found = method.trace(pairs.select(rows, count), Arrays.copyOf(known, count), engine);
        for (int i = 0; i < count; i++) {
            traces.copy(rows[i], found, i);
            if (reverse) {
                traces.flipQuery(rows[i], pairs.queryLength(rows[i]));
            }
        }
    }

    private static void requireLengths(PairBlock block) {
        for (SequenceBatch batch : List.of(block.queries(), block.targets())) {
            for (int i = 0; batch.totalLength() > Cigar.MAX_LENGTH && i < batch.count(); i++) {
                if (batch.length(i) > Cigar.MAX_LENGTH) {
                    throw new InputException(batch.name(i) + " has " + batch.length(i) + " letters, and the limit for"
                            + " one side of a pair is " + Cigar.MAX_LENGTH + "; cut it, or use search");
                }
            }
        }
    }
}
