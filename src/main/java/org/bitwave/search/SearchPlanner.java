package org.bitwave.search;

import org.bitwave.search.antidiagonal.AntidiagonalFinder;
import org.bitwave.search.core.EndFinder;
import org.bitwave.search.core.Patterns;
import org.bitwave.search.myers.MyersFinder;
import org.bitwave.search.qgram.FilterPlan;
import org.bitwave.search.qgram.QGramFinder;
import org.bitwave.search.rabinkarp.RabinKarpFinder;
import org.bitwave.search.scan.ScanFinder;
import org.bitwave.search.shiftor.ShiftOrFinder;
import org.bitwave.search.xmatrix.XMatrixFinder;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Dna;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.Strands;

/** Refuses a search that cannot be done, and prepares the algorithm for one that can. */
final class SearchPlanner {
    /** The most letters in all the patterns, so that both strands' fit one array. */
    private static final int MOST_PATTERN_LETTERS = 500_000_000;
    /** The most words of state that an automaton may keep for one pattern. */
    private static final int MOST_STATES = 1 << 17;
    private static final int LONGEST_NAME_SHOWN = 40;

    private SearchPlanner() {}

    /** The patterns as the kernels take them. */
    static Patterns patterns(SearchOptions options, SequenceBatch given, Alphabet alphabet) {
        boolean dna = alphabet == Alphabet.DNA;
        boolean bothStrands = options.strands().orElse(dna ? Strands.BOTH : Strands.FORWARD) == Strands.BOTH;
        if (!dna && (bothStrands || options.pam().isPresent())) {
            throw new OptionException((bothStrands ? "--strand both" : "--pam") + " needs DNA, but the target is "
                    + (alphabet == Alphabet.TEXT ? "text" : "protein") + "; leave it out, or set --alphabet dna");
        }
        if (given.totalLength() > MOST_PATTERN_LETTERS) {
            throw new OptionException("the patterns have more than 500 million letters; split them into several runs");
        }
        for (int pattern = 0; pattern < given.count(); pattern++) {
            check(given, pattern, options.maxErrors(), dna);
        }
        Patterns patterns =
                new Patterns(given, bothStrands, options.maxErrors(), options.errors() == ErrorKind.EDITS, dna);
        String obstacle = obstacle(options.algorithm(), patterns);
        if (obstacle != null) {
            throw new OptionException(
                    "--algorithm " + options.algorithm().word() + " " + obstacle + "; use --algorithm auto");
        }
        return patterns;
    }

    private static void check(SequenceBatch given, int pattern, int maxErrors, boolean dna) {
        int length = given.length(pattern);
        if (length == 0) {
            throw new OptionException(named(given, pattern) + " is empty, and would match everywhere; remove it");
        }
        if (maxErrors >= length) {
            throw new OptionException(named(given, pattern) + " has " + length + (length == 1 ? " letter" : " letters")
                    + ", so with --max-errors " + maxErrors + " it would match everywhere; allow at most "
                    + (length - 1));
        }
        for (int i = 0; i < length && dna; i++) {
            byte letter = given.letters()[given.start(pattern) + i];
            if (Dna.bases(letter) == 0) {
                throw new OptionException(named(given, pattern) + ", position " + (i + 1) + ": '" + (char) letter
                        + "' is not an IUPAC nucleotide code, and the target is DNA; correct it, or set --alphabet");
            }
        }
    }

    private static String named(SequenceBatch given, int pattern) {
        String name = given.name(pattern);
        return "pattern '" + (name.length() > LONGEST_NAME_SHOWN ? name.substring(0, LONGEST_NAME_SHOWN) + "..." : name)
                + "'";
    }

    /** Why an algorithm cannot do the job, or null. */
    private static String obstacle(SearchAlgorithm algorithm, Patterns patterns) {
        boolean mismatches = patterns.maxErrors() > 0 && !patterns.hasIndels();
        if (algorithm == SearchAlgorithm.RABIN_KARP && patterns.maxErrors() > 0) {
            return "finds only exact hits, but --max-errors is " + patterns.maxErrors();
        }
        if ((algorithm == SearchAlgorithm.MYERS || algorithm == SearchAlgorithm.X_MATRIX) && mismatches) {
            return "counts edits, and cannot keep to --errors mismatches";
        }
        if (algorithm == SearchAlgorithm.ANTIDIAGONAL && patterns.longest() > AntidiagonalFinder.LONGEST_PATTERN) {
            return "takes patterns of up to " + AntidiagonalFinder.LONGEST_PATTERN + " letters, but one has "
                    + patterns.longest();
        }
        if ((algorithm == SearchAlgorithm.SHIFT_OR || algorithm == SearchAlgorithm.SCAN) && !automataFit(patterns)) {
            return "keeps a bit for each letter and each error, which is too many for a pattern of "
                    + patterns.longest() + " letters with --max-errors " + patterns.maxErrors();
        }
        return null;
    }

    private static boolean automataFit(Patterns patterns) {
        return (patterns.maxErrors() + 1L) * ((patterns.longest() + 31) / 32) <= MOST_STATES;
    }

    /** Prepares an algorithm for a text of about so many letters. */
    static EndFinder finder(SearchAlgorithm algorithm, Patterns patterns, double textLetters) {
        return switch (algorithm) {
            case AUTO -> patterns.hasIndels() || automataFit(patterns) ? new AutoFinder(patterns, textLetters)
                    : finder(SearchAlgorithm.Q_GRAM, patterns, textLetters);
            case SHIFT_OR -> new ShiftOrFinder(patterns, patterns.all(), textLetters);
            case SCAN -> new ScanFinder(patterns);
            case MYERS -> new MyersFinder(patterns, patterns.all(), textLetters);
            case X_MATRIX -> new XMatrixFinder(patterns);
            case ANTIDIAGONAL -> new AntidiagonalFinder(patterns);
            case RABIN_KARP -> new RabinKarpFinder(patterns);
            case Q_GRAM -> new QGramFinder(patterns, new FilterPlan(patterns, textLetters, Double.POSITIVE_INFINITY));
        };
    }
}
