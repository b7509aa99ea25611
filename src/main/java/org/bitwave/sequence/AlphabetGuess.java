package org.bitwave.sequence;

import java.util.List;

/** Tells DNA from protein by the first letters of one input. */
public final class AlphabetGuess {
    /** How many letters are looked at. */
    public static final int SAMPLE = 10_000;
    // A short peptide can be spelt in nucleotide letters, and a degenerate primer can look like a peptide.
    private static final int ENOUGH_TO_BE_PLAIN = 20;

    private int letters;
    private int bases;
    private int neverInDna;

    /** The guess for sequences held in memory. */
    public static AlphabetGuess of(List<Sequence> sequences) {
        AlphabetGuess guess = new AlphabetGuess();
        for (Sequence sequence : sequences) {
            for (int i = 0; i < sequence.letters().length() && !guess.isFull(); i++) {
                guess.add((byte) sequence.letters().charAt(i));
            }
        }
        return guess;
    }

    /** Counts one more letter, in either case, unless the sample is full. */
    public void add(byte letter) {
        if (!isFull()) {
            byte upper = Alphabet.DNA.normalise(letter);
            letters++;
            bases += "ACGTN".indexOf(upper) >= 0 ? 1 : 0;
            neverInDna += Dna.bases(upper) == 0 && upper != 'X' ? 1 : 0;
        }
    }

    /** Whether enough letters have been seen. */
    public boolean isFull() {
        return letters == SAMPLE;
    }

    /** DNA or protein, going by this input alone. */
    public Alphabet alphabet() {
        return 10 * bases >= 9 * letters ? Alphabet.DNA : Alphabet.PROTEIN;
    }

    /**
     * The alphabet of two inputs that are to be compared. Where they disagree, one that is plainly protein or plainly
     * DNA decides.
     *
     * @throws InputException if one is plainly DNA and the other plainly protein
     */
    public static Alphabet common(AlphabetGuess first, String firstName, AlphabetGuess second, String secondName) {
        if (first.alphabet() == second.alphabet()) {
            return first.alphabet();
        }
        boolean firstIsDna = first.alphabet() == Alphabet.DNA;
        AlphabetGuess dna = firstIsDna ? first : second;
        AlphabetGuess protein = firstIsDna ? second : first;
        if (dna.letters < ENOUGH_TO_BE_PLAIN) {
            return protein.neverInDna > 0 || 10 * (dna.bases + protein.bases) < 9 * (dna.letters + protein.letters)
                    ? Alphabet.PROTEIN : Alphabet.DNA;
        }
        if (protein.neverInDna == 0) {
            return Alphabet.DNA;
        }
        throw new InputException((firstIsDna ? firstName : secondName) + " looks like DNA but "
                + (firstIsDna ? secondName : firstName)
                + " looks like protein; translate the DNA first, or set --alphabet");
    }
}
