package org.bitwave.io.read;

import java.util.Arrays;
import org.bitwave.sequence.SequenceBatch;

/** The arrays of one batch while a parser fills them. */
final class BatchBuilder {
    private static final int MAX_SLACK = 1 << 16;

    final ByteSink letters;
    final ByteSink names;
    /** Null where qualities are not kept. */
    final ByteSink qualities;

    private int[] starts;
    private int[] nameStarts;
    private int count;

    /**
     * Starts a batch of about the given size, which it may outgrow.
     *
     * @param spare a batch whose arrays are used again where they are large enough, or null
     */
    BatchBuilder(int letterCount, boolean withQualities, int records, int nameBytes, SequenceBatch spare) {
        letters = sink(letterCount, spare == null ? null : spare.letters());
        qualities = withQualities ? sink(letterCount, spare == null ? null : spare.qualities()) : null;
        names = sink(nameBytes, spare == null ? null : spare.names());
        boolean fits = spare != null && spare.starts().length > records;
        starts = fits ? spare.starts() : new int[withSlack(records) + 1];
        nameStarts = fits ? spare.nameStarts() : new int[starts.length];
    }

    private static ByteSink sink(int size, byte[] spare) {
        return spare != null && spare.length - SequenceBatch.PADDING >= size ? new ByteSink(spare)
                : new ByteSink(withSlack(size));
    }

    /** A little more than is asked, so that the array also serves a later batch that asks a little more. */
    private static int withSlack(int size) {
        return (int) Math.min(SequenceBatch.MAX_LETTERS, (long) size + Math.min(size / 16, MAX_SLACK));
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
