package org.bitwave.bulk.paths;

/** The sequential routine that {@link FloydWarshallKernel} is generated from. */
final class FloydWarshall {
    private FloydWarshall() {}

    /** Lets paths pass through the nodes from {@code firstVia} up to but not including {@code endVia}. */
    static void relax(double[] distances, int n, int firstVia, int endVia) {
        for (int via = firstVia; via < endVia; via++) {
            for (int from = 0; from < n; from++) {
                double toVia = distances[from * n + via];
                for (int to = 0; to < n; to++) {
                    double known = distances[from * n + to];
                    double through = toVia + distances[via * n + to];
                    distances[from * n + to] = through < known ? through : known;
                }
            }
        }
    }
}
