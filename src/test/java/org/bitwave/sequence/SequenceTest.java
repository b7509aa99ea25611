package org.bitwave.sequence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Alphabets and matrices. */
class SequenceTest {
    private static AlphabetGuess guess(String letters) {
        return AlphabetGuess.of(List.of(new Sequence("", letters)));
    }

    @ParameterizedTest
    @CsvSource({
        "ACGTACGTNR, acguacgu, DNA",
        "ACGTACGTRR, ACGTRR, PROTEIN",
        "GATTACA, MKWLEEFGATTACA, PROTEIN",
        "GTGYCAGCMGCCGCGGTAA, ACGTACGTACGTACGTACGTACGT, DNA",
        "'', MKWLEEF, PROTEIN",
        "'', '', DNA"})
    void tellsTheAlphabetOfTwoInputs(String query, String target, Alphabet expected) {
        assertEquals(expected, AlphabetGuess.common(guess(query), "q", guess(target), "t"));
        assertEquals(expected, AlphabetGuess.common(guess(target), "q", guess(query), "t"));
    }

    @Test
    void namesTheInputsWhenOneIsDnaAndOneProtein() {
        InputException refusal = assertThrows(InputException.class,
                () -> AlphabetGuess.common(guess("MKWLEEF"), "q.fa", guess("ACGT".repeat(9)), "t.fa"));
        assertTrue(refusal.getMessage().startsWith("t.fa looks like DNA but q.fa looks like protein"));
    }

    @Test
    void complementsEveryCode() {
        SequenceBatch batch = SequenceBatch.of(List.of(new Sequence("", "acguRYKMSWBDHVN")), Alphabet.DNA);
        assertEquals("NBDHVWSKMRYACGT", batch.reverseComplement().text(0));
    }

    @ParameterizedTest
    @CsvSource({"BLOSUM45, 15, -2", "BLOSUM50, 15, -3", "BLOSUM62, 11, -3", "BLOSUM80, 16, -5", "BLOSUM90, 11, -4",
        "PAM30, 13, -13", "PAM70, 13, -9", "PAM250, 17, -6", "EDNAFULL, -1, 1"})
    void builtInMatricesHaveThePublishedScores(String name, int wWithW, int wWithA) {
        SubstitutionMatrix matrix = SubstitutionMatrix.parse(name, SubstitutionMatrix.builtInText(name), Alphabet.DNA);
        assertEquals(wWithW, matrix.score((byte) 'W', (byte) 'W'));
        assertEquals(wWithA, matrix.score((byte) 'W', (byte) 'A'));
        assertEquals(wWithA, matrix.score((byte) 'A', (byte) 'W'));
    }

    @ParameterizedTest
    @CsvSource({
        "'A C/A 1 2/C 3', 'line 3: the row has 1 scores'",
        "'#/A C/A 1 2.5/C 3 4', 'line 3: ''2.5'' is not a whole number'",
        "'A C/A 1 2', 'no row for C'",
        "'A C/A 1 2/A 1 2', 'line 3: a row must start'",
        "'>seq/ACGT', 'line 1: a matrix'",
        "'', 'no matrix'"})
    void aBadMatrixIsNamedWithItsLine(String lines, String problem) {
        String message = assertThrows(InputException.class,
                () -> SubstitutionMatrix.parse("m.txt", lines.replace('/', '\n'), Alphabet.DNA)).getMessage();
        assertTrue(message.startsWith("m.txt") && message.contains(problem), message);
    }
}
