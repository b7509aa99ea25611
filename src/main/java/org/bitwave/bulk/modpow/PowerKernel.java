package org.bitwave.bulk.modpow;

import java.math.BigInteger;
import org.bitwave.bulk.Interleaving;
import org.bitwave.device.Engine;

/** The generated kernel over a batch. Each subclass fixes the number of lanes, so that sums stay in registers. */
abstract class PowerKernel extends MontgomeryKernel {
    PowerKernel(Engine engine, PowerBatch batch, int from, int to) {
        super(engine, batch.layout, batch.numbers, batch.inverse, batch.digits, batch.limbs, batch.bits, batch.window,
                from, to);
    }

    /** A small case for a self-check. */
    static PowerBatch sample(Interleaving layout) {
        PowerBatch batch = new PowerBatch(layout, 58, 4);
        batch.put(0, new ModularPower(BigInteger.valueOf(Long.MAX_VALUE), BigInteger.valueOf(14),
                BigInteger.valueOf(3).pow(36)));
        return batch;
    }
}
