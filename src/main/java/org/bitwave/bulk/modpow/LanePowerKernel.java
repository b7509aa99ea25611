package org.bitwave.bulk.modpow;

import org.bitwave.bulk.Interleaving;
import org.bitwave.device.Engine;

/** For a CPU device: a work-item does a block of instances in vector registers. */
final class LanePowerKernel extends PowerKernel {
    private static final int LANES = 16;

    LanePowerKernel(Engine engine, PowerBatch batch, int from, int to) {
        super(engine, batch, from, to);
    }

    static Interleaving layout(int instances) {
        return new Interleaving(instances, LANES, LANES);
    }

    @Override
    protected int lanes() {
        return LANES;
    }

    @Override
    protected int at(int item, int length, int element) {
        return (item * length + element) * LANES;
    }

    @Override
    protected Object selfCheck(Engine engine) {
        PowerBatch batch = sample(layout(1));
        engine.run(new LanePowerKernel(engine, batch, 0, batch.digitCount));
        return batch.numbers;
    }
}
