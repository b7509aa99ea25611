package org.bitwave.job;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.bitwave.device.Shape;
import org.bitwave.io.array.IntegerLines;

/** A bulk command that makes one integer of the few on each line. */
abstract class IntegerCommand extends Command {
    private static final int BATCH_LINES = 1 << 12;
    private static final int BATCH_CHARACTERS = 1 << 19;
    private static final int GPU_FACTOR = 16;

    private final int columns;
    private final String meaning;

    IntegerCommand(String name, String summary, int columns, String meaning, String example) {
        super(name, summary, List.of(Option.input("input", "Text with " + meaning + " on each line, in decimal or as "
                + "0x hex.").letter('i').required()), example);
        this.columns = columns;
        this.meaning = meaning;
    }

    /** The answer for each line, given the numbers by column. */
    abstract BigInteger[] answers(BigInteger[][] numbers, BulkRun.Device device);

    @Override
    final void run(Job job, Run run) throws IOException {
        String path = job.text(optionWithKey("input"));
        try (IntegerLines input = new IntegerLines(Job.path(path))) {
            BulkRun.run(run, "lines", false, arena -> {
                int factor = run.shapeSoFar() == Shape.GPU ? GPU_FACTOR : 1;
                IntegerLines.Batch lines = input.next(BATCH_LINES * factor, (long) BATCH_CHARACTERS * factor);
                return lines == null ? null : new BulkRun.Batch(lines.count(),
                        16 * lines.characters() + 512L * lines.count(), input.progress(), lines::place,
                        device -> text(answers(lines.columns(columns, meaning), device)));
            });
        }
        if (run.count("lines", 0) == 0) {
            run.warnings().accept(path + " holds no numbers");
        }
    }

    private static byte[] text(BigInteger[] answers) {
        StringBuilder text = new StringBuilder();
        for (BigInteger answer : answers) {
            text.append(answer).append('\n');
        }
        return text.toString().getBytes(US_ASCII);
    }
}
