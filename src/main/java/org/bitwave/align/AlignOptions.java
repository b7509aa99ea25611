package org.bitwave.align;

import java.util.Objects;
import java.util.OptionalInt;
import org.bitwave.pairs.PairOptions;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.Scoring;
import org.bitwave.sequence.SubstitutionMatrix;

/** The options of {@code bitwave align}. Penalties are positive numbers. What is not set has its default. */
public final class AlignOptions extends PairOptions<AlignOptions> {
    /** The score of a match, without a matrix. */
    public static final int DEFAULT_MATCH = 2;
    /** The penalty for a mismatch, without a matrix. */
    public static final int DEFAULT_MISMATCH = 3;
    /** The penalty for opening a gap in DNA or text. */
    public static final int DEFAULT_GAP_OPEN = 5;
    /** The penalty for each letter of a gap in DNA or text. */
    public static final int DEFAULT_GAP_EXTEND = 2;
    /** The matrix for proteins. */
    public static final String DEFAULT_PROTEIN_MATRIX = "BLOSUM62";
    /** The penalty for opening a gap in a protein. */
    public static final int DEFAULT_PROTEIN_GAP_OPEN = 11;
    /** The penalty for each letter of a gap in a protein. */
    public static final int DEFAULT_PROTEIN_GAP_EXTEND = 1;

    private AlignMode mode = AlignMode.LOCAL;
    private AlignAlgorithm algorithm = AlignAlgorithm.AUTO;
    private OptionalInt match = OptionalInt.empty();
    private OptionalInt mismatch = OptionalInt.empty();
    private OptionalInt gapOpen = OptionalInt.empty();
    private OptionalInt gapExtend = OptionalInt.empty();
    private OptionalInt minScore = OptionalInt.empty();
    private String matrixSource;
    private String matrixText;

    /** Starts from the defaults. */
    public AlignOptions() {}

    @Override
    protected AlignOptions self() {
        return this;
    }

    /** Returns which parts of the sequences are aligned. */
    public AlignMode mode() {
        return mode;
    }

    /** Sets which parts of the sequences are aligned. Default: local. */
    public AlignOptions mode(AlignMode value) {
        mode = Objects.requireNonNull(value);
        return this;
    }

    /** Returns the algorithm that was asked for. */
    public AlignAlgorithm algorithm() {
        return algorithm;
    }

    /** Forces an algorithm. One that cannot do the job is refused. */
    public AlignOptions algorithm(AlignAlgorithm value) {
        algorithm = Objects.requireNonNull(value);
        return this;
    }

    /** Sets the score of a match. It may be 0, except in local alignment. */
    public AlignOptions match(int value) {
        match = score("--match", value);
        return this;
    }

    /** Sets the penalty for a mismatch. */
    public AlignOptions mismatch(int value) {
        mismatch = score("--mismatch", value);
        return this;
    }

    /** Scores letters by BLOSUM45, 50, 62, 80 or 90, PAM30, 70 or 250, or EDNAFULL. */
    public AlignOptions matrix(String builtInName) {
        return matrixText(builtInName, SubstitutionMatrix.builtInText(builtInName));
    }

    /** Scores letters by a matrix in NCBI's format. Errors in the text name it as {@code source}. */
    public AlignOptions matrixText(String source, String text) {
        matrixSource = Objects.requireNonNull(source);
        matrixText = Objects.requireNonNull(text);
        return this;
    }

    /** Sets the penalty for having a gap: one of L letters costs open + L * extend. */
    public AlignOptions gapOpen(int value) {
        gapOpen = score("--gap-open", value);
        return this;
    }

    /** Sets the penalty for each letter of a gap, the first included. */
    public AlignOptions gapExtend(int value) {
        gapExtend = score("--gap-extend", value);
        return this;
    }

    /** Returns the least score that is kept, if there is one. */
    public OptionalInt minScore() {
        return minScore;
    }

    /** Leaves out the pairs that score less. */
    public AlignOptions minScore(int value) {
        minScore = OptionalInt.of(value);
        return this;
    }

    private static OptionalInt score(String option, int value) {
        return OptionalInt.of(inRange(option, value, 0, SubstitutionMatrix.MAX_SCORE));
    }

    /** The scoring that these options mean for an alphabet. */
    Scoring scoring(Alphabet alphabet) {
        boolean protein = alphabet == Alphabet.PROTEIN;
        return new Scoring(substitutions(alphabet),
                gapOpen.orElse(protein ? DEFAULT_PROTEIN_GAP_OPEN : DEFAULT_GAP_OPEN),
                gapExtend.orElse(protein ? DEFAULT_PROTEIN_GAP_EXTEND : DEFAULT_GAP_EXTEND));
    }

    private SubstitutionMatrix substitutions(Alphabet alphabet) {
        boolean uniform = match.isPresent() || mismatch.isPresent();
        if (matrixText != null) {
            if (uniform) {
                throw new OptionException("--matrix sets every letter's score; leave out --match and --mismatch");
            }
            return SubstitutionMatrix.parse(matrixSource, matrixText, alphabet);
        }
        if (alphabet == Alphabet.PROTEIN && !uniform) {
            return SubstitutionMatrix.parse(DEFAULT_PROTEIN_MATRIX,
                    SubstitutionMatrix.builtInText(DEFAULT_PROTEIN_MATRIX), alphabet);
        }
        if (mode == AlignMode.LOCAL && match.orElse(DEFAULT_MATCH) == 0) {
            throw new OptionException("--match 0 makes every local score 0; raise it, or choose another --mode");
        }
        return SubstitutionMatrix.uniform(alphabet, match.orElse(DEFAULT_MATCH), mismatch.orElse(DEFAULT_MISMATCH));
    }
}
