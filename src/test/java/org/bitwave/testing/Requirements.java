package org.bitwave.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.bitwave.device.OpenClDevice;
import org.bitwave.device.OpenClDevices;

/** What a test needs of the machine. Without it the test is skipped; with BITWAVE_STRICT set, it fails. */
public final class Requirements {
    private Requirements() {}

    /** Goes on only if the thing is there. */
    public static void require(boolean present, String what) {
        if (System.getenv("BITWAVE_STRICT") != null) {
            assertTrue(present, "this test needs " + what);
        }
        assumeTrue(present, "this test needs " + what);
    }

    /** The best OpenCL device, whose name must contain the system property {@code bitwave.requireDevice}. */
    public static OpenClDevice openCl() {
        require(OpenClDevices.best().isPresent(), "an OpenCL device");
        OpenClDevice device = OpenClDevices.best().orElseThrow();
        assertTrue(device.name().contains(System.getProperty("bitwave.requireDevice", "")), device.name());
        return device;
    }

    /** Goes on only if the program is on the PATH. */
    public static void program(String name) {
        require(Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))), name);
    }
}
