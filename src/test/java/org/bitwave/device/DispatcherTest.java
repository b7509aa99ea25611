package org.bitwave.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.Test;

/** Which engine each value of --device gets, and who may fall back. */
class DispatcherTest {
    private static final Cost LARGE = new Cost(100, 1);
    private static final Cost SMALL = new Cost(0.1, 0.01);

    private final List<String> notices = new ArrayList<>();

    @Test
    void autoMovesToOpenClOnceTheWorkInSightRepaysIt() {
        String device = Requirements.openCl().name();
        try (Dispatcher dispatcher = new Dispatcher("auto", 1, notices::add)) {
            assertEquals("jvm", dispatcher.run(SMALL, 1, Engine::name));
            assertEquals(device, dispatcher.run(SMALL, 1000, Engine::name));
            assertEquals(device, dispatcher.deviceName());
        }
    }

    @Test
    void autoMovesInTheEndOnAnInputOfUnknownSize() {
        Requirements.openCl();
        try (Dispatcher dispatcher = new Dispatcher("auto", 1, notices::add)) {
            List<Boolean> onOpenCl = new ArrayList<>();
            for (int block = 0; block < 100; block++) {
                onOpenCl.add(dispatcher.run(SMALL, 0, Engine::isOpenCl));
            }
            assertFalse(onOpenCl.get(0));
            assertTrue(onOpenCl.get(99));
        }
    }

    @Test
    void autoFallsBackAndSaysSo() {
        Requirements.openCl();
        try (Dispatcher dispatcher = new Dispatcher("auto", 1, notices::add)) {
            assertEquals(42, dispatcher.run(LARGE, 0, DispatcherTest::doubleBadly));
            assertEquals("jvm", dispatcher.deviceName());
            assertEquals(1, notices.size());
            assertTrue(notices.get(0).contains("self-check"), notices.get(0));
        }
    }

    @Test
    void aNamedDeviceNeverFallsBack() {
        Requirements.openCl();
        try (Dispatcher dispatcher = new Dispatcher("opencl", 1, notices::add)) {
            assertThrows(DeviceException.class, () -> dispatcher.run(SMALL, 0, DispatcherTest::doubleBadly));
        }
    }

    @Test
    void aMissingDeviceIsAnError() {
        try (Dispatcher dispatcher = new Dispatcher("999", 1, notices::add)) {
            assertTrue(assertThrows(DeviceException.class, dispatcher::open).getMessage().startsWith("--device 999"));
        }
    }

    private static int doubleBadly(Engine engine) {
        int[] values = {21};
        engine.run(new MiscompiledKernel(engine.items(1), values));
        return values[0];
    }
}
