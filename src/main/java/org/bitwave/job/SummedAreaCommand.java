package org.bitwave.job;

import java.io.IOException;
import java.util.List;
import org.bitwave.bulk.summed.SummedArea;
import org.bitwave.device.Cost;
import org.bitwave.io.array.ArrayHeader;
import org.bitwave.io.array.ElementType;

/** {@code bitwave bulk summed-area}. */
final class SummedAreaCommand extends Command {
    private static final Option INPUT = ArrayInput.option("The values: .npy of shape (rows, columns), or CSV.");
    private static final int MOST_COLUMNS = 1 << 27;
    /** A band needs a row of tiles for each thread. */
    private static final int TILE_ROWS = 32;

    SummedAreaCommand() {
        super("bulk summed-area", "The summed-area table of a matrix.", List.of(INPUT, ArrayStream.OUTPUT),
                "bulk summed-area -i image.npy -o table.npy");
    }

    @Override
    void run(Job job, Run run) throws IOException {
        try (ArrayInput input = new ArrayInput(job, run, job.text(INPUT))) {
            input.requireReal();
            if (input.header().rank() != 2 || input.header().fromLast(0) > MOST_COLUMNS) {
                throw input.wrongShape("(rows, columns), with up to " + MOST_COLUMNS + " columns");
            }
            int columns = (int) input.header().fromLast(0);
            ElementType type = input.header().type();
            SummedArea table = new SummedArea(columns);
            ArrayHeader result = input.header().as(type.isWhole() ? ElementType.INT64 : ElementType.FLOAT64);
            ArrayStream bands = new ArrayStream(job, run, input, result).inLanes(TILE_ROWS).inTurn();
            bands.write(ArrayStream.Unit.ROW, columns, (values, arena) -> device -> {
                if (type.equals(ElementType.UINT64)) {
                    input.requireWithin(values, columns, 0, Long.MAX_VALUE,
                            "does not fit in int64; convert the input to float64");
                }
                Cost cost = SummedArea.cost(values.length);
                if (type.isWhole()) {
                    return device.compute(cost, engine -> table.next(engine, arena, values));
                }
                double[] reals = type.toDoubles(values, arena.doubles(values.length));
                return ElementType.fromDoubles(device.compute(cost, engine -> table.next(engine, arena, reals)),
                        values);
            });
        }
    }
}
