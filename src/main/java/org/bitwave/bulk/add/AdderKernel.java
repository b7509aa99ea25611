package org.bitwave.bulk.add;

import java.util.Random;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.Interleaving;
import org.bitwave.bulk.LaneKernel;
import org.bitwave.device.Engine;

/** A ripple-carry adder on bit planes (Fujita, Nakano and Ito). Word j of an instance is bit j of 64 numbers. */
final class AdderKernel extends LaneKernel {
    private final long[] sums;
    private final long[] addends;
    private final int planes;

    /** Adds the addends to the sums. */
    AdderKernel(Engine engine, Interleaving layout, long[] sums, long[] addends, int planes) {
        super(engine, layout);
        this.sums = sums;
        this.addends = addends;
        this.planes = planes;
    }

    @Override
    protected void compute(int item, int slot) {
        for (int lane = 0; lane < lanes(); lane++) {
            long carry = 0L;
            for (int plane = 0; plane < planes; plane++) {
                int word = at(item, planes, plane) + lane;
                long a = sums[word];
                long b = addends[word];
                sums[word] = a ^ b ^ carry;
                carry = (a & b) | (carry & (a ^ b));
            }
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        Random random = new Random(1);
        return BitSlicedAdder.add(engine, new Arena(), random.longs(70, 0, 1000).toArray(),
                random.longs(70, 0, 1000).toArray());
    }
}
