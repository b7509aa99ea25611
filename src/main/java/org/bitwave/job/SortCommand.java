package org.bitwave.job;

import java.io.IOException;
import java.util.List;
import org.bitwave.bulk.Interleaving;
import org.bitwave.bulk.sort.KeyOrder;
import org.bitwave.bulk.sort.RowSort;
import org.bitwave.io.array.ArrayHeader;
import org.bitwave.io.array.ElementType;

/** {@code bitwave bulk sort}. */
final class SortCommand extends Command {
    private static final Option INPUT = ArrayInput.option("The rows: .npy of shape (N, n), or CSV.");
    private static final int LONGEST_ROW = 1 << 27;

    SortCommand() {
        super("bulk sort", "Sort each row of an array.", List.of(INPUT, ArrayStream.OUTPUT),
                "bulk sort -i rows.npy -o sorted.npy");
    }

    @Override
    void run(Job job, Run run) throws IOException {
        try (ArrayInput input = new ArrayInput(job, run, job.text(INPUT))) {
            input.requireReal();
            ArrayHeader header = input.rows(LONGEST_ROW);
            int n = (int) header.fromLast(0);
            KeyOrder order = order(header.type());
            new ArrayStream(job, run, input, header).inLanes(n > RowSort.LONGEST_RUN ? 1 : Interleaving.WIDEST)
                    .write(ArrayStream.Unit.ROW, n, (values, arena) -> device -> device.compute(
                            RowSort.cost(values.length, n), engine -> RowSort.sort(engine, arena, values, n, order)));
        }
    }

    private static KeyOrder order(ElementType type) {
        if (type.isWhole()) {
            return type.equals(ElementType.UINT64) ? KeyOrder.UNSIGNED : KeyOrder.SIGNED;
        }
        return type.bytes() == Double.BYTES ? KeyOrder.DOUBLE : type.bytes() == Float.BYTES ? KeyOrder.FLOAT
                : KeyOrder.HALF;
    }
}
