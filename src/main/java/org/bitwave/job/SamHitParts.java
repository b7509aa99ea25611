package org.bitwave.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bitwave.sequence.Dna;

/**
 * Joins the SAM of a search's parts. Each part has chosen a primary hit for a pattern, or called it unaligned, from
 * its own targets alone; the whole keeps the first of the best. Patterns are known by their letters, since names may
 * repeat, and patterns with the same letters have the same hits.
 */
final class SamHitParts {
    private static final int UNALIGNED = 0x4;
    private static final int REVERSE = 0x10;
    private static final int SECONDARY = 0x100;
    private static final int FLAGS_FIELD = 1;
    private static final int LETTERS_FIELD = 9;
    private static final int SCORE_FIELD = 12;
    private static final String SCORE_TAG = "AS:i:";

    private record Primary(int part, int score) {}

    private final Map<String, Primary> primaries = new HashMap<>();

    private SamHitParts() {}

    static void join(List<String> parts, OutputStream out) {
        SamHitParts all = new SamHitParts();
        for (int i = 0; i < parts.size(); i++) {
            int part = i;
            Parts.read(parts.get(part), in -> all.findPrimaries(lines(in), part));
        }
        for (int i = 0; i < parts.size(); i++) {
            int part = i;
            Parts.read(parts.get(part), in -> all.copy(lines(in), part, part == parts.size() - 1, out));
        }
    }

    private static BufferedReader lines(InputStream in) {
        return new BufferedReader(new InputStreamReader(in, ISO_8859_1));
    }

    private void findPrimaries(BufferedReader lines, int part) throws IOException {
        long number = 1;
        for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
            try {
                String[] fields = line.split("\t", -1);
                if (!line.startsWith("@") && (flags(fields) & SECONDARY) == 0) {
                    String pattern = pattern(fields);
                    if ((flags(fields) & UNALIGNED) == 0) {
                        int score = Integer.parseInt(fields[SCORE_FIELD].substring(SCORE_TAG.length()));
                        primaries.merge(pattern, new Primary(part, score), (a, b) -> b.score() > a.score() ? b : a);
                    }
                }
            } catch (IndexOutOfBoundsException | NumberFormatException e) {
                throw new IOException("line " + number + " is not SAM as search writes it", e);
            }
        }
    }

    private void copy(BufferedReader lines, int part, boolean last, OutputStream out) throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] fields = line.split("\t", -1);
            if (!line.startsWith("@") && (flags(fields) & SECONDARY) == 0) {
                Primary primary = primaries.get(pattern(fields));
                if ((flags(fields) & UNALIGNED) != 0 && (primary != null || !last)) {
                    continue;
                }
                if (primary != null && primary.part() != part) {
                    fields[FLAGS_FIELD] = Integer.toString(flags(fields) | SECONDARY);
                }
            }
            out.write((String.join("\t", fields) + "\n").getBytes(ISO_8859_1));
        }
    }

    private static int flags(String[] fields) {
        return Integer.parseInt(fields[FLAGS_FIELD]);
    }

    private static String pattern(String[] fields) {
        if ((flags(fields) & REVERSE) == 0) {
            return fields[LETTERS_FIELD];
        }
        byte[] letters = fields[LETTERS_FIELD].getBytes(ISO_8859_1);
        byte[] forward = new byte[letters.length];
        Dna.reverseComplement(letters, 0, letters.length, forward, 0);
        return new String(forward, ISO_8859_1);
    }
}
