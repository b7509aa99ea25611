package org.bitwave.job;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bitwave.testing.Cli;
import org.bitwave.testing.Outcome;
import org.bitwave.testing.RandomSequences;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A job that is split, run in parts and gathered must give the bytes of a single run. */
class PartsTest {
    private static final int RECORDS = 11;

    @TempDir
    Path folder;

    /** Names repeat, one record is empty, and the best hit of a pattern lies in a late target or in several. */
    @BeforeEach
    void writeInputs() throws IOException {
        RandomSequences random = new RandomSequences(7, RandomSequences.DNA);
        List<String> queries = new ArrayList<>();
        List<String> targets = new ArrayList<>();
        for (int i = 0; i < RECORDS; i++) {
            targets.add(i == 4 ? "" : random.next(40) + (i % 4 == 3 && i > 3 ? "TGTAATCTGTAATC" : "GATTACAGCTTACA"));
            queries.add(i % 3 == 1 ? random.next(25) : random.mutate(targets.get(i), 0.1));
        }
        Fasta.write(folder.resolve("q.fa"), queries, i -> "q" + i % 8);
        Fasta.write(folder.resolve("t.fa"), targets, i -> "t" + i % 6);
        Fasta.write(folder.resolve("p.fa"), List.of("GATTACAGATTACA", "CCCCCCCCCCCCCC", targets.get(5).substring(9, 25),
                "GATTACAGATTACA", "GGGGGGGGGGGGAA", "GATTACAGCTTACA"), i -> "p" + i % 2);
    }

    static Stream<String> calls() {
        return Stream.of("tsv", "sam", "paf", "bed", "pretty").flatMap(format -> Stream.of(
                "align -q q.fa -t t.fa --top 2 --strand both --min-score 24",
                "align -q q.fa -t t.fa --pairing zip",
                "distance -q q.fa --pairing self --max-distance 30",
                "search --patterns p.fa -t t.fa -k 1").map(call -> call + " --format " + format));
    }

    private Path job(String call) throws IOException {
        List<Object> arguments = Stream.of(call.split(" "))
                .<Object>map(word -> word.contains(".") ? folder.resolve(word) : word).toList();
        return Files.writeString(folder.resolve("job.json"), Cli.run(arguments, "--device", "jvm", "--print-job").ok());
    }

    private List<Path> runParts(Path job, int size, String suffix) {
        List<Path> parts = new ArrayList<>();
        for (String range : Cli.run("split", job, "--chunk-size", size).ok().lines().toList()) {
            Path part = folder.resolve("part" + parts.size() + suffix);
            Cli.run("run", job, "--records", range, "-o", part).ok();
            parts.add(part);
        }
        assertEquals((RECORDS + size - 1) / size, parts.size());
        return parts;
    }

    @ParameterizedTest
    @MethodSource("calls")
    void partsGatherIntoASingleRunsBytes(String call) throws IOException {
        Path job = job(call);
        String single = Cli.run("run", job).ok();
        assertTrue(single.lines().count() > 5, single);
        for (int size : new int[] {1, 4}) {
            assertEquals(single, Cli.run("gather", job, runParts(job, size, "")).ok());
        }
    }

    @Test
    void compressedPartsOfTextGatherIntoTheSameCompressedBytes() throws IOException {
        Files.writeString(folder.resolve("words.txt"), "one\ntwo\n\nfour\nfive\n".repeat(2) + "eleven");
        Path job = job("distance -q words.txt --pairing self --alphabet text -o all.tsv.gz");
        Cli.run("run", job, "-o", folder.resolve("single.gz")).ok();
        Cli.run("gather", job, runParts(job, 3, ".gz")).ok();
        assertArrayEquals(Files.readAllBytes(folder.resolve("single.gz")),
                Files.readAllBytes(folder.resolve("all.tsv.gz")));
    }

    @Test
    void theLastPartFindsATargetThatHasNoQuery() throws IOException {
        Path job = job("align -q p.fa -t t.fa --pairing zip");
        assertEquals("1-3\n4-\n", Cli.run("split", job, "--chunk-size", 3).ok());
        Cli.run("run", job, "--records", "4-").failed(1, "p.fa ran out after 6 records");
    }

    @Test
    void aSmallJobAndOneWithAReportRunWhole() throws IOException {
        Path job = job("align -q q.fa -t t.fa");
        assertEquals(new Outcome(0, "all\n", ""), Cli.run("split", job, "--chunk-size", RECORDS));
        Outcome withReport = Cli.run("split", job, "--chunk-size", 1, "--report", "r.html");
        assertEquals("all\n", withReport.ok());
        assertTrue(withReport.err().contains("report needs every row"));
    }

    @Test
    void aCommandThatCannotBeCutRunsWhole() throws IOException {
        Path job = job("bulk gcd -i numbers.txt");
        assertEquals("all\n", Cli.run("split", job, "--chunk-size", 1).ok());
        Cli.run("gather", job, "part").failed(2, "never cut into parts");
    }

    @Test
    void gatherLosesNothing() throws IOException {
        Path job = job("search --patterns p.fa -t t.fa --format sam");
        Path part = runParts(job, 6, "").get(0);
        Path output = folder.resolve("all.sam");
        Cli.run("gather", job, part, "-o", part).failed(2, "would overwrite an input");
        Cli.run("gather", job, part, folder.resolve("lost"), "-o", output).failed(1, "lost: no such file");
        Cli.run("gather", job, part, folder.resolve("q.fa"), "-o", output).failed(1, "q.fa: line 1 is not SAM");
        Cli.run("gather", job, "-o", output).failed(2, "--part FILE is missing");
        assertFalse(Files.exists(output));
    }
}
