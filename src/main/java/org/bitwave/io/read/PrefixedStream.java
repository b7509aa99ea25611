package org.bitwave.io.read;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that were read ahead, then the rest of their stream. */
final class PrefixedStream extends BlockStream {
    private final byte[] prefix;
    private int position;

    PrefixedStream(byte[] prefix, InputStream rest) {
        super(rest);
        this.prefix = prefix;
    }

    @Override
    int readSome(byte[] into, int offset, int length) throws IOException {
        if (position == prefix.length) {
            return source.read(into, offset, length);
        }
        int count = Math.min(length, prefix.length - position);
        System.arraycopy(prefix, position, into, offset, count);
        position += count;
        return count;
    }
}
