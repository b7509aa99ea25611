package org.bitwave.bulk.modpow;

import org.bitwave.device.Engine;

/** For the JVM, where an instance's elements lie side by side, and subscripts that say so need fewer checks. */
final class JvmPowerKernel extends SinglePowerKernel {
    JvmPowerKernel(Engine engine, PowerBatch batch, int from, int to) {
        super(engine, batch, from, to);
    }

    @Override
    protected int at(int item, int length, int element) {
        return item * length + element;
    }
}
