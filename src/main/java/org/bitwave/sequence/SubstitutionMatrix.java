package org.bitwave.sequence;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The score of each query letter against each target letter. Letters are first turned into small codes. */
public final class SubstitutionMatrix {
    /** The matrices that need no file. */
    public static final List<String> BUILT_IN = List.of("BLOSUM45", "BLOSUM50", "BLOSUM62", "BLOSUM80", "BLOSUM90",
            "PAM30", "PAM70", "PAM250", "EDNAFULL");
    /** The largest score or penalty. */
    public static final int MAX_SCORE = 100_000;

    private final byte[] codes;
    private final int size;
    private final int[] scores;
    /** Codes below this match themselves, and no other pair matches. */
    private final int matchingCodes;
    private final boolean uniform;

    private SubstitutionMatrix(byte[] codes, int size, int[] scores, int matchingCodes, boolean uniform) {
        this.codes = codes;
        this.size = size;
        this.scores = scores;
        this.matchingCodes = matchingCodes;
        this.uniform = uniform;
    }

    /** One score for a match and one penalty for a mismatch. In DNA only A, C, G and T can match. */
    public static SubstitutionMatrix uniform(Alphabet alphabet, int match, int mismatch) {
        byte[] codes = new byte[256];
        for (int letter = 0; letter < 256; letter++) {
            int base = "ACGT".indexOf(letter);
            codes[letter] = (byte) (alphabet != Alphabet.DNA ? letter : base < 0 ? 4 : base);
        }
        int size = alphabet == Alphabet.DNA ? 5 : 256;
        int matching = alphabet == Alphabet.DNA ? 4 : 256;
        int[] scores = new int[size * size];
        Arrays.fill(scores, -mismatch);
        for (int code = 0; code < matching; code++) {
            scores[code * size + code] = match;
        }
        return new SubstitutionMatrix(codes, size, scores, matching, true);
    }

    /** Whether the name, in either case, is one of {@link #BUILT_IN}. */
    public static boolean isBuiltIn(String name) {
        return BUILT_IN.contains(name.toUpperCase(Locale.ROOT));
    }

    /** The text of a built-in matrix, in NCBI's format. */
    public static String builtInText(String name) {
        if (!isBuiltIn(name)) {
            throw new OptionException("--matrix " + name + " is none of " + String.join(", ", BUILT_IN));
        }
        try (InputStream in = SubstitutionMatrix.class.getResourceAsStream(name.toUpperCase(Locale.ROOT) + ".txt")) {
            return new String(in.readAllBytes(), US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads a matrix in NCBI's format, whose rows are the query's letters. A letter that it lacks scores as X or, in
     * DNA with no X, as N; if it lacks that too, as its lowest score.
     *
     * @param source the file's name, for errors
     * @throws InputException if the text is not such a matrix
     */
    public static SubstitutionMatrix parse(String source, String text, Alphabet alphabet) {
        NcbiMatrix table = NcbiMatrix.parse(source, text);
        String letters = table.letters();
        int unknown = letters.indexOf(alphabet == Alphabet.DNA && letters.indexOf('X') < 0 ? 'N' : 'X');
        int size = letters.length() + (unknown < 0 ? 1 : 0);
        int[] scores = new int[size * size];
        Arrays.fill(scores, table.lowest());
        for (int row = 0; row < letters.length(); row++) {
            for (int column = 0; column < letters.length(); column++) {
                scores[row * size + column] = table.score(row, column);
            }
        }
        byte[] codes = new byte[256];
        Arrays.fill(codes, (byte) (unknown < 0 ? size - 1 : unknown));
        for (int letter = 0; letter < 128; letter++) {
            int code = letters.indexOf(Character.toUpperCase(letter));
            if (code < 0 && letter == 'T' && alphabet == Alphabet.DNA) {
                code = letters.indexOf('U');
            }
            codes[letter] = code < 0 ? codes[letter] : (byte) code;
        }
        return new SubstitutionMatrix(codes, size, scores, size, false);
    }

    /** Whether it was made from one match score and one mismatch penalty. */
    public boolean isUniform() {
        return uniform;
    }

    /** The number of codes. */
    public int size() {
        return size;
    }

    /** A letter's code, below {@link #size()}. */
    public int code(byte letter) {
        return codes[letter & 0xFF] & 0xFF;
    }

    /** The score of two codes. */
    public int scoreOfCodes(int queryCode, int targetCode) {
        return scores[queryCode * size + targetCode];
    }

    /** The score of two letters. */
    public int score(byte queryLetter, byte targetLetter) {
        return scoreOfCodes(code(queryLetter), code(targetLetter));
    }

    /** Whether the two letters make a CIGAR's {@code =}. */
    public boolean matches(byte queryLetter, byte targetLetter) {
        return queryLetter == targetLetter && code(queryLetter) < matchingCodes;
    }

    /** The highest score: the match score of a uniform matrix. */
    public int highest() {
        int highest = Integer.MIN_VALUE;
        for (int score : scores) {
            highest = Math.max(highest, score);
        }
        return highest;
    }

    /** The lowest score: minus the mismatch penalty of a uniform matrix. */
    public int lowest() {
        int lowest = Integer.MAX_VALUE;
        for (int score : scores) {
            lowest = Math.min(lowest, score);
        }
        return lowest;
    }
}
