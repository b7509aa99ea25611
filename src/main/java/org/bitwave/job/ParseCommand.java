package org.bitwave.job;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.bitwave.device.Shape;
import org.bitwave.io.read.SequenceReader;
import org.bitwave.io.read.TextFiles;
import org.bitwave.parse.Grammar;
import org.bitwave.parse.Recogniser;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.SequenceBatch;

/** {@code bitwave parse}. */
final class ParseCommand extends Command {
    private static final Option GRAMMAR = Option.input("grammar",
            "A context-free grammar in NLTK's text form, such as S -> 'a' S 'u' | 'c'.").letter('g').required();
    private static final Option TARGET = Option.input("target", "The records: FASTA, FASTQ or lines of text.")
            .letter('t').required();
    private static final int GRAMMAR_BYTES = 16 << 20;
    private static final int BATCH_RECORDS = 1 << 14;
    private static final int BATCH_LETTERS = 1 << 20;
    private static final int GPU_FACTOR = 16;
    private static final byte[] TRUE = "\ttrue\n".getBytes(US_ASCII);
    private static final byte[] FALSE = "\tfalse\n".getBytes(US_ASCII);

    ParseCommand() {
        super("parse", "Which records a context-free grammar accepts.",
                List.of(GRAMMAR, TARGET, SequenceOptions.ALPHABET), "parse --grammar hairpin.cfg -t candidates.fa",
                "parse --grammar brackets.cfg -t lines.txt --alphabet text");
    }

    @Override
    void run(Job job, Run run) throws IOException {
        Grammar grammar = Grammar.read(job.text(GRAMMAR),
                TextFiles.read(Job.path(job.text(GRAMMAR)), GRAMMAR_BYTES).lines().toList());
        try (SequenceReader reader = SequenceReader.open(Job.path(job.text(TARGET)), run.warnings())) {
            Alphabet chosen = SequenceOptions.alphabet(job);
            Alphabet alphabet = chosen == Alphabet.AUTO ? reader.guess().alphabet() : chosen;
            reader.begin(alphabet, false);
            grammar.warnings(alphabet).forEach(run.warnings());
            Recogniser recogniser = new Recogniser(grammar, alphabet);
            run.output().write("target\taccepted\n".getBytes(US_ASCII));
            run.count("targets", 0);
            run.count("accepted", 0);
            BulkRun.run(run, "targets", false, arena -> {
                int factor = run.shapeSoFar() == Shape.GPU ? GPU_FACTOR : 1;
                SequenceBatch batch = reader.next(BATCH_RECORDS * factor, BATCH_LETTERS * factor);
                return batch == null ? null : new BulkRun.Batch(batch.count(),
                        4L * batch.totalLength() + 100L * batch.count(), reader.progress(),
                        record -> reader.name(), device -> screen(reader, batch, recogniser, device));
            });
        }
    }

    private static byte[] screen(SequenceReader reader, SequenceBatch batch, Recogniser recogniser,
            BulkRun.Device device) {
        try {
            return rows(device.run(), batch,
                    device.compute(recogniser.cost(batch), engine -> recogniser.accepts(engine, batch)));
        } catch (InputException e) {
            throw new InputException(reader.name() + ": " + e.getMessage(), e);
        } finally {
            reader.recycle(batch);
        }
    }

    private static byte[] rows(Run run, SequenceBatch batch, boolean[] answers) {
        ByteBuffer rows = ByteBuffer.allocate(
                batch.nameStart(batch.count()) - batch.nameStart(0) + batch.count() * FALSE.length);
        int accepted = 0;
        for (int record = 0; record < batch.count(); record++) {
            rows.put(batch.names(), batch.nameStart(record), batch.nameLength(record));
            rows.put(answers[record] ? TRUE : FALSE);
            accepted += answers[record] ? 1 : 0;
        }
        run.count("accepted", accepted);
        return Arrays.copyOf(rows.array(), rows.position());
    }
}
