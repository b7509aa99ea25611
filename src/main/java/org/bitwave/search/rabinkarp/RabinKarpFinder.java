package org.bitwave.search.rabinkarp;

import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Pool;
import org.bitwave.device.Shape;
import org.bitwave.search.core.EndFinder;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.Patterns;
import org.bitwave.search.core.Sample;
import org.bitwave.search.core.Window;

/** Feeds the Rabin-Karp kernel. It finds exact hits only. */
public final class RabinKarpFinder implements EndFinder {
    private static final Cost COST_PER_HASH = new Cost(6.5e-9, 5.5e-9);
    private static final int ENDS_PER_LAUNCH = 1 << 20;
    private static final int CPU_BLOCK_BITS = 12;
    private static final int GPU_BLOCK_BITS = 6;

    private final Patterns patterns;
    private final KeyTable table;
    private final Pool<int[]> scratch = new Pool<>(() -> new int[0]);

    /** Prepares for all the patterns. */
    public RabinKarpFinder(Patterns patterns) {
        this.patterns = patterns;
        this.table = new KeyTable(patterns);
    }

    @Override
    public void find(Window window, Engine engine) {
        int blockBits = engine.shape() == Shape.GPU ? GPU_BLOCK_BITS : CPU_BLOCK_BITS;
        int[] sums = scratch.take();
        Window part;
        for (int from = window.first(); from <= window.last() && !window.ends().isFull(); from = part.last() + 1) {
            part = window.part(from, ENDS_PER_LAUNCH);
            int origin = part.origin(patterns.longest());
            int lastSum = part.last() - origin;
            if (sums.length <= lastSum) {
                sums = new int[lastSum + 1];
            }
            engine.run(new RabinKarpKernel(engine.items((lastSum >> blockBits) + 1).withPasses(RabinKarpKernel.PASSES),
                    new Launch(patterns, part), table, origin, blockBits, sums));
            engine.ran("rabin-karp");
        }
        scratch.give(sums);
    }

    @Override
    public Cost costPerLetter() {
        // Each full table's worth of patterns adds a false match at every position.
        return COST_PER_HASH.times((1 + table.lengths.length) * (1 + 2.0 * patterns.count() / KeyTable.PRIME));
    }

    static long[] check(Engine engine) {
        return Sample.search(new RabinKarpFinder(Sample.patterns(0, false)), engine);
    }
}
