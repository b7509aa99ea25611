package org.bitwave.job;

import java.io.IOException;
import java.util.List;
import org.bitwave.bulk.Interleaving;
import org.bitwave.bulk.paths.ShortestPaths;
import org.bitwave.io.array.ElementType;

/** {@code bitwave bulk shortest-paths}. */
final class ShortestPathsCommand extends Command {
    private static final Option INPUT = ArrayInput.option(
            "The edge weights, with inf for no edge: .npy of shape (N, n, n), or one graph as CSV.");
    private static final int MOST_NODES = 8192;

    ShortestPathsCommand() {
        super("bulk shortest-paths", "All-pairs distances in many small graphs.", List.of(INPUT, ArrayStream.OUTPUT),
                "bulk shortest-paths -i weights.npy -o distances.npy");
    }

    @Override
    void run(Job job, Run run) throws IOException {
        try (ArrayInput input = new ArrayInput(job, run, job.text(INPUT))) {
            int n = input.matrixSide(MOST_NODES);
            ElementType type = input.header().type();
            // Doubles hold every integer up to 2^53, and a path has fewer than n edges.
            long exact = (1L << 53) / Math.max(1, n);
            new ArrayStream(job, run, input, input.header().as(ElementType.FLOAT64)).inLanes(Interleaving.WIDEST)
                    .write(ArrayStream.Unit.GRAPH, n * n, (values, arena) -> device -> {
                        if (type.isWhole()) {
                            input.requireWithin(values, n * n, -exact, exact, "is too large a weight for exact sums; "
                                    + "convert the input to float64, with inf for no edge");
                        }
                        double[] weights = type.toDoubles(values, arena.doubles(values.length));
                        return ElementType.fromDoubles(device.compute(ShortestPaths.cost(values.length / (n * n), n),
                                engine -> ShortestPaths.distances(engine, arena, weights, n)), values);
                    });
        }
    }
}
