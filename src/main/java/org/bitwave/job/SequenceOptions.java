package org.bitwave.job;

import org.bitwave.io.write.OutputFormat;
import org.bitwave.io.write.OutputStyle;
import org.bitwave.sequence.Alphabet;

/** The options that align, distance and search share. */
final class SequenceOptions {
    static final Option FORMAT = Option.choice("format", OutputFormat.values(),
            "How rows are written. pretty draws each alignment. All but tsv imply --cigar.").byDefault("tsv");
    static final Option ALPHABET = Option.choice("alphabet", Alphabet.values(),
            "What the letters stand for. With text, each line is a record.").byDefault("auto");
    static final Option RECORDS = Option.text("records", "FIRST-LAST",
            "Do only these queries, or for search these targets, counted from 1: one part of a job that"
                    + " 'bitwave split' has cut.");

    private SequenceOptions() {}

    static Alphabet alphabet(Job job) {
        return job.choice(ALPHABET, Alphabet.values());
    }

    static OutputFormat format(Job job) {
        return job.choice(FORMAT, OutputFormat.values());
    }

    static RecordRange records(Job job) {
        return job.has(RECORDS) ? RecordRange.parse(job.text(RECORDS)) : RecordRange.ALL;
    }

    /** Checks what can be checked before the alphabet has been guessed. */
    static void check(Job job) {
        format(job).requireAlphabet(alphabet(job));
        records(job);
    }

    /** Only the part of a job that has the first record has the header. */
    static OutputStyle style(Job job, Alphabet alphabet) {
        return new OutputStyle(format(job), alphabet, records(job).contains(0), Version.NUMBER);
    }
}
