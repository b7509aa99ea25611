package org.bitwave.bulk.permute;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.InstanceException;
import org.bitwave.device.Engine;
import org.bitwave.device.Workers;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PermutationTest {
    private static long[] shuffled(int n) {
        List<Long> places = new ArrayList<>(LongStream.range(0, n).boxed().toList());
        Collections.shuffle(places, new Random(n));
        return places.stream().mapToLong(Long::longValue).toArray();
    }

    private static void assertMoves(Engine engine, long[] places, int rows) {
        int n = places.length;
        long[] values = new Random(1).longs((long) rows * n).toArray();
        long[] expected = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            expected[i / n * n + (int) places[i % n]] = values[i];
        }
        assertArrayEquals(expected, new Permutation(engine, places).apply(engine, new Arena(), values), "n = " + n);
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithAPlainLoop(TestEngine engine) {
        engine.run(e -> {
            for (int n : new int[] {0, 1, 2, 31, 32, 33, 1000, 1024, 1025, 4096, 70_001}) {
                assertMoves(e, shuffled(n), n > 5000 ? 1 : 3);
            }
            assertMoves(e, LongStream.range(0, 4096).toArray(), 1);
            assertMoves(e, LongStream.range(0, 4096).map(i -> Long.reverse(i) >>> 52).toArray(), 2);
            assertEquals(Set.of("conflict-free", "three-pass"), e.algorithms());
        });
    }

    @Test
    void noWarpHasABankConflict() {
        // The thesis's example: a 4 by 4 transposition, on 4 banks.
        assertConflictFree(LongStream.range(0, 16).map(i -> i % 4 * 4 + i / 4).toArray(), 4);
        assertConflictFree(LongStream.range(0, 1024).map(i -> i % 32 * 32 + i / 32).toArray(), 32);
        assertConflictFree(shuffled(1024), 32);
    }

    private static void assertConflictFree(long[] places, int banks) {
        short[] moves = new short[places.length];
        IntStream.range(0, moves.length).forEach(i -> moves[i] = (short) places[i]);
        try (Workers workers = new Workers(1)) {
            RowSchedule schedule = new RowSchedule(Engine.jvm(workers), moves, moves.length, banks);
            for (short[] side : List.of(schedule.sources, schedule.destinations)) {
                assertEquals(moves.length, IntStream.range(0, moves.length).map(t -> side[t]).distinct().count());
                assertEquals(moves.length,
                        IntStream.range(0, moves.length).map(t -> t / banks * banks + side[t] % banks).distinct()
                        .count());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, comes twice", "3, is out of range", "-1, is out of range", "4294967297, is out of range"})
    void namesTheEntryThatSpoilsAPermutation(long place, String cause) {
        InstanceException failure = assertThrows(InstanceException.class,
                () -> TestEngine.JVM.run(e -> assertMoves(e, new long[] {2, 0, place}, 0)));
        assertEquals(2, failure.instance());
        assertTrue(failure.getMessage().startsWith(place + " " + cause), failure.getMessage());
    }

    @Test
    @Tag("oclgrind")
    void runsInTheGpuShape() {
        TestEngine.OPENCL_GPU_SHAPE.run(e -> assertMoves(e, shuffled(1025), 1));
    }
}
