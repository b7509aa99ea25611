package org.bitwave.io.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Tells how text is encoded. */
final class Encodings {
    static final String UTF8_MARK = "\357\273\277";

    private Encodings() {}

    /** UTF-16 or UTF-32, by the byte-order mark or by the zeros that pad ASCII; null for any other text. */
    static Charset wideEncoding(byte[] head) {
        if (Magic.startsWith(head, "\377\376\0\0") || isPaddedAscii(head, 4, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (Magic.startsWith(head, "\0\0\376\377") || isPaddedAscii(head, 4, 3)) {
            return Charset.forName("UTF-32BE");
        }
        if (Magic.startsWith(head, "\377\376") || isPaddedAscii(head, 2, 0)) {
            return UTF_16LE;
        }
        return Magic.startsWith(head, "\376\377") || isPaddedAscii(head, 2, 1) ? UTF_16BE : null;
    }

    /** Whether most units of this width are one printable byte, at {@code lowByte}, among zeros. */
    private static boolean isPaddedAscii(byte[] head, int width, int lowByte) {
        int units = Math.min(head.length / width, 64);
        int padded = 0;
        for (int unit = 0; unit < units; unit++) {
            boolean fits = true;
            for (int i = 0; i < width && fits; i++) {
                byte value = head[unit * width + i];
                fits = i == lowByte ? value >= '\t' : value == 0;
            }
            padded += fits ? 1 : 0;
        }
        return 3 * padded > 2 * units;
    }

    /** The text of bytes that are UTF-8 or, failing that, Windows-1252. */
    static String decode(byte[] bytes, int offset, int length) {
        String text = decodeUtf8(bytes, offset, length);
        return text != null ? text : new String(bytes, offset, length, Charset.forName("windows-1252"));
    }

    /** The text of a file. Where it is not all UTF-8, each line is judged alone, as files are joined and edited. */
    static String decodeLines(byte[] bytes) {
        String whole = decodeUtf8(bytes, 0, bytes.length);
        if (whole != null) {
            return whole;
        }
        StringBuilder text = new StringBuilder(bytes.length);
        int start = 0;
        for (int end = 1; end <= bytes.length; end++) {
            if (end == bytes.length || bytes[end - 1] == '\n' || bytes[end - 1] == '\r') {
                text.append(decode(bytes, start, end - start));
                start = end;
            }
        }
        return text.toString();
    }

    /** The warning for a name whose code page had to be guessed. */
    static String guessedName(String name) {
        return "text that is not UTF-8 is read as Windows-1252, as in the name " + PatternText.quote(name)
                + "; if that looks wrong, save the file as UTF-8";
    }

    /** The text of bytes that are valid UTF-8, or null. */
    static String decodeUtf8(byte[] bytes, int offset, int length) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, offset, length)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
