package org.bitwave.io.read;

import com.github.luben.zstd.ZstdDecompressCtx;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The frames of a zstd file. The library's own stream can miss a cut that lies early in a later frame. */
final class ZstdStream extends BlockStream {
    /** The window of {@code zstd --long=31}, in which genome collections are published. */
    private static final int WINDOW_BITS = 31;
    private static final int BUFFER_BYTES = 1 << 16;

    private final ZstdDecompressCtx decoder = new ZstdDecompressCtx().setLongMax(WINDOW_BITS);
    private final byte[] stored = new byte[BUFFER_BYTES];
    private final ByteBuffer input = ByteBuffer.allocateDirect(BUFFER_BYTES).flip();
    private final ByteBuffer output = ByteBuffer.allocateDirect(BUFFER_BYTES).flip();
    private boolean isBetweenFrames = true;

    ZstdStream(InputStream compressed) {
        super(compressed);
    }

    @Override
    int readSome(byte[] into, int offset, int length) throws IOException {
        while (!output.hasRemaining()) {
            // The decoder leaves a frame's last byte unread until it has given all of the frame's output.
            if (!input.hasRemaining()) {
                int count = source.read(stored);
                if (count < 0 && isBetweenFrames) {
                    return -1;
                }
                if (count < 0) {
                    throw new EOFException();
                }
                input.clear().put(stored, 0, count).flip();
            }
            isBetweenFrames = decoder.decompressDirectByteBufferStream(output.clear(), input);
            output.flip();
        }
        int count = Math.min(length, output.remaining());
        output.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        decoder.close();
        super.close();
    }
}
