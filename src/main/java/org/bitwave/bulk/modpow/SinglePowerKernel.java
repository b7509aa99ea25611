package org.bitwave.bulk.modpow;

import org.bitwave.bulk.Interleaving;
import org.bitwave.device.Engine;

/** For a GPU: a work-item does one instance. */
class SinglePowerKernel extends PowerKernel {
    SinglePowerKernel(Engine engine, PowerBatch batch, int from, int to) {
        super(engine, batch, from, to);
    }

    @Override
    protected int lanes() {
        return 1;
    }

    @Override
    protected Object selfCheck(Engine engine) {
        PowerBatch batch = sample(Interleaving.of(engine, 2, 1));
        engine.run(new SinglePowerKernel(engine, batch, 0, batch.digitCount));
        return batch.numbers;
    }
}
