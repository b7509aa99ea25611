package org.bitwave.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;

/** Compresses in slices of one size, so that the result does not depend on how the text was cut into writes. */
final class Gzip extends GZIPOutputStream {
    private static final int SLICE_BYTES = 1 << 16;
    /** On tables of results the default level takes far longer, for little gain. */
    private static final int LEVEL = 3;

    private final byte[] slice = new byte[SLICE_BYTES];
    private int held;

    Gzip(OutputStream sink) throws IOException {
        super(sink, SLICE_BYTES);
        def.setLevel(LEVEL);
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, SLICE_BYTES - held);
            System.arraycopy(bytes, from + done, slice, held, count);
            held += count;
            done += count;
            if (held == SLICE_BYTES) {
                compressSlice();
            }
        }
    }

    @Override
    public void finish() throws IOException {
        compressSlice();
        super.finish();
    }

    private void compressSlice() throws IOException {
        super.write(slice, 0, held);
        held = 0;
    }

    /** Frees the compressor without ending the stream. */
    void release() {
        def.end();
    }
}
