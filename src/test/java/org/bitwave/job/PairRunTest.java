package org.bitwave.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.bitwave.testing.Cli;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pairs from files to rows, over many batches and blocks. */
class PairRunTest {
    @TempDir
    Path folder;

    private Path write(String name, List<String> sequences) throws IOException {
        return Fasta.write(folder.resolve(name + ".fa"), sequences, i -> name + i);
    }

    /** Long runs in different places make the two files end their batches at different records. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void zipKeepsItsFilesInStep(int threads) throws IOException {
        List<String> queries = new ArrayList<>();
        List<String> targets = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 75_000; i++) {
            int query = i >= 2000 && i < 2030 ? 200_000 : i % 7;
            int target = i >= 2040 && i < 2100 ? 150_000 : i % 11;
            queries.add("A".repeat(query));
            targets.add("A".repeat(target));
            expected.add("q" + i + "\tt" + i + "\t+\t" + Math.abs(query - target) + "\t" + query + "\t" + target);
        }
        assertEquals(expected, Cli.run("distance", "-q", write("q", queries), "-t", write("t", targets),
                "--pairing", "zip", "--device", "jvm", "--threads", threads).rows());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cross", "self"})
    void rowsComeInQueryOrderThenTargetOrder(String pairing) throws IOException {
        int count = 560;
        Path file = write("s", IntStream.range(0, count).mapToObj(i -> "C".repeat(i % 13)).toList());
        List<String> expected = new ArrayList<>();
        for (int q = 0; q < count; q++) {
            for (int t = pairing.equals("self") ? q + 1 : 0; t < count; t++) {
                expected.add("s" + q + "\ts" + t + "\t+\t" + Math.abs(q % 13 - t % 13) + "\t" + q % 13 + "\t" + t % 13);
            }
        }
        assertEquals(expected, Cli.run("distance", "-q", file, pairing.equals("self") ? List.of() : List.of("-t", file),
                "--pairing", pairing, "--device", "jvm", "--threads", 3).rows());
    }

    @ParameterizedTest
    @CsvSource({"2,3,q,t2", "3,2,t,q2", "1024,1025,q,t1024", "3000,1024,t,q1024"})
    void unequalZipCountsSayWhichFileRanOut(int queries, int targets, String shorter, String next) throws IOException {
        Path output = folder.resolve("out.tsv");
        Cli.run("align", "-q", write("q", Collections.nCopies(queries, "ACGT")), "-t",
                write("t", Collections.nCopies(targets, "ACGT")), "--pairing", "zip", "-o", output)
                .failed(1, shorter + ".fa ran out after " + Math.min(queries, targets) + " records", next);
        assertFalse(Files.exists(output));
    }

    @Test
    void anErrorAboutAPairNamesItsFiles() throws IOException {
        Cli.run("distance", "-q", write("q", List.of("ACGT")), "-t", write("t", List.of("ACG")), "--metric", "hamming")
                .failed(1, "q.fa against ", "t.fa: ", "q0", "t0");
    }

    @Test
    void dnaAgainstProteinIsNamedAsSuch() throws IOException {
        Cli.run("align", "-q", write("q", List.of("ACGT".repeat(10))), "-t", write("t", List.of("MKWLE".repeat(9))))
                .failed(1, "q.fa looks like DNA", "t.fa looks like protein");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jvm", "opencl"})
    void theSummarySaysWhatRanAndWhere(String device) throws IOException {
        String name = device.equals("jvm") ? "jvm" : Requirements.openCl().name();
        RandomSequences random = new RandomSequences(1, RandomSequences.DNA);
        List<String> sequences = List.of(random.next(40), random.next(40), random.next(40));
        Path file = folder.resolve("summary.json");
        Cli.run("align", "-q", write("q", sequences.subList(0, 2)), "-t", write("t", sequences), "--min-score", 80,
                "--algorithm", "lanes", "--device", device, "--summary", file).ok();

        JsonNode summary = new ObjectMapper().readTree(file.toFile());
        assertEquals(Version.NUMBER, summary.get("version").asText());
        assertEquals(name, summary.get("device").asText());
        assertEquals("[\"lanes\"]", summary.get("algorithms").toString());
        assertEquals(device.equals("opencl"), summary.get("openclLaunches").asLong() > 0);
        assertEquals("{\"queries\":2,\"targets\":3,\"pairs\":6,\"rows\":2}", summary.get("counts").toString());
        assertTrue(summary.get("seconds").isNumber());
    }
}
