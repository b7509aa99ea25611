package org.bitwave.bulk.add;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.InstanceException;
import org.bitwave.device.Engine;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BitSlicedAdderTest {
    private static void assertAdds(Engine engine, long[] first, long[] second) {
        assertArrayEquals(IntStream.range(0, first.length).mapToLong(i -> first[i] + second[i]).toArray(),
                BitSlicedAdder.add(engine, new Arena(), first, second));
    }

    @ParameterizedTest
    @EnumSource
    void addsNumbersOfEveryWidth(TestEngine engine) {
        Random random = new Random(1);
        engine.run(e -> {
            for (int bits = 0; bits < Long.SIZE; bits++) {
                long mask = (1L << bits) - 1;
                for (int count : new int[] {0, 1, 63, 65, 4500}) {
                    assertAdds(e, random.longs(count).map(v -> v & mask).toArray(),
                            random.longs(count).map(v -> v & mask).toArray());
                }
            }
            assertAdds(e, new long[] {-2, Long.MIN_VALUE}, new long[] {1, Long.MAX_VALUE});
        });
    }

    /** The adder as printed gets half of these wrong. */
    @Test
    @Tag("oclgrind")
    void addsAllPairsOfFourBitsInTheGpuShape() {
        TestEngine.OPENCL_GPU_SHAPE.run(e -> assertAdds(e, LongStream.range(0, 256).map(i -> i / 16).toArray(),
                LongStream.range(0, 256).map(i -> i % 16).toArray()));
    }

    @Test
    void namesASumThatOverflows() {
        assertEquals(1, assertThrows(InstanceException.class,
                () -> TestEngine.JVM.run(
                        e -> BitSlicedAdder.add(e, new Arena(), new long[] {-1, -1}, new long[] {0, 1}))).instance());
    }
}
