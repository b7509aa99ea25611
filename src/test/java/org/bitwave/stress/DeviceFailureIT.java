package org.bitwave.stress;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bitwave.testing.Jar;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A device that works for the first blocks of a job, and then fails. */
class DeviceFailureIT {
    @TempDir
    Path folder;

    @Test
    void leavesTheEarlierOutputAndNothingElse() throws IOException {
        Requirements.require(Requirements.openCl().platform().contains("Portable"), "PoCL");
        RandomSequences random = new RandomSequences(1, RandomSequences.DNA);
        String target = random.next(200);
        StringBuilder queries = new StringBuilder();
        for (int i = 0; i < 200_000; i++) {
            queries.append(">q\n").append(random.next(20)).append('\n');
        }
        // Only the last query scores too much for bytes, and so needs the kernel of shorts.
        Files.writeString(folder.resolve("q.fa"), queries + ">last\n" + target + "\n");
        Files.writeString(folder.resolve("t.fa"), ">t\n" + target + "\n");
        Files.writeString(folder.resolve("out.tsv"), "earlier");

        ProcessBuilder call = Jar.process(folder, List.of(), "align", "-q", "q.fa", "-t", "t.fa", "-o", "out.tsv",
                "--device", "opencl");
        call.environment().put("POCL_EXTRA_BUILD_FLAGS",
                "-Dorg_bitwave_align_lanes_ShortLaneKernel__compute=0");
        Jar.run(call).failed(1, "ShortLaneKernel", "--device jvm");

        assertEquals("earlier", Files.readString(folder.resolve("out.tsv")));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(3, files.count());
        }
    }
}
