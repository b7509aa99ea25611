package org.bitwave.bulk.paths;

import org.bitwave.bulk.Arena;
import org.bitwave.bulk.InstanceException;
import org.bitwave.bulk.Interleaving;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;

/** The distance between every two nodes, in each of many graphs. */
public final class ShortestPaths {
    /** Keeps a launch to a fraction of a second. */
    private static final double STEPS_PER_LAUNCH = 5e8;
    private static final int GRAIN = 1 << 15;

    private ShortestPaths() {}

    /** About what so many graphs of n nodes take. */
    public static Cost cost(int graphs, int n) {
        return Cost.of((double) graphs * n * n * n, 5e8, graphs < 8 ? 5e8 : 4e9);
    }

    /**
     * The distances, laid out as the weights are. A node is at distance 0 from itself.
     *
     * @param weights n by n for each graph, from row to column; infinity where there is no edge
     * @throws InstanceException for the first graph with a negative cycle or a weight that cannot be used
     */
    public static double[] distances(Engine engine, Arena arena, double[] weights, int n) {
        double[] distances = arena.doubles(weights.length);
        if (weights.length == 0) {
            return distances;
        }
        int cells = n * n;
        Interleaving layout = Interleaving.of(engine, weights.length / cells, Interleaving.WIDEST);
        double[] shared = layout.interleave(engine, arena, weights, cells);
        for (int graph = 0; graph < layout.instances(); graph++) {
            for (int node = 0; node < n; node++) {
                int loop = layout.start(graph, cells) + node * (n + 1) * layout.width();
                shared[loop] = shared[loop] < 0 ? shared[loop] : 0;
            }
        }
        int viasInLaunch = (int) Math.min(n, Math.max(1, STEPS_PER_LAUNCH / shared.length));
        for (int via = 0; via < n; via += viasInLaunch) {
            int end = Math.min(n, via + viasInLaunch);
            engine.run(engine.shape() == Shape.GPU ? new SinglePathKernel(engine, layout, shared, n, via, end)
                    : new PathKernel(engine, layout, shared, n, via, end));
        }
        engine.forRanges(layout.instances(), Math.max(1, GRAIN / cells), (from, to) -> {
            for (int graph = from; graph < to; graph++) {
                int start = layout.start(graph, cells);
                for (int cell = 0; cell < cells; cell++) {
                    distances[graph * cells + cell] = shared[start + cell * layout.width()];
                }
            }
        });
        for (int graph = 0; graph < layout.instances(); graph++) {
            check(weights, distances, graph, n);
        }
        engine.ran("floyd-warshall");
        return distances;
    }

    private static void check(double[] weights, double[] distances, int graph, int n) {
        // Below this no sum of two paths can overflow, and so pass for the lack of a path.
        double largest = Double.MAX_VALUE / (2 * n);
        for (int cell = 0; cell < n * n; cell++) {
            double weight = weights[graph * n * n + cell];
            if (!(Math.abs(weight) <= largest || weight == Double.POSITIVE_INFINITY)) {
                throw new InstanceException(graph, "the weight from node " + cell / n + " to node " + cell % n + " is "
                        + weight + (Double.isFinite(weight) ? ", so a path's length could overflow" : "")
                        + "; write inf for no edge");
            }
        }
        for (int node = 0; node < n; node++) {
            if (distances[graph * n * n + node * (n + 1)] < 0) {
                throw new InstanceException(graph, "node " + node + " can reach itself by a negative cycle, so there "
                        + "are no shortest paths; change the weights, or leave this graph out");
            }
        }
    }
}
