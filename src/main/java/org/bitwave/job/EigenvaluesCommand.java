package org.bitwave.job;

import java.io.IOException;
import java.util.List;
import org.bitwave.bulk.eigen.Eigenvalues;
import org.bitwave.io.array.ArrayHeader;
import org.bitwave.io.array.ElementType;

/** {@code bitwave bulk eigenvalues}. */
final class EigenvaluesCommand extends Command {
    private static final Option INPUT = ArrayInput.option("The real matrices: .npy of shape (N, n, n), or one as CSV.");
    private static final int LARGEST_SIDE = 1024;

    EigenvaluesCommand() {
        super("bulk eigenvalues", "Eigenvalues of many small real matrices.", List.of(INPUT, ArrayStream.OUTPUT),
                "bulk eigenvalues -i matrices.npy -o eigenvalues.npy");
    }

    @Override
    void run(Job job, Run run) throws IOException {
        try (ArrayInput input = new ArrayInput(job, run, job.text(INPUT))) {
            int n = input.matrixSide(LARGEST_SIDE);
            ArrayHeader header = input.header();
            ArrayHeader result = new ArrayHeader(ElementType.COMPLEX128, header.shape().subList(0, header.rank() - 1));
            ArrayStream stream = new ArrayStream(job, run, input, result);
            stream.write(ArrayStream.Unit.MATRIX, n * n, (values, arena) -> device -> {
                double[] entries = header.type().toDoubles(values, arena.doubles(values.length));
                double[] found = device.compute(Eigenvalues.cost(values.length / (n * n), n),
                        engine -> Eigenvalues.of(engine, arena, entries, n));
                return ElementType.fromDoubles(found, arena.longs(found.length));
            });
        }
    }
}
