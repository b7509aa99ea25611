package org.bitwave.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** What the writers of pairs and of hits share. Any thread may format; one thread writes the chunks, in order. */
public abstract class ResultWriter implements AutoCloseable {
    /** A block's text can be far larger than the block. What lies past this is formatted as it is written. */
    private static final int MAX_CHUNK_BYTES = 8 << 20;

    private final OutputStream out;
    private final Queue<TextBuffer> idle = new ConcurrentLinkedQueue<>();

    ResultWriter(OutputStream out) {
        this.out = out;
    }

    final OutputStream out() {
        return out;
    }

    /** Writes the next chunk. */
    public final void write(Chunk chunk) {
        chunk.write();
    }

    /** Writes whatever was held back, and flushes the stream. */
    public final void finish() {
        writeEnd();
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void writeEnd() {}

    /** What the user should be told about the output, once it is finished. */
    public List<String> warnings() {
        return List.of();
    }

    /** Frees any temporary file. The stream stays open. */
    @Override
    public void close() {}

    /** A chunk of numbered rows. */
    abstract class Rows extends Chunk {
        private final OutputStream destination;
        private final int end;
        private int next;
        private TextBuffer text;

        Rows(int from, int to, OutputStream destination) {
            this.destination = destination;
            next = from;
            end = to;
        }

        /** Formats one row. It is called once for each, in order. */
        abstract void append(int row, TextBuffer to);

        /** Formats now, on the calling thread, what would otherwise wait for {@link #write()}. */
        final Chunk formatAhead() {
            if (text == null) {
                TextBuffer used = idle.poll();
                text = used == null ? new TextBuffer() : used;
            }
            int row = next;
            while (row < end && text.size() < MAX_CHUNK_BYTES) {
                append(row++, text);
            }
            next = row;
            return this;
        }

        @Override
        void write() {
            do {
                formatAhead();
                text.moveTo(destination);
            } while (next < end);
            idle.add(text);
            text = null;
        }
    }
}
