package org.bitwave.bench;

import java.util.List;
import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.ItemKernel;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.testing.RandomSequences;

/** The obvious Smith-Waterman kernel, as a baseline: one pair a work-item, int cells in global memory, 2/3/5/2. */
final class PlainKernel extends ItemKernel {
    private static final int LONGEST_QUERY = 128;

    private final byte[] queries;
    private final byte[] targets;
    private final int[] queryStarts;
    private final int[] targetStarts;
    private final int[] h;
    private final int[] e;
    private final int[] scores;

    private PlainKernel(Grid grid, SequenceBatch queryBatch, SequenceBatch targetBatch) {
        super(grid);
        queries = queryBatch.letters();
        targets = targetBatch.letters();
        queryStarts = queryBatch.starts();
        targetStarts = targetBatch.starts();
        h = new int[slots * LONGEST_QUERY];
        e = new int[slots * LONGEST_QUERY];
        scores = new int[items];
    }

    static int[] scores(SequenceBatch queries, SequenceBatch targets, Engine engine) {
        PlainKernel kernel = new PlainKernel(engine.items(queries.count()), queries, targets);
        engine.run(kernel);
        return kernel.scores;
    }

    @Override
    protected void compute(int item, int slot) {
        int rows = queryStarts[item + 1] - queryStarts[item];
        int column = slot * LONGEST_QUERY;
        for (int i = 0; i < rows; i++) {
            h[column + i] = 0;
            e[column + i] = 0;
        }
        int best = 0;
        for (int j = targetStarts[item]; j < targetStarts[item + 1]; j++) {
            int diagonal = 0;
            int f = 0;
            for (int i = 0; i < rows; i++) {
                int aligned = diagonal + (queries[queryStarts[item] + i] == targets[j] ? 2 : -3);
                int cell = max(max(aligned, 0), max(e[column + i], f));
                diagonal = h[column + i];
                h[column + i] = cell;
                e[column + i] = max(e[column + i] - 2, cell - 7);
                f = max(f - 2, cell - 7);
                best = max(best, cell);
            }
        }
        scores[item] = best;
    }

    @Override
    protected Object selfCheck(Engine engine) {
        SequenceBatch batch = RandomSequences.batch(List.of("GATTACA"), Alphabet.DNA);
        return scores(batch, batch, engine);
    }
}
