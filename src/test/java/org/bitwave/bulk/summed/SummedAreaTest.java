package org.bitwave.bulk.summed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.InstanceException;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SummedAreaTest {
    private static double[] plainTable(double[] values, int columns) {
        double[] table = values.clone();
        for (int i = columns; i < table.length; i++) {
            table[i] += table[i - columns];
        }
        for (int i = 0; i < table.length; i++) {
            table[i] = i % columns == 0 ? table[i] : table[i - 1] + table[i];
        }
        return table;
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithPlainSumsToTheBitInAnyBands(TestEngine engine) {
        Random random = new Random(1);
        int[][] shapes = {{2, 1}, {2, 9000}, {9000, 1}, {31, 33}, {64, 64}, {100, 600}};
        engine.run(e -> {
            for (int[] shape : shapes) {
                int columns = shape[1];
                long[] whole = random.longs((long) shape[0] * columns, -1L << 32, 1L << 32).toArray();
                assertArrayEquals(Arrays.stream(plainTable(Arrays.stream(whole).asDoubleStream().toArray(), columns))
                        .mapToLong(sum -> (long) sum).toArray(), new SummedArea(columns).next(e, new Arena(), whole));
                double[] real = random.doubles(whole.length, -1, 1).toArray();
                real[0] = -0.0;
                real[real.length * 3 / 4] = Double.POSITIVE_INFINITY;
                SummedArea table = new SummedArea(columns);
                int cut = (shape[0] / 3 + 1) * columns;
                assertArrayEquals(plainTable(real, columns),
                        DoubleStream.concat(Arrays.stream(table.next(e, new Arena(), Arrays.copyOf(real, cut))),
                                Arrays.stream(table.next(e, new Arena(), Arrays.copyOfRange(real, cut, real.length))))
                                .toArray());
            }
        });
    }

    @Test
    @Tag("oclgrind")
    void givesTheThesissTableInTheGpuShape() {
        String upper = "000111000" + "001111100" + "011121110" + "111222111";
        long[] image = (upper + "112232211" + new StringBuilder(upper).reverse()).chars().mapToLong(c -> c - '0')
                .toArray();
        TestEngine.OPENCL_GPU_SHAPE.run(e -> {
            long[] table = new SummedArea(9).next(e, new Arena(), image);
            assertArrayEquals(new long[] {2, 5, 10, 17, 26, 33, 38, 41, 43}, Arrays.copyOfRange(table, 36, 45));
            assertArrayEquals(new long[] {3, 8, 16, 28, 43, 55, 63, 68, 71}, Arrays.copyOfRange(table, 72, 81));
            double[] ones = DoubleStream.generate(() -> 1).limit(33 * 33).toArray();
            assertArrayEquals(plainTable(ones, 33), new SummedArea(33).next(e, new Arena(), ones));
        });
    }

    @ParameterizedTest
    @EnumSource
    void refusesOnlyATableThatOverflows(TestEngine engine) {
        long most = Long.MAX_VALUE;
        engine.run(e -> {
            SummedArea table = new SummedArea(2);
            assertArrayEquals(new long[] {-most, 0, -most, most},
                    table.next(e, new Arena(), new long[] {-most, most, 0, most}));
            assertEquals(1, assertThrows(InstanceException.class,
                    () -> table.next(e, new Arena(), new long[] {0, 0, 1, 0})).instance());
        });
    }
}
