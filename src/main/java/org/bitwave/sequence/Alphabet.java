package org.bitwave.sequence;

/** What the letters of a sequence stand for. */
public enum Alphabet {
    /** DNA if at least 90% of the first 10,000 letters are A, C, G, T, U or N; otherwise protein. */
    AUTO,
    /** Nucleotides. Case is ignored and U is T. */
    DNA,
    /** Amino acids. Case is ignored and {@code *} is a letter. */
    PROTEIN,
    /** Bytes, compared as they are. */
    TEXT;

    /** The form in which a letter is stored and compared: upper case, with T for U in DNA. Text is left alone. */
    public byte normalise(byte letter) {
        if (this == TEXT) {
            return letter;
        }
        int upper = letter >= 'a' && letter <= 'z' ? letter - ('a' - 'A') : letter;
        return (byte) (this == DNA && upper == 'U' ? 'T' : upper);
    }
}
