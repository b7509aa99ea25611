package org.bitwave.device;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.bitwave.testing.Requirements;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Launches on every engine, and the ways that a launch is refused. */
class EngineTest {
    @ParameterizedTest
    @EnumSource
    void runsEveryItemOnceInEveryPass(TestEngine where) {
        for (int count : new int[] {1, 2, 63, 65, 5000}) {
            int[] values = IntStream.range(0, count).toArray();
            where.run(engine -> engine.run(new DoublingKernel(engine.items(count).withPasses(3), values)));
            assertArrayEquals(IntStream.range(0, count).map(i -> 8 * i + 4).toArray(), values);
        }
    }

    @ParameterizedTest
    @EnumSource
    void groupsShareLocalMemory(TestEngine where) {
        int width = ReversingKernel.WIDTH;
        int[] rows = IntStream.range(0, 300 * width).toArray();
        where.run(engine -> engine.run(new ReversingKernel(engine.groups(300, 16, 0), rows, width)));
        assertArrayEquals(IntStream.range(0, rows.length).map(i -> i + width - 1 - 2 * (i % width)).toArray(), rows);
        where.run(engine -> engine.run(new ReversingKernel(engine.fixedGroups(300, 8, 0), rows, width)));
        assertArrayEquals(IntStream.range(0, rows.length).toArray(), rows);
    }

    @Test
    void aKernelThatFailsItsSelfCheckNeverTouchesTheData() {
        Requirements.openCl();
        int[] values = {5};
        DeviceException refusal = assertThrows(DeviceException.class,
                () -> TestEngine.OPENCL.run(engine -> engine.run(new MiscompiledKernel(engine.items(1), values))));
        assertTrue(refusal.getMessage().contains("wrong answer"), refusal.getMessage());
        assertEquals(5, values[0]);
    }

    @Test
    void aKernelThatCannotBeTranslatedIsNotRunInJavaInstead() {
        Requirements.openCl();
        int[] values = {5};
        DeviceException refusal = assertThrows(DeviceException.class,
                () -> TestEngine.OPENCL.run(engine -> engine.run(new UntranslatableKernel(engine.items(1), values))));
        assertTrue(refusal.getMessage().contains("could not be compiled"), refusal.getMessage());
        assertEquals(5, values[0]);
    }

    @Test
    void aLaunchThatTheDriverRejectsIsAnError() {
        Requirements.openCl();
        int[] rows = new int[ReversingKernel.WIDTH];
        DeviceException refusal = assertThrows(DeviceException.class, () -> TestEngine.OPENCL.run(
                engine -> engine.run(new ReversingKernel(new Grid(1, 1, 1 << 20, 1), rows, rows.length))));
        assertTrue(refusal.getMessage().contains("ReversingKernel failed"), refusal.getMessage());
    }

    @Test
    void aFaultInAnyThreadReachesTheCaller() {
        try (Workers workers = new Workers(3)) {
            assertThrows(ArithmeticException.class, () -> Engine.jvm(workers).forRanges(100, 1, (from, to) -> {
                if (from == 70) {
                    throw new ArithmeticException();
                }
            }));
        }
    }
}
