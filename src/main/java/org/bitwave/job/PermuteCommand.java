package org.bitwave.job;

import java.io.IOException;
import java.util.List;
import org.bitwave.bulk.InstanceException;
import org.bitwave.bulk.permute.Permutation;
import org.bitwave.device.Engine;
import org.bitwave.io.array.ArrayHeader;
import org.bitwave.sequence.InputException;

/** {@code bitwave bulk permute}. */
final class PermuteCommand extends Command {
    private static final Option INPUT = ArrayInput.option("The rows: .npy of shape (n) or (N, n), or CSV.");
    private static final Option PERMUTATION = Option.input("permutation",
            "The new place of each element, counted from 0: .npy of shape (n), or CSV of one row or column.")
            .required();

    PermuteCommand() {
        super("bulk permute", "Reorder each row of an array in the same way.",
                List.of(INPUT, PERMUTATION, ArrayStream.OUTPUT),
                "bulk permute -i rows.npy --permutation places.npy -o moved.npy");
    }

    @Override
    void run(Job job, Run run) throws IOException {
        try (ArrayInput input = new ArrayInput(job, run, job.text(INPUT))) {
            ArrayHeader header = input.rows(Permutation.LONGEST);
            int n = (int) header.fromLast(0);
            int parts = header.type().parts();
            ArrayStream stream = new ArrayStream(job, run, input, header);
            Permutation permutation = plan(job, run, n);
            stream.write(ArrayStream.Unit.ROW, n * parts, (values, arena) -> device -> device.compute(
                    Permutation.cost(values.length), engine -> parts == 1 ? permutation.apply(engine, arena, values)
                            : permutation.applyToPairs(engine, arena, values)));
        }
    }

    private static Permutation plan(Job job, Run run, int n) {
        try (ArrayInput places = new ArrayInput(job, run, job.text(PERMUTATION))) {
            places.requireWhole();
            ArrayHeader header = places.rows(Permutation.LONGEST);
            if (header.fromLast(0) != n || header.countWithout(1) != 1) {
                throw places.wrongShape("(" + n + ",), a place for each element in a row of " + job.text(INPUT));
            }
            try {
                return new Permutation(Engine.jvm(run.dispatcher().workers()), places.source.read(new long[n]));
            } catch (InstanceException e) {
                throw new InputException(
                        ArrayStream.Unit.ELEMENT.place(places.source.name(), e.instance()) + ": " + e.getMessage(), e);
            }
        }
    }
}
