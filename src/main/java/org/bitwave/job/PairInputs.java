package org.bitwave.job;

import org.bitwave.io.read.SequenceReader;
import org.bitwave.io.write.OutputFormat;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.AlphabetGuess;
import org.bitwave.sequence.SequenceBatch;

/** The one or two files of an align or distance job. */
final class PairInputs implements AutoCloseable {
    private final Job job;
    private final Run run;
    private SequenceReader queries;
    /** Null under self. */
    private SequenceReader targets;
    private SequenceBatch wholeTargets;

    PairInputs(Job job, Run run) {
        this.job = job;
        this.run = run;
    }

    /** Opens them, and returns their alphabet. Both at once, since one program may be filling two pipes. */
    Alphabet open() {
        Background<SequenceReader> target = !job.has(PairCommand.TARGET) ? null
                : new Background<SequenceReader>("target-reader") {
                    @Override
                    SequenceReader compute() {
                        return opened(PairCommand.TARGET);
                    }
                }.start();
        queries = opened(PairCommand.QUERY);
        targets = target == null ? null : target.get();
        Alphabet alphabet = SequenceOptions.alphabet(job);
        if (alphabet != Alphabet.AUTO) {
            return alphabet;
        }
        return targets == null ? queries.guess().alphabet()
                : AlphabetGuess.common(queries.guess(), queries.name(), targets.guess(), targets.name());
    }

    private SequenceReader opened(Option option) {
        SequenceReader reader = SequenceReader.open(Job.path(job.text(option)), run.warnings());
        if (SequenceOptions.alphabet(job) == Alphabet.AUTO) {
            reader.guess();
        }
        return reader;
    }

    /** Reads whatever is held whole, and returns the stream of pairs. */
    PairBatches begin(Alphabet alphabet) {
        queries.begin(alphabet, SequenceOptions.format(job) == OutputFormat.SAM);
        if (targets == null) {
            wholeTargets = queries.readAll();
            return new PairBatches.Self(wholeTargets);
        }
        targets.begin(alphabet, false);
        if (PairCommand.pairing(job) == Pairing.ZIP) {
            return new ZipBatches(queries, targets, run.dispatcher().workers().count());
        }
        wholeTargets = targets.readAll();
        return new PairBatches.Cross(queries, wholeTargets);
    }

    /** All the targets, or null if they stream. */
    SequenceBatch wholeTargets() {
        return wholeTargets;
    }

    /** The files, for a message about one of their pairs. */
    String names() {
        return targets == null ? queries.name() : queries.name() + " against " + targets.name();
    }

    @Override
    public void close() {
        if (queries != null) {
            queries.close();
        }
        if (targets != null) {
            targets.close();
        }
    }
}
