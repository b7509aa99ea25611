package org.bitwave.io.write;

import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.OptionException;

/** How rows are written. All but {@link #TSV} need each row's alignment. */
public enum OutputFormat {
    /** A table with one header line. */
    TSV,
    /** The pairwise mapping format, with the CIGAR as {@code cg:Z}. */
    PAF,
    /** The sequence alignment/map format, version 1.6. */
    SAM,
    /** Six-column BED: where each alignment lies in its target. */
    BED,
    /** Each alignment, drawn. */
    PRETTY;

    /** Throws an {@link OptionException} if the format cannot hold such letters. */
    public void requireAlphabet(Alphabet alphabet) {
        if (this == SAM && (alphabet == Alphabet.PROTEIN || alphabet == Alphabet.TEXT)) {
            throw new OptionException("--format sam holds only DNA, and these sequences are read as "
                    + (alphabet == Alphabet.TEXT ? "text" : "protein") + "; use --format paf, or set --alphabet dna");
        }
    }
}
