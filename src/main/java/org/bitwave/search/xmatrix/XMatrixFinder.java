package org.bitwave.search.xmatrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Pool;
import org.bitwave.device.Shape;
import org.bitwave.search.core.EndFinder;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.Patterns;
import org.bitwave.search.core.Sample;
import org.bitwave.search.core.Window;

/** Feeds the X-matrix kernel a few patterns and a short stretch of text at a time, so that X stays small. */
public final class XMatrixFinder implements EndFinder {
    private static final Cost COST_PER_CELL = new Cost(1.7e-9, 1.7e-9);
    private static final int PATTERNS_PER_LAUNCH = 16;
    private static final int CELLS_PER_LAUNCH = 1 << 21;
    private static final int CPU_BLOCK = 4096;

    /** Patterns that share X, with the letters that they use and the row of X for each letter. */
    @SuppressWarnings("ArrayRecordComponent") // Kernels take arrays, and batches are never compared.
    record Batch(int[] patterns, int longest, byte[] symbols, int[] symbolOf) {
        int rows() {
            return symbols.length + 2 * patterns.length;
        }
    }

    private final Patterns patterns;
    private final List<Batch> batches = new ArrayList<>();
    private final Pool<int[]> scratch = new Pool<>(() -> new int[0]);

    /** Prepares for all the patterns. */
    public XMatrixFinder(Patterns patterns) {
        this.patterns = patterns;
        int[] all = patterns.all();
        for (int from = 0; from < all.length; from += PATTERNS_PER_LAUNCH) {
            batches.add(batch(Arrays.copyOfRange(all, from, Math.min(all.length, from + PATTERNS_PER_LAUNCH))));
        }
    }

    private Batch batch(int[] chosen) {
        byte[] symbols = new byte[256];
        int[] symbolOf = new int[256];
        Arrays.fill(symbolOf, -1);
        int count = 0;
        int longest = 0;
        for (int pattern : chosen) {
            longest = Math.max(longest, patterns.length(pattern));
            for (int i = 0; i < patterns.length(pattern); i++) {
                byte letter = patterns.letter(pattern, i);
                if (symbolOf[letter & 0xFF] < 0) {
                    symbols[count] = letter;
                    symbolOf[letter & 0xFF] = count++;
                }
            }
        }
        return new Batch(chosen, longest, Arrays.copyOf(symbols, count), symbolOf);
    }

    @Override
    public void find(Window window, Engine engine) {
        int block = engine.shape() == Shape.GPU ? 1 : CPU_BLOCK;
        int[] cells = scratch.take();
        for (Batch batch : batches) {
            int reach = patterns.reach(batch.longest());
            int step = Math.max(reach, CELLS_PER_LAUNCH / batch.rows());
            Window part;
            for (int from = window.first(); from <= window.last() && !window.ends().isFull(); from = part.last() + 1) {
                part = window.part(from, step);
                int width = part.last() - part.origin(reach) + 1;
                if (cells.length < (long) batch.rows() * width) {
                    cells = new int[Math.multiplyExact(batch.rows(), width)];
                }
                int items = batch.patterns().length * ((width + block - 1) / block);
                engine.run(new XMatrixKernel(engine.items(items).withPasses(1 + batch.longest()),
                        new Launch(patterns, part), batch, part.origin(reach), block, cells));
                engine.ran("x-matrix");
            }
        }
        scratch.give(cells);
    }

    @Override
    public Cost costPerLetter() {
        return COST_PER_CELL.times(patterns.letters().length);
    }

    static long[] check(Engine engine) {
        return Sample.search(new XMatrixFinder(Sample.patterns(2, true)), engine);
    }
}
