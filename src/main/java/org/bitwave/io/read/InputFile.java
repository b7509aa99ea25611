package org.bitwave.io.read;

import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.bitwave.sequence.InputException;

/**
 * The content of a file, a pipe or standard input, decompressed. Every failure is an {@link InputException} that names
 * the file.
 */
public final class InputFile extends InputStream {
    /** Enough to tell every kind of file: a tar archive's mark ends at byte 262. */
    private static final int HEAD_BYTES = 1024;
    private static final int MAX_COMPRESSION_LAYERS = 4;
    private static final int HIGH_COMPRESSION_RATIO = 8;

    private final String name;
    private final StoredBytes stored;
    private InputStream content;
    private Compression compression;
    private Charset wideEncoding;
    private byte[] head = new byte[0];

    private InputFile(String name, StoredBytes stored) {
        this.name = name;
        this.stored = stored;
        this.content = stored;
    }

    /** Opens binary data. The path {@code -} is standard input. */
    public static InputFile openBinary(Path path) {
        return open(path, false);
    }

    /**
     * Opens text. A byte-order mark is dropped, UTF-16 and UTF-32 become UTF-8, and a well-known binary format is
     * refused by name. The path {@code -} is standard input.
     */
    public static InputFile openText(Path path) {
        return open(path, true);
    }

    /** Whether the content starts with these bytes, each given as one character. */
    public boolean startsWith(String mark) {
        return Magic.startsWith(head, mark);
    }

    /** Goes on as {@link #openText} would have, with binary data of which nothing has been read. */
    public void treatAsText() {
        try {
            decode();
        } catch (IOException | RuntimeException e) {
            throw explain(e);
        }
    }

    private static InputFile open(Path path, boolean isText) {
        InputFile file = path.toString().equals("-")
                ? new InputFile("standard input", new StoredBytes(System.in, 0))
                : new InputFile(path.toString(), openStored(path.toFile()));
        try {
            file.decompress();
            if (isText) {
                file.decode();
            }
            return file;
        } catch (IOException | RuntimeException e) {
            file.close();
            throw file.explain(e);
        }
    }

    private static StoredBytes openStored(File file) {
        try {
            return new StoredBytes(new FileInputStream(file), file.isFile() ? file.length() : 0);
        } catch (FileNotFoundException e) {
            String problem;
            if (file.isDirectory()) {
                problem = "this is a folder; name a file in it, or join its files with cat";
            } else if (file.exists() && !file.canRead()) {
                problem = "permission to read it is denied; change that with chmod, or use a copy";
            } else if (file.exists()) {
                problem = "it cannot be opened as a file; check the path";
            } else {
                problem = "no such file; check the path";
            }
            throw new InputException(file + ": " + problem, e);
        }
    }

    private void decompress() throws IOException {
        for (int layers = 0; layers <= MAX_COMPRESSION_LAYERS; layers++) {
            peek();
            Compression found = Compression.of(head);
            if (found == null) {
                return;
            }
            compression = found;
            content = found.open(content);
        }
        throw new InputException(name + ": it is compressed more than " + MAX_COMPRESSION_LAYERS
                + " times over; decompress it first");
    }

    private void decode() throws IOException {
        ForeignFormats.refuseBinary(name, head);
        wideEncoding = Encodings.wideEncoding(head);
        if (wideEncoding != null) {
            content = new Utf8Stream(content, wideEncoding);
            peek();
        }
        if (Magic.startsWith(head, Encodings.UTF8_MARK)) {
            content.skipNBytes(Encodings.UTF8_MARK.length());
            head = Arrays.copyOfRange(head, Encodings.UTF8_MARK.length(), head.length);
        }
    }

    private void peek() throws IOException {
        head = content.readNBytes(HEAD_BYTES);
        content = new PrefixedStream(head, content);
    }

    /** What messages call this input. */
    public String name() {
        return name;
    }

    /** About how much has been read, from 0 to 1; 0 where the size is unknown. */
    public double progress() {
        return stored.size == 0 ? 0 : Math.min(1, (double) stored.position / stored.size);
    }

    /** The content's first bytes. */
    byte[] head() {
        return head;
    }

    /** The content's size in bytes at most, or 0 where it is unknown. */
    long size() {
        return compression == null && wideEncoding == null ? stored.size : 0;
    }

    /** A generous guess at the content's size in bytes, or 0 for a pipe. */
    long likelySize() {
        return compression == null ? stored.size : HIGH_COMPRESSION_RATIO * stored.size;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        try {
            return content.read(into, offset, length);
        } catch (IOException | RuntimeException e) {
            // The decompressors' libraries answer some damage with unchecked exceptions.
            throw explain(e);
        }
    }

    private InputException explain(Exception fault) {
        if (fault instanceof InputException explained) {
            return explained;
        }
        String problem;
        if (fault instanceof CharacterCodingException) {
            problem = "its " + wideEncoding + " text is damaged or cut short; save it again as UTF-8";
        } else if (compression == null || stored.failed) {
            problem = "it cannot be read (" + fault.getMessage() + "); check the file and its disk";
        } else if (fault instanceof EOFException) {
            problem = "the " + compression.label() + " data is truncated"
                    + (fault.getMessage() == null ? "" : " (" + fault.getMessage() + ")")
                    + "; download or copy the file again";
        } else {
            problem = "the " + compression.label() + " data is damaged or truncated (" + fault.getMessage()
                    + "); download or copy the file again";
        }
        return new InputException(name + ": " + problem, fault);
    }

    @Override
    public void close() {
        try {
            content.close();
        } catch (IOException ignored) {
            // Nothing was written, so nothing can be lost.
        }
    }

    /** The bytes as they are stored, counted. */
    private static final class StoredBytes extends BlockStream {
        private final long size;
        private volatile long position;
        private boolean failed;

        StoredBytes(InputStream source, long size) {
            super(source);
            this.size = size;
        }

        @Override
        int readSome(byte[] into, int offset, int length) throws IOException {
            try {
                int count = source.read(into, offset, length);
                long before = position;
                position = before + Math.max(count, 0);
                return count;
            } catch (IOException e) {
                failed = true;
                throw e;
            }
        }

        @Override
        public void close() throws IOException {
            if (source instanceof FileInputStream) {
                source.close();
            }
        }
    }
}
