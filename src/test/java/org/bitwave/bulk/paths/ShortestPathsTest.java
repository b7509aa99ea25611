package org.bitwave.bulk.paths;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.InstanceException;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ShortestPathsTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Test
    @Tag("oclgrind")
    void solvesAKnownGraphInTheGpuShape() {
        double[] weights = {0, 3, NONE, 7, 8, 0, 2, NONE, 5, NONE, 0, 1, 2, NONE, NONE, 0};
        assertArrayEquals(new double[] {0, 3, 5, 6, 5, 0, 2, 3, 3, 6, 0, 1, 2, 5, 7, 0},
                TestEngine.OPENCL_GPU_SHAPE.call(e -> ShortestPaths.distances(e, new Arena(), weights, 4)));
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithBellmanFordWhereEdgesAreNegativeOrMissing(TestEngine engine) {
        Random random = new Random(1);
        engine.run(e -> {
            for (int n : new int[] {1, 2, 5, 16, 19}) {
                for (int graphs : new int[] {1, 3, 35}) {
                    double[] weights = new double[graphs * n * n];
                    // Differences of heights add up to nothing around a cycle.
                    int[] heights = random.ints(n, 0, 50).toArray();
                    Arrays.setAll(weights, i -> random.nextInt(4) > 0 ? NONE
                            : random.nextInt(40) / 4.0 + heights[i / n % n] - heights[i % n]);
                    assertArrayEquals(bellmanFord(weights, n), ShortestPaths.distances(e, new Arena(), weights, n));
                }
            }
        });
    }

    private static double[] bellmanFord(double[] weights, int n) {
        double[] distances = new double[weights.length];
        Arrays.setAll(distances, i -> i / n % n == i % n ? 0 : NONE);
        for (int row = 0; row < weights.length; row += n) {
            int graph = row / (n * n) * n * n;
            for (int step = 0; step < n * n * n; step++) {
                int edge = step % (n * n);
                distances[row + edge % n] =
                        Math.min(distances[row + edge % n], distances[row + edge / n] + weights[graph + edge]);
            }
        }
        return distances;
    }

    @ParameterizedTest
    @EnumSource
    void roundsAsTheSequentialRoutineDoes(TestEngine engine) {
        double[] weights = new Random(2).doubles(24 * 24).map(w -> w * w * w).toArray();
        IntStream.range(0, 24).forEach(node -> weights[node * 25] = 0);
        double[] expected = weights.clone();
        FloydWarshall.relax(expected, 24, 0, 24);
        assertArrayEquals(expected, engine.call(e -> ShortestPaths.distances(e, new Arena(), weights, 24)));
    }

    @ParameterizedTest
    @CsvSource({"-1.5, negative cycle", "NaN, is NaN", "-Infinity, is -Infinity", "1e308, could overflow"})
    void namesTheGraphThatHasNoAnswer(double weight, String cause) {
        InstanceException failure = assertThrows(InstanceException.class, () -> TestEngine.JVM.run(
                e -> ShortestPaths.distances(e, new Arena(), new double[] {0, 1, -1, 0, 0, 1, weight, 0}, 2)));
        assertEquals(1, failure.instance());
        assertTrue(failure.getMessage().contains(cause), failure.getMessage());
    }
}
