package org.bitwave.bulk.paths;

import org.bitwave.bulk.Interleaving;
import org.bitwave.bulk.LaneKernel;
import org.bitwave.device.Engine;

/**
 * Runs {@code FloydWarshall.relax} on many interleaved instances.
 * Written by {@code bitwave bulk generate --style lanes}: change the routine, not this file.
 */
abstract class FloydWarshallKernel extends LaneKernel {
    final double[] distances;
    final int distancesLength;
    final int n;
    final int firstVia;
    final int endVia;

    FloydWarshallKernel(Engine engine, Interleaving layout, double[] distances, int n, int firstVia, int endVia) {
        super(engine, layout);
        this.distances = distances;
        this.distancesLength = distances.length / layout.size(1);
        this.n = n;
        this.firstVia = firstVia;
        this.endVia = endVia;
    }

    @Override
    protected final void compute(int item, int slot) {
        relax(item, n, firstVia, endVia);
    }

    private void relax(int item, int n, int firstVia, int endVia) {
        double[] toViaOfLane = new double[MOST_LANES];
        for (int via = firstVia; via < endVia; via++) {
            for (int from = 0; from < n; from++) {
                for (int lane = 0; lane < lanes(); lane++) {
                    double toVia = distances[at(item, distancesLength, from * n + via) + lane];
                    toViaOfLane[lane] = toVia;
                }
                for (int to = 0; to < n; to++) {
                    for (int lane = 0; lane < lanes(); lane++) {
                        double toVia = toViaOfLane[lane];
                        double known = distances[at(item, distancesLength, from * n + to) + lane];
                        double through = toVia + distances[at(item, distancesLength, via * n + to) + lane];
                        distances[at(item, distancesLength, from * n + to) + lane] = through < known ? through : known;
                    }
                }
            }
        }
    }
}
