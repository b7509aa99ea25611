package org.bitwave.bulk.paths;

import org.bitwave.bulk.Interleaving;
import org.bitwave.device.Engine;

/** For a GPU. With one lane as a constant, the kernel's arrays over lanes become registers. */
final class SinglePathKernel extends PathKernel {
    SinglePathKernel(Engine engine, Interleaving layout, double[] distances, int n, int firstVia, int endVia) {
        super(engine, layout, distances, n, firstVia, endVia);
    }

    @Override
    protected int lanes() {
        return 1;
    }
}
