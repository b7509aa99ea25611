package org.bitwave.align;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.SubstitutionMatrix;
import org.bitwave.testing.CigarReplay;

/**
 * The textbook affine-gap table, with the options that ask the product for the same thing. It shares no code with it.
 *
 * @param matrix the text of a matrix in NCBI's format, or null to use {@code match} and {@code mismatch}
 */
public record GotohOracle(Alphabet alphabet, AlignMode mode, String matrix, int match, int mismatch, int open,
        int extend) {
    private static final long NEVER = Long.MIN_VALUE / 4;

    /** A best score, and the earliest end that has it. */
    public record Best(long score, int queryEnd, int targetEnd) {}

    /** DNA with a match score and three penalties. */
    public static GotohOracle dna(AlignMode mode, int match, int mismatch, int open, int extend) {
        return new GotohOracle(Alphabet.DNA, mode, null, match, mismatch, open, extend);
    }

    /** Proteins with a built-in matrix. */
    public static GotohOracle protein(AlignMode mode, String matrixName, int open, int extend) {
        return new GotohOracle(Alphabet.PROTEIN, mode, SubstitutionMatrix.builtInText(matrixName), 0, 0, open, extend);
    }

    /** The product's options for the same scoring. */
    public AlignOptions options() {
        AlignOptions options = new AlignOptions().alphabet(alphabet).mode(mode).gapOpen(open).gapExtend(extend);
        return matrix == null ? options.match(match).mismatch(mismatch) : options.matrixText("matrix", matrix);
    }

    /** The sequence as it is compared. */
    public String tidy(String sequence) {
        String upper = alphabet == Alphabet.TEXT ? sequence : sequence.toUpperCase(Locale.ROOT);
        return alphabet == Alphabet.DNA ? upper.replace('U', 'T') : upper;
    }

    /** The score of each pair of tidy ASCII letters. */
    public int[][] scores() {
        Map<String, Integer> entries = new HashMap<>();
        List<String[]> lines = matrix == null ? List.of()
                : matrix.lines().filter(line -> !line.startsWith("#")).map(line -> line.strip().split(" +")).toList();
        for (int row = 1; row < lines.size(); row++) {
            for (int column = 0; column < lines.get(0).length; column++) {
                entries.put(lines.get(row)[0] + lines.get(0)[column], Integer.valueOf(lines.get(row)[column + 1]));
            }
        }
        char unknown = alphabet == Alphabet.DNA ? 'N' : 'X';
        int[][] scores = new int[128][128];
        for (char a = 0; a < 128; a++) {
            for (char b = 0; b < 128; b++) {
                scores[a][b] = matrix == null ? (matches(a, b) ? match : -mismatch)
                        : entries.get("" + (entries.containsKey("" + a + a) ? a : unknown)
                                + (entries.containsKey("" + b + b) ? b : unknown));
            }
        }
        return scores;
    }

    private boolean matches(char a, char b) {
        return a == b && (alphabet != Alphabet.DNA || matrix != null || "ACGT".indexOf(a) >= 0);
    }

    /** Rescores CIGARs over tidy sequences. */
    public CigarReplay replay() {
        int[][] scores = scores();
        return new CigarReplay(this::matches, (a, b) -> scores[a][b], open, extend);
    }

    /** Fills the table of two tidy sequences a column at a time, so that the first best end is the earliest. */
    public Best best(String query, String target, int[][] scores) {
        int m = query.length();
        int n = target.length();
        boolean local = mode == AlignMode.LOCAL;
        long[] h = new long[m + 1];
        long[] e = new long[m + 1];
        Best best = new Best(NEVER, 0, 0);
        for (int j = 0; j <= n; j++) {
            long diagonal = NEVER;
            long f = NEVER;
            for (int i = 0; i <= m; i++) {
                e[i] = j == 0 ? NEVER : Math.max(e[i], h[i] - open) - extend;
                f = i == 0 ? NEVER : Math.max(f, h[i - 1] - open) - extend;
                long cell = Math.max(e[i], f);
                if (i > 0 && j > 0) {
                    cell = Math.max(cell, diagonal + scores[query.charAt(i - 1)][target.charAt(j - 1)]);
                }
                diagonal = h[i];
                h[i] = local || mayStart(i, j) ? Math.max(cell, 0) : cell;
                if (h[i] > best.score() && (local || mayStart(m - i, n - j))) {
                    best = new Best(h[i], i, j);
                }
            }
        }
        return best;
    }

    /** Whether the mode lets an alignment leave out so many letters of each, at its start or at its end. */
    public boolean mayStart(int queryLetters, int targetLetters) {
        return switch (mode) {
            case LOCAL -> true;
            case GLOBAL -> queryLetters == 0 && targetLetters == 0;
            case INFIX -> queryLetters == 0;
            case OVERLAP -> queryLetters == 0 || targetLetters == 0;
        };
    }

    @Override
    public String toString() {
        return alphabet + " " + mode + " " + (matrix == null ? match + "/" + mismatch : "matrix") + "/" + open + "/"
                + extend;
    }
}
