package org.bitwave.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitwave.io.write.OutputFormat;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.PairOptions;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.Strands;

/**
 * What align and distance share.
 *
 * @param <O> the options of the command's planner
 */
abstract class PairCommand<O extends PairOptions<O>> extends Command {
    static final Option QUERY = Option.input("query",
            "The queries: FASTA or FASTQ, plain or compressed, or - for standard input.").letter('q').required();
    static final Option TARGET = Option.input("target", "The targets, likewise. Not with --pairing self.").letter('t');
    static final Option PAIRING = Option.choice("pairing", Pairing.values(), "cross: each query with each target."
            + " zip: the i-th with the i-th. self: each query with each later query.").byDefault("cross");
    static final Option STRAND = Option.choice("strand", Strands.values(),
            "With both, each pair gets the better strand of its query.").byDefault("forward");
    static final Option TOP = Option.integer("top", 1, Integer.MAX_VALUE,
            "Keep each query's N best targets, best first.");
    static final Option CIGAR = Option.flag("cigar", "Also find the alignment.");

    PairCommand(String name, String summary, List<Option> own, String... examples) {
        super(name, summary, around(own), examples);
    }

    private static List<Option> around(List<Option> own) {
        List<Option> all = new ArrayList<>(List.of(QUERY, TARGET, PAIRING, STRAND, TOP, CIGAR));
        all.addAll(own);
        all.addAll(List.of(SequenceOptions.ALPHABET, SequenceOptions.FORMAT, SequenceOptions.RECORDS));
        return all;
    }

    /** The command's own options, with only what the user gave set. It reads no file. */
    abstract O ownOptions(Job job);

    /** Chooses the method, reading any file that the options name. */
    abstract PairMethod plan(Job job, O options, Alphabet alphabet);

    final O options(Job job) {
        O options = ownOptions(job).strands(job.choice(STRAND, Strands.values()))
                .alphabet(SequenceOptions.alphabet(job))
                .cigar(job.flag(CIGAR) || SequenceOptions.format(job) != OutputFormat.TSV);
        return job.has(TOP) ? options.top(job.integer(TOP)) : options;
    }

    static Pairing pairing(Job job) {
        return job.choice(PAIRING, Pairing.values());
    }

    @Override
    final void check(Job job) {
        if (pairing(job) == Pairing.SELF && job.has(TARGET)) {
            throw new OptionException("--pairing self compares the queries with each other; leave out --target");
        }
        if (pairing(job) != Pairing.SELF && !job.has(TARGET)) {
            throw job.missing(TARGET, "without --pairing self, " + name());
        }
        SequenceOptions.check(job);
        options(job);
    }

    @Override
    final Option splitInput() {
        return QUERY;
    }

    @Override
    final void run(Job job, Run run) throws IOException {
        PairRun.run(this, job, run);
    }
}
