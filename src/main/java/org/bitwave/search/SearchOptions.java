package org.bitwave.search;

import java.util.Objects;
import java.util.Optional;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Dna;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.RunOptions;
import org.bitwave.sequence.Strands;

/** What to look for. The defaults are the command line's. */
public final class SearchOptions extends RunOptions<SearchOptions> {
    private int maxErrors;
    private ErrorKind errors = ErrorKind.EDITS;
    private Optional<Strands> strands = Optional.empty();
    private HitChoice hits = HitChoice.BEST;
    private Optional<String> pam = Optional.empty();
    private SearchAlgorithm algorithm = SearchAlgorithm.AUTO;

    /** Starts from the defaults: exact matches, on both strands of DNA. */
    public SearchOptions() {}

    @Override
    protected SearchOptions self() {
        return this;
    }

    /** Returns the most errors that a hit may have. */
    public int maxErrors() {
        return maxErrors;
    }

    /** Sets the most errors that a hit may have, which must be fewer than any pattern's letters. Default: 0. */
    public SearchOptions maxErrors(int value) {
        maxErrors = inRange("--max-errors", value, 0, Integer.MAX_VALUE);
        return this;
    }

    /** Returns what counts as an error. */
    public ErrorKind errors() {
        return errors;
    }

    /** Sets what counts as an error. Default: edits. */
    public SearchOptions errors(ErrorKind value) {
        errors = Objects.requireNonNull(value);
        return this;
    }

    /** Returns the strands to search, if they have been set. */
    public Optional<Strands> strands() {
        return strands;
    }

    /** Sets the strands to search. Default: both for DNA, and forward for anything else. */
    public SearchOptions strands(Strands value) {
        strands = Optional.of(value);
        return this;
    }

    /** Returns which ends are hits. */
    public HitChoice hits() {
        return hits;
    }

    /** Sets which ends are hits in a search with edits and no PAM. Default: best. */
    public SearchOptions hits(HitChoice value) {
        hits = Objects.requireNonNull(value);
        return this;
    }

    /** Returns the PAM in upper case, if there is one. */
    public Optional<String> pam() {
        return pam;
    }

    /** Sets IUPAC letters that must follow each pattern's 3' end without error. DNA only. Default: none. */
    public SearchOptions pam(String value) {
        if (value.isEmpty()) {
            throw new OptionException("--pam is empty; give IUPAC letters such as NGG, or leave it out");
        }
        char[] letters = value.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            byte letter = Alphabet.DNA.normalise((byte) letters[i]);
            if (letters[i] > 'z' || Dna.bases(letter) == 0) {
                throw new OptionException("--pam " + value + ": '" + letters[i]
                        + "' is not an IUPAC nucleotide code; use letters from ACGTURYSWKMBDHVN, as in NGG");
            }
            letters[i] = (char) letter;
        }
        pam = Optional.of(new String(letters));
        return this;
    }

    /** Returns the algorithm. */
    public SearchAlgorithm algorithm() {
        return algorithm;
    }

    /** Forces an algorithm. One that cannot do the job is refused. Default: auto. */
    public SearchOptions algorithm(SearchAlgorithm value) {
        algorithm = Objects.requireNonNull(value);
        return this;
    }
}
