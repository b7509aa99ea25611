package org.bitwave.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.bitwave.testing.Cli;
import org.bitwave.testing.Outcome;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** numpy writes the inputs, in every dtype, order and format version, and judges the outputs. */
class NumpyAgreementTest {
    private static final String SCRIPT = "src/test/resources/org/bitwave/job/numpy_cases.py";

    @TempDir
    Path folder;

    private static Outcome run(String... command) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Outcome(process.waitFor(), output, output);
        } catch (IOException e) {
            return new Outcome(-1, "", e.getMessage());
        }
    }

    @Test
    void everyArrayCommandAgreesWithNumpy() throws InterruptedException {
        // A distribution's numpy belongs to its own Python, which need not be the first on the PATH.
        String python = run("/usr/bin/python3", "-c", "import numpy").status() == 0 ? "/usr/bin/python3" : "python3";
        Requirements.require(run(python, "-c", "import numpy").status() == 0, "Python with numpy");
        List<String> calls = run(python, SCRIPT, "write", folder.toString()).ok().lines().toList();
        assertTrue(calls.size() > 100);
        for (String call : calls) {
            Cli.run("bulk", Arrays.stream(call.split(" "))
                    .map(word -> word.endsWith(".npy") ? folder.resolve(word) : word).toList(), "--device", "jvm").ok();
        }
        run(python, SCRIPT, "check", folder.toString()).ok();
    }
}
