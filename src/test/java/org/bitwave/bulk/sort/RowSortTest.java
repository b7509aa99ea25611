package org.bitwave.bulk.sort;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bitwave.bulk.Arena;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RowSortTest {
    @ParameterizedTest
    @EnumSource
    void agreesWithTheLibrarySortAtAwkwardSizes(TestEngine engine) {
        Random random = new Random(1);
        long[] extremes = {Long.MIN_VALUE, Long.MAX_VALUE, 0, -1};
        engine.run(e -> {
            for (int n : new int[] {1, 2, 3, 7, 31, 32, 33, 100, 1024, 1025, 5001}) {
                for (int rows : new int[] {0, 1, 5, n < 1000 ? 67 : 2}) {
                    long[] values = random.longs(rows * (long) n).map(v -> v % 5 == 0 ? extremes[(int) v & 3] : v)
                            .toArray();
                    long[] expected = values.clone();
                    IntStream.range(0, rows).forEach(row -> Arrays.sort(expected, row * n, (row + 1) * n));
                    assertArrayEquals(expected, RowSort.sort(e, new Arena(), values, n, KeyOrder.SIGNED),
                            rows + " by " + n);
                }
            }
        });
    }

    @Test
    void theSequentialNetworkSortsEveryRowOfZerosAndOnes() {
        for (int n = 1; n <= 11; n++) {
            for (int code = 0; code < 1 << n; code++) {
                int bits = code;
                long[] keys = LongStream.range(0, n).map(i -> bits >> i & 1).toArray();
                long[] expected = Arrays.stream(keys).sorted().toArray();
                BitonicSort.sort(keys);
                assertArrayEquals(expected, keys);
            }
        }
    }

    @Test
    void putsEveryNanLastAndKeepsItsBits() {
        long[] doubles = DoubleStream.of(Double.NEGATIVE_INFINITY, -2, -Double.MIN_VALUE, -0.0, 0.0, 1.5,
                Double.POSITIVE_INFINITY, Double.NaN, Double.longBitsToDouble(0xFFF8000000000001L))
                .mapToLong(Double::doubleToRawLongBits).toArray();
        assertSortsInto(doubles, KeyOrder.DOUBLE);
        assertSortsInto(new long[] {0xFF800000, 0xC0000000, 0x80000000, 0, 0x7F800000, 0x7FC00000, 0xFFC00000},
                KeyOrder.FLOAT);
        assertSortsInto(new long[] {(short) 0xFC00, (short) 0x8001, 0, 0x3C00, 0x7C00, (short) 0xFE00}, KeyOrder.HALF);
        assertSortsInto(new long[] {0, Long.MAX_VALUE, Long.MIN_VALUE, -1}, KeyOrder.UNSIGNED);
    }

    private static void assertSortsInto(long[] ordered, KeyOrder order) {
        long[] reversed = IntStream.range(0, ordered.length).mapToLong(i -> ordered[ordered.length - 1 - i]).toArray();
        assertArrayEquals(ordered,
                TestEngine.JVM.call(e -> RowSort.sort(e, new Arena(), reversed, ordered.length, order)));
    }

    @Test
    @Tag("oclgrind")
    void runsInTheGpuShape() {
        assertArrayEquals(new long[] {1, 2, 3, -4, 0, 9},
                TestEngine.OPENCL_GPU_SHAPE.call(
                        e -> RowSort.sort(e, new Arena(), new long[] {3, 1, 2, 9, 0, -4}, 3, KeyOrder.SIGNED)));
    }
}
