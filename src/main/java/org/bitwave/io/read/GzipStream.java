package org.bitwave.io.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * The members of a gzip file (RFC 1952), inflated by the JDK's zlib.
 *
 * <p>{@link java.util.zip.GZIPInputStream} will not do: it takes a pause in a pipe, or a damaged later member, for the
 * end of the file, and it cannot tell that a BGZF file was cut between two blocks.
 */
final class GzipStream extends BlockStream {
    private static final int HAS_HEADER_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int RESERVED_FLAGS = 0xE0;
    private static final int DEFLATE = 8;
    private static final int BGZF_FIELD = 'B' | 'C' << 8;

    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private boolean inMember;
    private boolean isBgzf;

    GzipStream(InputStream compressed) {
        super(compressed);
    }

    @Override
    int readSome(byte[] into, int offset, int length) throws IOException {
        while (inMember || beginMember()) {
            int count = inflate(into, offset, length);
            checksum.update(into, offset, count);
            if (inflater.finished()) {
                endMember();
            }
            if (count > 0) {
                return count;
            }
        }
        return -1;
    }

    private int inflate(byte[] into, int offset, int length) throws IOException {
        // The trailer is still to come, so a sound file has input left even when zlib only has output pending.
        if (!hasInput()) {
            throw new EOFException();
        }
        inflater.setInput(buffer, position, limit - position);
        try {
            int count = inflater.inflate(into, offset, length);
            position = limit - inflater.getRemaining();
            return count;
        } catch (DataFormatException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private boolean beginMember() throws IOException {
        // Tapes and some archivers pad a file with zeros.
        while (hasInput() && buffer[position] == 0) {
            position++;
        }
        if (!hasInput()) {
            if (isBgzf && inflater.getBytesWritten() > 0) {
                throw new EOFException("BGZF's end-of-file block is missing");
            }
            return false;
        }
        if (number(1) != 0x1F || number(1) != 0x8B) {
            throw new ZipException("other data follows its end");
        }
        readHeader();
        inflater.reset();
        checksum.reset();
        inMember = true;
        return true;
    }

    private void readHeader() throws IOException {
        int method = number(1);
        int flags = number(1);
        if (method != DEFLATE || (flags & RESERVED_FLAGS) != 0) {
            throw new ZipException("a header is not valid");
        }
        discard(6);
        isBgzf = false;
        if ((flags & HAS_EXTRA) != 0) {
            int extra = number(2);
            if (extra >= 2) {
                isBgzf = number(2) == BGZF_FIELD;
                extra -= 2;
            }
            discard(extra);
        }
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0;) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        discard((flags & HAS_HEADER_CRC) != 0 ? 2 : 0);
    }

    private void endMember() throws IOException {
        if (number(4) != (int) checksum.getValue() || number(4) != (int) inflater.getBytesWritten()) {
            throw new ZipException("a checksum is wrong");
        }
        inMember = false;
    }

    private void discard(int bytes) throws IOException {
        for (int i = 0; i < bytes; i++) {
            number(1);
        }
    }

    /** Reads a little-endian number. */
    private int number(int bytes) throws IOException {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            if (!hasInput()) {
                throw new EOFException();
            }
            value |= (buffer[position++] & 0xFF) << (8 * i);
        }
        return value;
    }

    private boolean hasInput() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, source.read(buffer, 0, buffer.length));
        }
        return position < limit;
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        super.close();
    }
}
