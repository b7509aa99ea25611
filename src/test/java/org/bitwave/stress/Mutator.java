package org.bitwave.stress;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;

/** Damages a file in the ways that editors, transfers and people do, repeatably. */
final class Mutator {
    /** Bytes that mean something to one of the formats, one a character. */
    private static final List<String> TOKENS = List.of("\n", "\r", "\r\n", "\n\n", " ", "\t", "\0", ">", "@", "+", ";",
            "#", ",", "|", "\"", "'", "-", ".", "*", "\\", "{", "}", "[", "]", ":", "5'-", "-3'", "//", "0", "-1",
            "2147483648", "99999999999999999999", "1e999", "null", "true", "N", "u", "\377", "\303", "\303\251",
            "\357\273\277", "\377\376", "\342\200\262", "\360\237\247\254", "\037\213", "\032", "\\u0000", "sep=,\n");

    private final Random random;

    Mutator(long seed) {
        random = new Random(seed);
    }

    /** A copy with one to three changes. */
    byte[] mutate(byte[] valid) {
        StringBuilder text = new StringBuilder(new String(valid, ISO_8859_1));
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            change(text);
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    private void change(StringBuilder text) {
        int at = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 2 : 20));
        int lineStart = text.lastIndexOf("\n", at - 1) + 1;
        int lineEnd = text.indexOf("\n", at) < 0 ? text.length() : text.indexOf("\n", at) + 1;
        String token = TOKENS.get(random.nextInt(TOKENS.size()));
        switch (random.nextInt(9)) {
            case 0 -> text.delete(at, end);
            case 1 -> text.insert(at, token);
            case 2 -> text.insert(lineStart, token);
            case 3 -> text.replace(at, end, token);
            case 4 -> text.replace(at, Math.min(end, at + 1), String.valueOf((char) random.nextInt(256)));
            case 5 -> text.setLength(at);
            case 6 -> text.delete(lineStart, lineEnd);
            case 7 -> text.insert(lineStart, text.substring(lineStart, lineEnd));
            default -> text.insert(at, token.repeat(random.nextInt(2000)));
        }
    }
}
