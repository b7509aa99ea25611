package org.bitwave.io.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.bitwave.sequence.InputException;

/** Reads a small text file whole. To stream a large one, use {@link InputFile#openText}. */
public final class TextFiles {
    private TextFiles() {}

    /**
     * The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, compressed or not, with no byte-order mark and with
     * every line ended by {@code \n} alone. The path {@code -} is standard input.
     *
     * @throws InputException if it cannot be read, is not text, or is longer than {@code maxBytes}
     */
    public static String read(Path path, int maxBytes) {
        try (InputFile file = InputFile.openText(path)) {
            return tidy(Encodings.decodeLines(bytes(file, maxBytes)));
        }
    }

    static byte[] bytes(InputFile file, int maxBytes) {
        try {
            byte[] bytes = file.readNBytes(maxBytes);
            ForeignFormats.refuseZeros(file.name(), bytes);
            if (file.read() >= 0) {
                String limit = maxBytes % (1 << 20) == 0 ? (maxBytes >> 20) + " MiB" : maxBytes + " bytes";
                throw new InputException(file.name() + ": it is larger than " + limit
                        + ", the limit for this kind of file; check that it is the right one");
            }
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException("InputFile throws no checked exception", e);
        }
    }

    /** Evens out line ends, and drops the marks that joined files and DOS editors leave. */
    static String tidy(String text) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n').replace("\uFEFF", "");
        return lines.endsWith("\032") ? lines.substring(0, lines.length() - 1) : lines;
    }
}
