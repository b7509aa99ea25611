package org.bitwave.bulk.permute;

import java.util.stream.LongStream;
import org.bitwave.device.Engine;
import org.bitwave.device.GroupKernel;

/** Transposes matrices tile by tile. Row i of a tile is rotated by i, so a column lies in different banks too. */
final class TransposeKernel extends GroupKernel {
    private static final int SIDE = RowSchedule.BANKS;
    private static final int GPU_GROUP = 128;

    private final long[] from;
    private final long[] to;
    private final int rows;
    private final int columns;
    @Local
    private final long[] tile = new long[SIDE * SIDE];

    /** Both sides are powers of two, and no less than a tile's. */
    TransposeKernel(Engine engine, long[] from, long[] to, int rows, int columns) {
        super(engine.groups(from.length / (SIDE * SIDE), GPU_GROUP, 0));
        this.from = from;
        this.to = to;
        this.rows = rows;
        this.columns = columns;
    }

    @Override
    protected void compute(int item, int slot, int member) {
        // An item's bits are those of its matrix, then its tile's row, then its tile's column.
        int band = item >> popcount(columns / SIDE - 1);
        int matrix = ((band * SIDE) & -rows) * columns;
        int top = (band * SIDE) & (rows - 1);
        int left = (item * SIDE) & (columns - 1);
        for (int cell = member; cell < SIDE * SIDE; cell += members) {
            int i = cell / SIDE;
            int j = cell & (SIDE - 1);
            tile[i * SIDE + ((i + j) & (SIDE - 1))] = from[matrix + (top + i) * columns + left + j];
        }
        localBarrier();
        for (int cell = member; cell < SIDE * SIDE; cell += members) {
            int j = cell / SIDE;
            int i = cell & (SIDE - 1);
            to[matrix + (left + j) * rows + top + i] = tile[i * SIDE + ((i + j) & (SIDE - 1))];
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        long[] sample = new long[SIDE * SIDE];
        engine.run(new TransposeKernel(engine, LongStream.range(0, sample.length).toArray(), sample, SIDE, SIDE));
        return sample;
    }
}
