package org.bitwave.io.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.bitwave.sequence.SequenceBatch;

/**
 * Collects bytes into one padded array. What fits the first array is never copied. The rest gathers in small chunks
 * that are joined once, so the peak is twice the content, where a doubling array needs three times.
 */
final class ByteSink {
    /** Small enough for the collector to move, which keeps room in one piece for the joined array. */
    private static final int MAX_CHUNK = 1 << 18;
    private static final int MIN_CHUNK = 1 << 10;

    /** The current chunk. Whole words may be written past its capacity, into the padding. */
    byte[] chunk;
    ByteBuffer words;
    int position;

    private final List<byte[]> fullChunks = new ArrayList<>();
    private long inFullChunks;

    ByteSink(int expectedSize) {
        this(new byte[expectedSize + SequenceBatch.PADDING]);
    }

    /** Fills an array that has room for the padding. */
    ByteSink(byte[] first) {
        use(first);
    }

    private void use(byte[] array) {
        chunk = array;
        words = ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
        position = 0;
    }

    long size() {
        return inFullChunks + position;
    }

    /** How many more bytes the current chunk takes. */
    int room() {
        return chunk.length - SequenceBatch.PADDING - position;
    }

    /** Makes room for at least one byte. */
    void makeRoom() {
        if (room() == 0) {
            fullChunks.add(chunk);
            inFullChunks += position;
            use(new byte[(int) Math.max(MIN_CHUNK, Math.min(MAX_CHUNK, inFullChunks)) + SequenceBatch.PADDING]);
        }
    }

    void add(byte value) {
        makeRoom();
        chunk[position++] = value;
    }

    void add(byte[] bytes, int offset, int length) {
        if (length <= room()) {
            System.arraycopy(bytes, offset, chunk, position, length);
            position += length;
        } else {
            addAcrossChunks(bytes, offset, length);
        }
    }

    private void addAcrossChunks(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length;) {
            makeRoom();
            int count = Math.min(room(), length - done);
            System.arraycopy(bytes, offset + done, chunk, position, count);
            position += count;
            done += count;
        }
    }

    /** Adds a number in decimal. */
    void addNumber(long number) {
        if (number >= 10) {
            addNumber(number / 10);
        }
        add((byte) ('0' + number % 10));
    }

    /** The content, followed by at least the padding. This ends the sink's use. */
    byte[] finish() {
        boolean mostlyUnused = room() > Math.max(position, MAX_CHUNK);
        if (fullChunks.isEmpty() && !mostlyUnused) {
            return chunk;
        }
        byte[] joined = new byte[(int) size() + SequenceBatch.PADDING];
        int at = 0;
        for (byte[] full : fullChunks) {
            System.arraycopy(full, 0, joined, at, full.length - SequenceBatch.PADDING);
            at += full.length - SequenceBatch.PADDING;
        }
        System.arraycopy(chunk, 0, joined, at, position);
        fullChunks.clear();
        return joined;
    }
}
