package org.bitwave.bulk.sort;

import java.util.Random;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.Interleaving;
import org.bitwave.device.Engine;

/** The generated kernel, with its self-check. */
final class SortKernel extends BitonicSortKernel {
    SortKernel(Engine engine, Interleaving layout, long[] keys) {
        super(engine, layout, keys);
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return RowSort.sort(engine, new Arena(), new Random(1).longs(33 * 5).toArray(), 5, KeyOrder.SIGNED);
    }
}
