package org.bitwave.galaxy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bitwave.testing.Jar;
import org.bitwave.testing.Outcome;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalaxyToolIT {
    /** The system's own, since that is where a distribution's Cheetah package goes. */
    private static final String PYTHON = "/usr/bin/python3";

    @Test
    void everyTestOfTheToolPassesAgainstTheJar(@TempDir Path scratch) throws IOException {
        Requirements.require(Files.isExecutable(Path.of(PYTHON))
                && Jar.run(new ProcessBuilder(PYTHON, "-c", "import Cheetah")).status() == 0, "python3-cheetah");
        Path installed = Files.createDirectory(scratch.resolve("my tools"));
        Files.copy(Path.of("tool.xml"), installed.resolve("tool.xml"));
        Files.copy(Path.of("target/bitwave.jar"), installed.resolve("bitwave.jar"));
        try (Stream<Path> data = Files.walk(Path.of("test-data"))) {
            for (Path path : data.toList()) {
                Files.copy(path, installed.resolve(path));
            }
        }
        ProcessBuilder runner = Jar.withoutJvmVariables(new ProcessBuilder(PYTHON, "-B",
                "src/test/python/run_galaxy_tests.py", installed.resolve("tool.xml").toString()));
        runner.environment().put("PATH",
                Path.of(System.getProperty("java.home"), "bin") + File.pathSeparator + System.getenv("PATH"));

        Outcome outcome = Jar.run(runner);
        assertEquals(0, outcome.status(), outcome.out() + outcome.err());
        assertEquals(Files.readAllLines(Path.of("tool.xml")).stream().filter(line -> line.contains("<test ")).count(),
                outcome.out().lines().filter(line -> line.startsWith("ok: test ")).count());
    }
}
