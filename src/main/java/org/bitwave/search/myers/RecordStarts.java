package org.bitwave.search.myers;

import java.util.Arrays;
import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.Patterns;
import org.bitwave.search.core.Tasks;
import org.bitwave.search.core.Window;

/**
 * Works out, on the calling thread, the distances near a record's start, where a kernel may have used letters of the
 * record before. It borrows the kernel's sweep and is never launched.
 */
public final class RecordStarts extends MyersKernel {
    private int[] distances;
    private int firstWanted;

    /** Prepares for the records in a window's text. */
    public RecordStarts(Patterns patterns, Window window) {
        super(new Grid(0, 1, 1, 0), new Launch(patterns, patterns.allMasks(), Tasks.NONE, window),
                (patterns.longest() + 31) / 32, false);
    }

    /** Fills the first entries of the array with the distances of so many ends; one over the limit stands for more. */
    public void measure(int pattern, int recordStart, int first, int count, int[] into) {
        distances = into;
        firstWanted = first;
        Arrays.fill(into, 0, count, maxErrors + 1);
        sweep(pattern, recordStart, first, first + count - 1, 0);
    }

    @Override
    protected void report(int pattern, int end, int distance) {
        distances[end - firstWanted] = distance;
    }

    @Override
    protected void compute(int item, int slot) {
        throw new UnsupportedOperationException("host code only");
    }

    @Override
    protected Object selfCheck(Engine engine) {
        throw new UnsupportedOperationException("host code only");
    }
}
