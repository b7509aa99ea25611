package org.bitwave.io.read;

import java.io.IOException;
import java.io.InputStream;

/** A stream that draws on another and is read in blocks. Its end is final, even where a terminal would go on. */
abstract class BlockStream extends InputStream {
    final InputStream source;
    private boolean ended;

    BlockStream(InputStream source) {
        this.source = source;
    }

    /** Reads at least one byte, or gives -1 at the end. */
    abstract int readSome(byte[] into, int offset, int length) throws IOException;

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        int count = ended ? -1 : readSome(into, offset, length);
        ended = count < 0;
        return count;
    }

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
