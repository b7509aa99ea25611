package org.bitwave.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.bitwave.testing.Jar;
import org.bitwave.testing.Outcome;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar with a full disk, a cut archive, a signal, a slow pipe or a small heap. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StressIT {
    private static final String EARLIER = "an earlier result\n";
    private static final String SITE = "GATTACAGGCTTACCGATAGCATG";
    private static final List<String> PAIRS = List.of("distance", "-q", "q.fa", "-t", "t.fa");
    private static final List<String> OUTPUTS = List.of("-o", "out.tsv", "--summary", "run.json");

    @TempDir
    Path folder;
    private final RandomSequences random = new RandomSequences(6, RandomSequences.DNA);

    @BeforeEach
    void writeInputsAndAnEarlierOutput() throws IOException {
        Files.writeString(folder.resolve("q.fa"), records(20_000));
        Files.writeString(folder.resolve("t.fa"), records(1));
        Files.writeString(folder.resolve("out.tsv"), EARLIER);
    }

    private String records(int count) {
        StringBuilder fasta = new StringBuilder();
        for (int i = 0; i < count; i++) {
            fasta.append(">r").append(i).append('\n').append(random.next(40)).append('\n');
        }
        return fasta.toString();
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private void assertNothingChanged() throws IOException {
        assertEquals(Set.of("q.fa", "t.fa", "out.tsv"),
                files().stream().map(file -> file.getFileName().toString()).collect(Collectors.toSet()));
        assertEquals(EARLIER, Files.readString(folder.resolve("out.tsv")));
    }

    /** Runs a script in which "$@" is the call. */
    private Outcome inShell(String script, List<String> jvmOptions, Object... arguments) {
        Requirements.program("bash");
        ProcessBuilder builder = Jar.process(folder, jvmOptions, arguments);
        builder.command().addAll(0, List.of("bash", "-c", script, "bash"));
        return Jar.run(builder);
    }

    @Test
    void aDiskThatFillsKeepsTheEarlierOutput() throws IOException {
        inShell("ulimit -f 100; exec \"$@\"", List.of(), PAIRS, OUTPUTS).failed(1, "out.tsv");
        assertNothingChanged();
    }

    @Test
    void aFullStandardOutputIsAFailure() throws IOException {
        Requirements.require(Files.exists(Path.of("/dev/full")), "/dev/full");
        inShell("exec \"$@\" > /dev/full", List.of(), PAIRS, "--summary", "run.json").failed(1, "standard output");
        assertNothingChanged();
    }

    @Test
    void gzipWithoutItsLastTenBytesLeavesNoOutput() throws IOException {
        byte[] whole = gzip(records(100_000));
        Files.write(folder.resolve("q.fa"), Arrays.copyOf(whole, whole.length - 10));
        Jar.run(folder, PAIRS, OUTPUTS).failed(1, "q.fa", "truncated");
        assertNothingChanged();
    }

    @Test
    void joinedGzipThroughASlowPipeAndCrlfGiveThePlainFilesRows() throws IOException {
        String first = records(2);
        String second = records(3);
        Files.writeString(folder.resolve("q.fa"), first + second);
        Files.write(folder.resolve("1.gz"), gzip(first));
        Files.write(folder.resolve("2.gz"), gzip(second.strip().replace("\n", "\r\n")));
        List<String> rows = Jar.run(folder, PAIRS).rows();
        assertEquals(5, rows.size());
        assertEquals(rows, inShell("(cat 1.gz; sleep 1; cat 2.gz) | \"$@\" -t <(cat t.fa)", List.of(),
                "distance", "-q", "-").rows());
    }

    @ParameterizedTest
    @ValueSource(strings = {"jvm", "opencl"})
    void sigtermInMidRunLeavesNothingBehind(String device) throws IOException, InterruptedException {
        Requirements.program("bash");
        if (device.equals("opencl")) {
            Requirements.openCl();
        }
        Process process = Jar.process(folder, List.of(), "distance", "-q", "-", "-t", "t.fa", "--device", device,
                OUTPUTS).start();
        try {
            // The input stays open, so the run cannot end by itself.
            byte[] queries = Files.readAllBytes(folder.resolve("q.fa"));
            while (files().stream().noneMatch(StressIT::isPartlyWritten)) {
                process.getOutputStream().write(queries);
            }
            Jar.run(new ProcessBuilder("bash", "-c", "kill -TERM " + process.pid())).ok();
            assertEquals(128 + 15, process.waitFor());
            assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
        } finally {
            process.destroyForcibly();
        }
        assertNothingChanged();
    }

    private static boolean isPartlyWritten(Path file) {
        return file.toString().endsWith(".part") && file.toFile().length() > 0;
    }

    @Test
    void heldTargetsPastTheHeapAreRefusedByName() throws IOException {
        Files.writeString(folder.resolve("t.fa"), ">big\n" + random.next(1000).repeat(40_000));
        Jar.run(Jar.process(folder, List.of("-Xmx32m"), PAIRS, OUTPUTS)).failed(1, "t.fa", "-Xmx");
        assertNothingChanged();
    }

    @Test
    void searchStreamsOneLineLargerThanTheHeap() {
        String script = "(echo '>long'; head -c 100000000 /dev/zero | tr '\\0' A; echo " + SITE + ") | \"$@\"";
        assertEquals(List.of(String.join("\t", SITE, "long", "+", "0", "100000000", "100000024", SITE, "24=")),
                inShell(script, List.of("-Xmx48m"), "search", "-p", SITE, "-t", "-", "--device", "jvm").rows());
    }

    @Test
    void aLongSliceIsTracedInASmallHeap() throws IOException {
        String target = random.next(1_000_000);
        Files.writeString(folder.resolve("t.fa"), ">t\n" + target);
        Files.writeString(folder.resolve("q.fa"), ">q\n" + target.substring(400_000, 460_000));
        assertEquals(List.of("q\tt\t+\t0\t60000\t1000000\t0\t60000\t400000\t460000\t1.0000\t60000="),
                Jar.run(Jar.process(folder, List.of("-Xmx256m"), PAIRS, "--mode", "infix", "--cigar")).rows());
    }

    @Test
    void noLongRecordIsLostBetweenBatches() throws IOException {
        StringBuilder fasta = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            int start = i * 274_994;
            fasta.append(">t" + i + "\n" + random.next(start) + SITE + random.next(1_099_976 - start) + "\n");
            expected.add(String.join("\t", SITE, "t" + i, "+", "0", "" + start, "" + (start + 24), SITE, "24="));
        }
        Files.writeString(folder.resolve("t.fa"), fasta);
        assertEquals(expected, Jar.run(folder, "search", "-p", SITE, "-t", "t.fa").rows());
    }
}
