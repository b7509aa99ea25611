package org.bitwave.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;

/** Seeded sequences over one set of letters. */
public final class RandomSequences {
    /** The four bases. */
    public static final String DNA = "ACGT";
    /** Mostly bases, with N, U, another code and lower case. */
    public static final String UNTIDY_DNA = "ACGTACGTACGTACGTacgtNUR";
    /** The amino acids, the stop, and letters that matrices may lack. */
    public static final String PROTEIN = "ARNDCQEGHILKMFPSTWYVarndBZX*UJ";
    /** Lengths around every word and vector size. */
    public static final List<Integer> AWKWARD_LENGTHS = List.of(0, 1, 2, 31, 32, 33, 63, 64, 65, 127, 128, 129);

    private final Random random;
    private final String letters;

    /** Draws from the letters with equal chances. */
    public RandomSequences(long seed, String letters) {
        this.random = new Random(seed);
        this.letters = letters;
    }

    /** A number from 0 up to but not including the bound. */
    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** A sequence of so many letters. */
    public String next(int length) {
        StringBuilder sequence = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            sequence.append(letters.charAt(below(letters.length())));
        }
        return sequence.toString();
    }

    /** A short unit, repeated to the length. */
    public String repeat(int length) {
        return next(1 + below(4)).repeat(length).substring(0, length);
    }

    /** A copy in which about this share of the letters is replaced, dropped or given a new one before it. */
    public String mutate(String sequence, double rate) {
        StringBuilder copy = new StringBuilder();
        for (int i = 0; i < sequence.length(); i++) {
            int edit = random.nextDouble() < rate ? below(3) : 3;
            if (edit < 2) {
                copy.append(next(1));
            }
            if (edit % 2 == 1) {
                copy.append(sequence.charAt(i));
            }
        }
        return copy.toString();
    }

    /** The sequences, named s0, s1 and so on. */
    public static List<Sequence> named(List<String> sequences) {
        List<Sequence> named = new ArrayList<>();
        for (String sequence : sequences) {
            named.add(new Sequence("s" + named.size(), sequence));
        }
        return named;
    }

    /** The sequences as a batch, named s0, s1 and so on. */
    public static SequenceBatch batch(List<String> sequences, Alphabet alphabet) {
        return SequenceBatch.of(named(sequences), alphabet);
    }
}
