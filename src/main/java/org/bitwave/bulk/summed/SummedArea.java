package org.bitwave.bulk.summed;

import java.util.Arrays;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.InstanceException;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;

/**
 * Makes one summed-area table from the top down, a band of whole rows at a time. Sums run down the columns and then
 * along the rows.
 */
public final class SummedArea {
    private final int columns;
    private long[] wholeSums;
    private long[] lastRow;
    /** The sum of the sizes of all values so far, or more. */
    private double bound;
    private double[] realSums;

    /** Starts a table of one or more columns. */
    public SummedArea(int columns) {
        this.columns = columns;
    }

    /** Memory sets the pace, on either engine. */
    public static Cost cost(int values) {
        return Cost.of(values, 5e8, 5e8);
    }

    /** The next rows of a table of doubles. */
    public double[] next(Engine engine, Arena arena, double[] values) {
        if (realSums == null) {
            realSums = new double[columns];
            // The one number that changes nothing it is added to.
            Arrays.fill(realSums, -0.0);
        }
        return DoubleTileKernel.table(engine, arena, values, realSums);
    }

    /**
     * The next rows of a table of integers.
     *
     * @throws InstanceException for the first row of the band with an entry that no long holds
     */
    public long[] next(Engine engine, Arena arena, long[] values) {
        if (wholeSums == null) {
            wholeSums = new long[columns];
            lastRow = new long[columns];
        }
        long[] table = LongTileKernel.table(engine, arena, values, wholeSums);
        long usedBits = 0;
        for (long value : values) {
            usedBits |= value ^ (value >> 63);
        }
        bound += (usedBits + 1.0) * values.length;
        if (bound > 0x1p62) {
            refuseOverflow(values, table);
        }
        System.arraycopy(table, table.length - columns, lastRow, 0, columns);
        return table;
    }

    /** The first entry to have wrapped round is about 2^64 from what its neighbours give, in doubles. */
    private void refuseOverflow(long[] values, long[] table) {
        for (int row = 0; row < values.length / columns; row++) {
            double leftLessUpLeft = 0;
            for (int column = 0; column < columns; column++) {
                int cell = row * columns + column;
                double up = (double) (row == 0 ? lastRow[column] : table[cell - columns]);
                double entry = (double) table[cell];
                if (Math.abs((double) values[cell] + up + leftLessUpLeft - entry) > 0x1p62) {
                    throw new InstanceException(row, "the sum at column " + column + " does not fit in int64; convert "
                            + "the input to float64");
                }
                leftLessUpLeft = entry - up;
            }
        }
    }
}
