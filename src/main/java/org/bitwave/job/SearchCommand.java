package org.bitwave.job;

import java.io.IOException;
import java.util.List;
import org.bitwave.search.ErrorKind;
import org.bitwave.search.HitChoice;
import org.bitwave.search.SearchAlgorithm;
import org.bitwave.search.SearchOptions;
import org.bitwave.sequence.Strands;

/** {@code bitwave search}. */
final class SearchCommand extends Command {
    static final Option PATTERN = Option.text("pattern", "SEQ", "A pattern, which is its own name.")
            .letter('p').repeatable();
    static final Option PATTERNS = Option.input("patterns", "Patterns as FASTA, as FASTQ, one a line, or as a table"
            + " of name and sequence. They follow any that --pattern gives.");
    static final Option TARGET = Option.input("target",
            "What to search: FASTA or FASTQ, plain or compressed, or - for standard input.").letter('t').required();
    private static final Option MAX_ERRORS = Option.integer("max-errors", 0, Integer.MAX_VALUE,
            "The most errors in a hit; fewer than the shortest pattern has letters.")
            .letter('k').placeholder("K").byDefault("0");
    private static final Option ERRORS = Option.choice("errors", ErrorKind.values(),
            "What counts as an error. Edits are mismatches, insertions and deletions.").byDefault("edits");
    private static final Option STRAND = Option.choice("strand", Strands.values(),
            "The strands to search. Default: both for DNA, otherwise forward.");
    private static final Option HITS = Option.choice("hits", HitChoice.values(),
            "With edits: one row for each occurrence, or one for every end within K.").byDefault("best");
    private static final Option PAM = Option.text("pam", "SEQ",
            "IUPAC letters that must follow the pattern's 3' end without error, such as NGG.");
    private static final Option ALGORITHM = Option.choice("algorithm", SearchAlgorithm.values(),
            "Force an algorithm. The hits are the same.").byDefault("auto");
    private static final Option CIGAR = Option.flag("cigar", "Changes nothing, since every hit has its alignment.");

    SearchCommand() {
        super("search", "Every occurrence of each pattern, with up to K errors.",
                List.of(PATTERN, PATTERNS, TARGET, MAX_ERRORS, ERRORS, STRAND, HITS, PAM, CIGAR, ALGORITHM,
                        SequenceOptions.ALPHABET, SequenceOptions.FORMAT, SequenceOptions.RECORDS),
                "search -p GAATTC -p GGATCC -t genome.fa.gz",
                "search --patterns primers.csv -t genome.fa -k 2 --format bed",
                "search --patterns guides.txt -t genome.fa -k 3 --errors mismatches --pam NGG");
    }

    static SearchOptions options(Job job) {
        SearchOptions options = new SearchOptions().maxErrors(job.integer(MAX_ERRORS))
                .errors(job.choice(ERRORS, ErrorKind.values())).hits(job.choice(HITS, HitChoice.values()))
                .algorithm(job.choice(ALGORITHM, SearchAlgorithm.values())).alphabet(SequenceOptions.alphabet(job));
        if (job.has(STRAND)) {
            options.strands(job.choice(STRAND, Strands.values()));
        }
        return job.has(PAM) ? options.pam(job.text(PAM)) : options;
    }

    @Override
    void check(Job job) {
        if (!job.has(PATTERN) && !job.has(PATTERNS)) {
            throw job.missing(PATTERN, "without --patterns, search");
        }
        SequenceOptions.check(job);
        options(job);
    }

    @Override
    Option splitInput() {
        return TARGET;
    }

    @Override
    void run(Job job, Run run) throws IOException {
        SearchRun.run(job, run);
    }
}
