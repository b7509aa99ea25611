package org.bitwave.distance.tiles;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Pool;
import org.bitwave.device.Shape;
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
    private static final int MOST_STREAMED_LETTERS = 1 << 24;
    /** Other pairs say too little about a long one to start it with a wider band. */
    private static final int BOLDEST_GUESS = 2048;
    private static final int GPU_PAIRS = 1 << 20;
    private static final double SCALAR_TILES_PER_SECOND = 1e7;
    private static final double VECTOR_TILES_PER_SECOND = 4e7;
    private static final double OPENCL_TILES_PER_SECOND = 7e7;
    /** Below this, OpenCL is out of the question, and loading the Vector API to ask about it would be the main cost. */
    private static final double FEW_TILES = 1e5;

    private final Recurrence recurrence;
    private final Ends ends;
    private final OptionalInt bound;
    private final Pool<Workspace> workspaces = new Pool<>(new Supplier<Workspace>() {
        @Override
        public Workspace get() {
            return new Workspace();
        }
    });
    private SequenceBatch keptTargets;
    private LetterPlanes keptPlanes;
    /** The edits for each query letter that most recent pairs stayed within. It affects the time, never an answer. */
    private float usualRate;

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
        Call call = new Call(pairs.queries(), pairs.targets(), pairs.size(), engine);
        int[] values = new int[pairs.size()];
        for (int first = 0; call.next(first); first += call.tables.size) {
            call.fill(pairs, first);
            call.search(null, first, null);
            System.arraycopy(call.tables.values, 0, values, first, call.tables.size);
        }
        return values;
    }

    @Override
    public int[] values(PairBlock block, Engine engine) {
        Call call = new Call(block.queries(), block.targets(), block.size(), engine);
        int[] values = new int[block.size()];
        for (int first = 0; call.next(first); first += call.tables.size) {
            call.fill(block, first);
            call.search(null, first, null);
            System.arraycopy(call.tables.values, 0, values, first, call.tables.size);
        }
        return values;
    }

    @Override
    public Traces trace(PairList pairs, int[] values, Engine engine) {
        return trace(pairs, values, null, engine);
    }

    /** The same, given also where each alignment ends in the target, or null. */
    public Traces trace(PairList pairs, int[] values, int[] targetEnds, Engine engine) {
        Call call = new Call(pairs.queries(), pairs.targets(), pairs.size(), engine);
        Traces traces = new Traces(pairs.size());
        for (int first = 0; call.next(first); first += call.tables.size) {
            Tables tables = call.tables;
            int[][] cigars = new int[tables.size][];
            call.fill(pairs, first);
            if (values == null || (ends.freeEnd() && targetEnds == null)) {
                call.search(values, first, ends.freeEnd() ? null : cigars);
            } else {
                System.arraycopy(values, first, tables.values, 0, tables.size);
            }
            if (targetEnds != null) {
                System.arraycopy(targetEnds, first, tables.columns, 0, tables.size);
            }
            call.trace(pairs, first, cigars, traces);
        }
        return traces;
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

    /** One call's letters, and the tables of as many of its pairs as are taken at a time. */
    private final class Call {
        private final SequenceBatch queries;
        private final SequenceBatch targets;
        private final LetterPlanes targetPlanes;
        private final int size;
        private final Engine engine;
        private final Workspace workspace = workspaces.take();
        private Tables tables;

        Call(SequenceBatch queries, SequenceBatch targets, int size, Engine engine) {
            this.queries = queries;
            this.targets = targets;
            this.size = size;
            this.engine = engine;
            workspace.queries = LetterPlanes.of(queries, workspace.queries, engine);
            this.targetPlanes = packTargets();
        }

        /** Targets that stream beside their queries are packed once. The others are kept for the blocks to come. */
        private LetterPlanes packTargets() {
            if (targets.count() == queries.count() && targets.totalLength() <= MOST_STREAMED_LETTERS) {
                workspace.targets = LetterPlanes.of(targets, workspace.targets, engine);
                return workspace.targets;
            }
            synchronized (workspaces) {
                if (keptTargets != targets) {
                    keptPlanes = LetterPlanes.of(targets, null, engine);
                    keptTargets = targets;
                }
                return keptPlanes;
            }
        }

        /** Makes empty tables for the pairs from this one on, or ends the call if there are none. */
        boolean next(int first) {
            workspace.release(0);
            if (first == size) {
                workspaces.give(workspace);
                return false;
            }
            int most = engine.shape() == Shape.GPU ? GPU_PAIRS : Workspace.CAPACITY;
            tables = new Tables(workspace, workspace.queries, targetPlanes, Math.min(size - first, most));
            return true;
        }

        void fill(PairList pairs, int first) {
            for (int table = 0; table < tables.size; table++) {
                set(table, pairs.query(first + table), pairs.target(first + table));
            }
        }

        void fill(PairBlock block, int first) {
            for (int query = 0, table = 0; table < tables.size; query++) {
                int skipped = Math.max(0, first - block.firstPair(query));
                int end = block.endTarget(query);
                for (int target = block.firstTarget(query) + skipped; target < end && table < tables.size; target++) {
                    set(table++, query, target);
                }
            }
        }

        private void set(int table, int query, int target) {
            int m = queries.length(query);
            int n = targets.length(target);
            tables.set(table, LetterPlanes.position(queries, query), m, LetterPlanes.position(targets, target),
                    ends == Ends.PREFIX ? Math.min(n, m + Math.min(m, bound.orElse(m))) : n,
                    Math.min(BOLDEST_GUESS, (int) (usualRate * m)));
        }

        void search(int[] known, int first, int[][] cigars) {
            if (known != null) {
                System.arraycopy(known, first, tables.limits, 0, tables.size);
            }
            new BandSearch(recurrence, engine, tables, ends, bound.orElse(Integer.MAX_VALUE)).run(cigars);
            if (known == null && tables.size >= SAMPLE) {
                int[] rates = new int[SAMPLE];
                for (int i = 0; i < SAMPLE; i++) {
                    int table = i * (tables.size / SAMPLE);
                    rates[i] = (int) Math.min(2000, 1000L * tables.values[table] / (1 + tables.queryLengths[table]));
                }
                Arrays.sort(rates);
                usualRate = rates[SAMPLE * 3 / 4] / 1000f;
            }
        }

        /** Traces the tables, which hold their distances and, where those are free, their ends. */
        void trace(PairList pairs, int first, int[][] cigars, Traces traces) {
            System.arraycopy(tables.values, 0, tables.limits, 0, tables.size);
            int[] skipped = workspace.borrow(tables.size);
            for (int table = 0; table < tables.size; table++) {
                int end = ends.freeEnd() ? tables.columns[table] : tables.targetLengths[table];
                skipped[table] =
                        ends.freeStart() ? Math.max(0, end - tables.queryLengths[table] - tables.limits[table]) : 0;
                tables.targetStarts[table] += skipped[table];
                tables.targetLengths[table] = end - skipped[table];
            }
            new Tracer(recurrence, engine, tables, ends.freeStart() ? Ends.SUFFIX : Ends.GLOBAL).run(pairs, cigars);
            for (int table = 0; table < tables.size; table++) {
                traces.set(first + table, tables.values[table], 0, tables.queryLengths[table],
                        skipped[table] + tables.columns[table], skipped[table] + tables.targetLengths[table],
                        cigars[table]);
            }
        }
    }
}
