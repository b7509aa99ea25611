package org.bitwave.job;

import java.io.IOException;
import java.util.List;
import org.bitwave.bulk.InstanceException;
import org.bitwave.bulk.add.BitSlicedAdder;
import org.bitwave.io.array.ElementType;
import org.bitwave.sequence.OptionException;

/** {@code bitwave bulk add}. */
final class AddCommand extends Command {
    private static final Option INPUT = ArrayInput.option(
            "Given twice: two arrays of one shape, .npy or CSV, of integers that are not negative.").repeatable();

    AddCommand() {
        super("bulk add", "Add two arrays of small integers.", List.of(INPUT, ArrayStream.OUTPUT),
                "bulk add -i a.npy -i b.npy -o sums.npy");
    }

    @Override
    void check(Job job) {
        if (job.texts(INPUT).size() != 2) {
            throw new OptionException("bulk add needs two inputs, not " + job.texts(INPUT).size() + "; give -i A -i B");
        }
    }

    @Override
    void run(Job job, Run run) throws IOException {
        try (ArrayInput first = new ArrayInput(job, run, job.texts(INPUT).get(0));
                ArrayInput second = new ArrayInput(job, run, job.texts(INPUT).get(1))) {
            first.requireWhole();
            second.requireWhole();
            if (!first.header().shape().equals(second.header().shape())) {
                throw second.wrongShape(first.header().shapeText() + ", as in " + first.source.name());
            }
            ElementType type = sumType(first.header().type(), second.header().type());
            boolean mayOverflow = type.equals(ElementType.INT64);
            new ArrayStream(job, run, first, first.header().as(type)).write(ArrayStream.Unit.ELEMENT, 1, (a, arena) -> {
                long[] b = second.source.read(arena.longs(a.length));
                return device -> {
                    refuseNegative(first, a);
                    refuseNegative(second, b);
                    long[] sums = device.compute(BitSlicedAdder.cost(a.length),
                            engine -> BitSlicedAdder.add(engine, arena, a, b));
                    for (int i = 0; mayOverflow && i < sums.length; i++) {
                        if (sums[i] < 0) {
                            throw new InstanceException(i, "the sum does not fit in int64; convert an input to uint64");
                        }
                    }
                    return sums;
                };
            });
        }
    }

    /** Twice as wide as the wider input, up to 64 bits, so that a sum cannot wrap round. */
    private static ElementType sumType(ElementType a, ElementType b) {
        boolean unsigned = (a.isUnsigned() && b.isUnsigned()) || a.equals(ElementType.UINT64)
                || b.equals(ElementType.UINT64);
        return new ElementType(unsigned ? 'u' : 'i', Math.min(Long.BYTES, 2 * Math.max(a.bytes(), b.bytes())));
    }

    private static void refuseNegative(ArrayInput input, long[] values) {
        if (!input.header().type().isUnsigned()) {
            input.requireWithin(values, 1, 0, Long.MAX_VALUE, "in " + input.source.name() + " is negative; the adder "
                    + "takes only integers from 0 up");
        }
    }
}
