package org.bitwave.distance.cooperative;

import java.util.List;
import java.util.OptionalInt;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.Shape;
import org.bitwave.distance.tiles.Ends;
import org.bitwave.distance.tiles.TiledDistance;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;

/** The algorithm {@code myers-cooperative}. It computes whole tables, and finds distances and ends but no alignment. */
public final class CooperativeMyers implements PairMethod {
    private static final int LARGEST_GROUP = 256;
    /** A driver may compile the kernel again for each size of group, so there are only a few. */
    private static final int GROUP_STEP = 4;
    private static final double CPU_CELLS_PER_LAUNCH = 1e10;
    private static final double GPU_CELLS_PER_LAUNCH = 1e11;

    private final Ends ends;
    private final TiledDistance tracer;

    /** The tracer has the same ends. It gives the bound, and aligns pairs once their distances and ends are known. */
    public CooperativeMyers(Ends ends, TiledDistance tracer) {
        this.ends = ends;
        this.tracer = tracer;
    }

    @Override
    public Measure measure() {
        return Measure.DISTANCE;
    }

    @Override
    public OptionalInt bound() {
        return tracer.bound();
    }

    @Override
    public int[] values(PairList pairs, Engine engine) {
        return compute(pairs, ends, new int[pairs.size()], engine);
    }

    @Override
    public Traces trace(PairList pairs, int[] values, Engine engine) {
        if (values != null && !ends.freeEnd()) {
            return tracer.trace(pairs, values, engine);
        }
        int[] targetEnds = new int[pairs.size()];
        return tracer.trace(pairs, compute(pairs, ends, targetEnds, engine), targetEnds, engine);
    }

    @Override
    public Cost cost(PairBlock block, boolean traced) {
        return Cost.of(block.cells(), 8e9, 1.2e10);
    }

    private static int[] compute(PairList pairs, Ends ends, int[] targetEnds, Engine engine) {
        int[] distances = new int[pairs.size()];
        int[] codes = Profiles.codes(pairs);
        long bytesPerSlice = 8L * CooperativeKernel.WORDS * Profiles.rows(codes);
        double mostCells = engine.shape() == Shape.GPU ? GPU_CELLS_PER_LAUNCH : CPU_CELLS_PER_LAUNCH;
        int[] chosen = new int[pairs.size()];
        for (int pair = 0; pair < pairs.size(); ) {
            int count = 0;
            int longest = 0;
            long bytes = 0;
            for (double cells = 0; pair < pairs.size() && cells < mostCells && bytes < engine.launchBytes(); pair++) {
                int m = pairs.queryLength(pair);
                int n = pairs.targetLength(pair);
                if (m == 0) {
                    targetEnds[pair] = ends.freeEnd() ? 0 : n;
                    distances[pair] = targetEnds[pair];
                } else {
                    chosen[count++] = pair;
                    longest = Math.max(longest, Profiles.slices(m));
                    cells += (double) m * n;
                    bytes += bytesPerSlice * Profiles.slices(m) + 2L * n;
                }
            }
            if (count > 0) {
                Profiles batch = launch(pairs.select(chosen, count), ends, codes, longest, engine);
                for (int i = 0; i < count; i++) {
                    distances[chosen[i]] = batch.distances[i];
                    targetEnds[chosen[i]] = batch.targetEnds[i];
                }
            }
        }
        return distances;
    }

    private static Profiles launch(PairList pairs, Ends ends, int[] codes, int slices, Engine engine) {
        int wanted = GROUP_STEP;
        while (wanted < Math.min(slices, LARGEST_GROUP)) {
            wanted *= GROUP_STEP;
        }
        Grid grid = engine.groups(pairs.size(), wanted, 0);
        int members = grid.groupSize();
        Profiles batch = new Profiles(pairs, ends, codes, members);
        engine.run(new CooperativeKernel(grid.withPasses((slices + members - 1) / members), batch));
        engine.ran("myers-cooperative");
        return batch;
    }

    /** The run of one letter sends a carry through a whole slice. */
    static Object[] sample(Engine engine) {
        String tail = "GATTACAGGCTAACG";
        SequenceBatch batch = SequenceBatch.of(List.of(new Sequence("query", "C" + "A".repeat(260) + tail),
                new Sequence("target", "CAAGATTCAGGCTGAACGA"), new Sequence("short", tail)), Alphabet.TEXT);
        int[] targetEnds = new int[2];
        PairList pairs = new PairList(batch, batch, new int[] {0, 2}, new int[] {1, 1});
        return new Object[] {compute(pairs, Ends.PREFIX, targetEnds, engine), targetEnds};
    }
}
