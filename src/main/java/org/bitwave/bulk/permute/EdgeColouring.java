package org.bitwave.bulk.permute;

import java.util.Arrays;
import org.bitwave.device.Engine;

/**
 * Splits a regular bipartite multigraph, whose degree is a power of two, into perfect matchings. Pairing the edges at
 * every vertex links them into even cycles, and taking every other edge of each cycle halves the degree.
 */
final class EdgeColouring {
    private static final int NONE = -1;
    private static final int GRAIN = 1 << 15;

    private EdgeColouring() {}

    /**
     * Reorders the edges so that each run of {@code vertices} is a perfect matching, in order of left vertex.
     *
     * @param edges graphs of {@code size} edges, each in order of left vertex; an edge has its right vertex in the low
     *     half, and anything in the high half
     */
    static void colour(Engine engine, long[] edges, int size, int vertices) {
        for (int part = size; part > vertices; part /= 2) {
            int length = part;
            engine.forRanges(edges.length / length, Math.max(1, GRAIN / length), (from, to) -> {
                long[] copy = new long[length];
                int[] partners = new int[length];
                int[] waiting = new int[vertices];
                Arrays.fill(waiting, NONE);
                for (int graph = from; graph < to; graph++) {
                    System.arraycopy(edges, graph * length, copy, 0, length);
                    pairAtRightVertices(copy, partners, waiting);
                    halve(copy, partners, edges, graph * length);
                }
            });
        }
    }

    private static void pairAtRightVertices(long[] edges, int[] partners, int[] waiting) {
        for (int edge = 0; edge < edges.length; edge++) {
            int vertex = (int) edges[edge];
            int other = waiting[vertex];
            waiting[vertex] = other == NONE ? edge : NONE;
            partners[edge] = other;
            partners[other == NONE ? edge : other] = edge;
        }
    }

    /** Edges 2 i and 2 i + 1 share a left vertex. One becomes edge i of the first half, and the other of the second. */
    private static void halve(long[] edges, int[] partners, long[] halves, int start) {
        for (int first = 0; first < edges.length; first += 2) {
            int edge = first;
            while (partners[edge] != NONE) {
                halves[start + edge / 2] = edges[edge];
                halves[start + (edges.length + edge) / 2] = edges[edge ^ 1];
                int next = partners[edge ^ 1];
                partners[edge] = NONE;
                partners[edge ^ 1] = NONE;
                edge = next;
            }
        }
    }
}
