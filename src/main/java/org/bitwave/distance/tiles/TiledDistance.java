package org.bitwave.distance.tiles;

import java.util.Arrays;
import java.util.OptionalInt;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.VectorApi;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.SequenceBatch;

/** Distances and alignments by one recurrence, for pairs of any length. */
public final class TiledDistance implements PairMethod {
    private static final int SAMPLE = 64;
    private static final double SCALAR_TILES_PER_SECOND = 1e7;
    private static final double VECTOR_TILES_PER_SECOND = 6e7;
    private static final double OPENCL_TILES_PER_SECOND = 5e7;
    /** Below this, OpenCL is out of the question, and loading the Vector API to ask about it would be the main cost. */
    private static final double FEW_TILES = 1e5;

    private record Packed(SequenceBatch batch, LetterPlanes planes) {}

    private final Recurrence recurrence;
    private final Ends ends;
    private final OptionalInt bound;
    private volatile Packed lastTargets;
    /** The edits for each query letter that most recent pairs stayed within. It affects the time, never an answer. */
    private volatile float usualRate;

    /** Compares the whole query with the part of the target that the ends allow. */
    public TiledDistance(Recurrence recurrence, Ends ends, OptionalInt bound) {
        this.recurrence = recurrence;
        this.ends = ends;
        this.bound = bound;
    }

    @Override
    public Measure measure() {
        return recurrence.substitutes() ? Measure.DISTANCE : Measure.LCS_DISTANCE;
    }

    @Override
    public OptionalInt bound() {
        return bound;
    }

    @Override
    public int[] values(PairList pairs, Engine engine) {
        Tables tables = tablesOf(pairs, engine);
        search(tables, null, null, engine);
        return tables.values;
    }

    @Override
    public Traces trace(PairList pairs, int[] values, Engine engine) {
        Tables tables = tablesOf(pairs, engine);
        int[][] cigars = new int[tables.size][];
        if (ends.freeEnd()) {
            search(tables, values, null, engine);
            return traceTo(pairs, tables, tables.values.clone(), tables.columns.clone(), cigars, engine);
        }
        if (values == null) {
            search(tables, null, cigars, engine);
        }
        return traceTo(pairs, tables, values == null ? tables.values : values, tables.targetLengths, cigars, engine);
    }

    /** The alignments of pairs whose distances and ends in the target are already known. */
    public Traces traceTo(PairList pairs, int[] values, int[] targetEnds, Engine engine) {
        return traceTo(pairs, tablesOf(pairs, engine), values, targetEnds, new int[pairs.size()][], engine);
    }

    private Traces traceTo(PairList pairs, Tables tables, int[] values, int[] targetEnds, int[][] cigars,
            Engine engine) {
        for (int pair = 0; pair < tables.size; pair++) {
            long longest = ends.freeStart() ? (long) tables.queryLengths[pair] + values[pair] : Integer.MAX_VALUE;
            int length = (int) Math.min(targetEnds[pair], longest);
            tables.targetStarts[pair] += targetEnds[pair] - length;
            tables.targetLengths[pair] = length;
            tables.limits[pair] = values[pair];
        }
        new Tracer(recurrence, engine, tables, ends.freeStart() ? Ends.SUFFIX : Ends.GLOBAL).run(pairs, cigars);
        Traces traces = new Traces(tables.size);
        for (int pair = 0; pair < tables.size; pair++) {
            int start = targetEnds[pair] - tables.targetLengths[pair] + tables.columns[pair];
            traces.set(pair, values[pair], 0, tables.queryLengths[pair], start, targetEnds[pair], cigars[pair]);
        }
        return traces;
    }

    private Tables tablesOf(PairList pairs, Engine engine) {
        Packed targets = lastTargets;
        if (targets == null || targets.batch != pairs.targets()) {
            targets = new Packed(pairs.targets(), LetterPlanes.of(pairs.targets(), engine));
            lastTargets = targets;
        }
        Tables tables = new Tables(LetterPlanes.of(pairs.queries(), engine), targets.planes, pairs.size());
        for (int pair = 0; pair < tables.size; pair++) {
            int m = pairs.queryLength(pair);
            int n = pairs.targetLength(pair);
            tables.set(pair, LetterPlanes.position(pairs.queries(), pairs.query(pair)), m,
                    LetterPlanes.position(pairs.targets(), pairs.target(pair)),
                    ends == Ends.PREFIX ? Math.min(n, m + Math.min(m, bound.orElse(m))) : n, 0);
        }
        return tables;
    }

    private void search(Tables tables, int[] known, int[][] cigars, Engine engine) {
        float rate = usualRate;
        for (int pair = 0; pair < tables.size; pair++) {
            tables.limits[pair] = known != null ? known[pair] : (int) (rate * tables.queryLengths[pair]);
        }
        new BandSearch(recurrence, engine, tables, ends, bound.orElse(Integer.MAX_VALUE)).run(cigars);
        if (known == null && tables.size >= SAMPLE) {
            float[] rates = new float[SAMPLE];
            for (int i = 0; i < SAMPLE; i++) {
                int pair = i * (tables.size / SAMPLE);
                rates[i] = Math.min(2, (float) tables.values[pair] / Math.max(1, tables.queryLengths[pair]));
            }
            Arrays.sort(rates);
            usualRate = rates[SAMPLE * 3 / 4];
        }
    }

    @Override
    public Cost cost(PairBlock block, boolean traced) {
        double m = Math.max(1, (double) block.queries().totalLength() / Math.max(1, block.queries().count()));
        double band = Math.min(bound.orElse(Integer.MAX_VALUE), m * (usualRate > 0 ? usualRate : 0.1)) + 64;
        double tiles = (block.cells() / 1024 * Math.min(1, band / m) + 4.0 * block.pairsBefore(block.queries().count()))
                * (traced ? 2 : 1);
        boolean vectors = tiles < FEW_TILES || VectorApi.isAvailable();
        return Cost.of(tiles, vectors ? VECTOR_TILES_PER_SECOND : SCALAR_TILES_PER_SECOND, OPENCL_TILES_PER_SECOND);
    }
}
