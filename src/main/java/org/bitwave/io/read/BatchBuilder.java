package org.bitwave.io.read;

import java.util.Arrays;
import org.bitwave.sequence.SequenceBatch;

/** The arrays of one batch while a parser fills them. */
final class BatchBuilder {
    final ByteSink letters;
    final ByteSink names;
    /** Null where qualities are not kept. */
    final ByteSink qualities;

    private int[] starts;
    private int[] nameStarts;
    private int count;

    BatchBuilder(ByteSink letters, ByteSink qualities, int expectedRecords, int expectedNameBytes) {
        this.letters = letters;
        this.qualities = qualities;
        names = new ByteSink(expectedNameBytes);
        starts = new int[expectedRecords + 1];
        nameStarts = new int[expectedRecords + 1];
    }

    int count() {
        return count;
    }

    /** Makes a record of the name and letters that were added since the last. */
    void endRecord() {
        if (++count == starts.length) {
            int capacity = (int) Math.min(SequenceBatch.MAX_LETTERS, count * 3L / 2 + 16);
            starts = Arrays.copyOf(starts, capacity);
            nameStarts = Arrays.copyOf(nameStarts, capacity);
        }
        starts[count] = (int) letters.size();
        nameStarts[count] = (int) names.size();
    }

    SequenceBatch build(long firstIndex) {
        return new SequenceBatch(count, firstIndex, letters.finish(), starts, names.finish(), nameStarts,
                qualities == null ? null : qualities.finish());
    }
}
