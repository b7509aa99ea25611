package org.bitwave.bulk.paths;

import java.util.Random;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.Interleaving;
import org.bitwave.device.Engine;

/** The generated kernel, with its self-check. */
class PathKernel extends FloydWarshallKernel {
    PathKernel(Engine engine, Interleaving layout, double[] distances, int n, int firstVia, int endVia) {
        super(engine, layout, distances, n, firstVia, endVia);
    }

    @Override
    protected Object selfCheck(Engine engine) {
        double[] weights = new Random(1).doubles(33 * 9).map(w -> w < 0.3 ? Double.POSITIVE_INFINITY : w * w).toArray();
        return ShortestPaths.distances(engine, new Arena(), weights, 3);
    }
}
