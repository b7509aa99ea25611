package org.bitwave.io.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.bitwave.sequence.InputException;
import org.tukaani.xz.XZInputStream;

/** The compressions that are read. Each reads every member of a joined file, and loads its library on first use. */
enum Compression {
    GZIP {
        @Override
        InputStream open(InputStream compressed) {
            return new GzipStream(compressed);
        }
    },
    BZIP2 {
        @Override
        InputStream open(InputStream compressed) throws IOException {
            return Libraries.bzip2(compressed);
        }
    },
    XZ {
        @Override
        InputStream open(InputStream compressed) throws IOException {
            return Libraries.xz(compressed);
        }
    },
    ZSTD {
        @Override
        InputStream open(InputStream compressed) {
            return Libraries.zstd(compressed);
        }
    };

    abstract InputStream open(InputStream compressed) throws IOException;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The compression of data that begins so, or null. */
    static Compression of(byte[] head) {
        if (Magic.startsWith(head, "\037\213")) {
            return GZIP;
        }
        // "BZh" alone could begin a protein, so the mark of the first block, or of the end, has to follow.
        if (Magic.startsWith(head, "BZh") && (Magic.isAt(head, 4, "1AY&SY") || Magic.isAt(head, 4, "\027rE8P\220"))) {
            return BZIP2;
        }
        if (Magic.startsWith(head, "\3757zXZ\0")) {
            return XZ;
        }
        // pzstd begins with a skippable frame.
        boolean skippable = Magic.isAt(head, 1, "*M\030") && (head[0] & 0xF0) == 0x50;
        return skippable || Magic.startsWith(head, "(\265/\375") ? ZSTD : null;
    }

    /** Apart from the enum, whose verification would otherwise load the libraries for every file. */
    private static final class Libraries {
        private static final int BUFFER_BYTES = 1 << 16;

        static InputStream bzip2(InputStream compressed) throws IOException {
            return new BZip2CompressorInputStream(new BufferedInputStream(compressed, BUFFER_BYTES), true);
        }

        static InputStream xz(InputStream compressed) throws IOException {
            return new XZInputStream(new BufferedInputStream(compressed, BUFFER_BYTES));
        }

        static InputStream zstd(InputStream compressed) {
            try {
                return new ZstdStream(compressed);
            } catch (LinkageError e) {
                throw new InputException("the zstd library cannot be loaded here; pipe the file through zstd -dc, or"
                        + " set -Djava.io.tmpdir to a folder that can be written and may hold programs", e);
            }
        }
    }
}
