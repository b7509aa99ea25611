package org.bitwave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.bitwave.testing.Jar;
import org.bitwave.testing.Outcome;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. The time limit is there to catch a hang. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessIT {
    private static final Path EXAMPLE = Path.of("test-data/example-job.json").toAbsolutePath();

    @TempDir
    Path folder;

    private void writeRecords(String name, int count, String letters) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            for (int i = 0; i < count; i++) {
                out.write(">" + i + "\n" + letters + "\n");
            }
        }
    }

    @Test
    void aSmallJobLoadsNeitherDataBindingNorOpenClNorOtherCommands() throws IOException {
        Outcome outcome = Jar.run(Jar.process(folder, List.of("-Xlog:class+load:file=classes.txt"), "run", EXAMPLE));
        assertEquals("", outcome.err());
        assertFalse(outcome.rows().isEmpty());
        String classes = Files.readString(folder.resolve("classes.txt"));
        assertTrue(classes.contains("org.bitwave.job.AlignCommand"));
        for (String unwanted : List.of("jackson.databind", "OpenCLLoader", "jcommander.JCommander", "SearchCommand",
                "org.bitwave.bulk", "org.apache.commons")) {
            assertFalse(classes.contains(unwanted), unwanted);
        }
    }

    @Test
    void openClGivesTheSameBytesAndSaysNothing() {
        Requirements.openCl();
        assertEquals(new Outcome(0, Jar.run(folder, "run", EXAMPLE, "--device", "jvm").ok(), ""),
                Jar.run(folder, "run", EXAMPLE, "--device", "opencl", "--quiet"));
    }

    @Test
    void withNoDriverDevicesSaysWhatToInstallAndOnlyANamedDeviceFails() {
        Outcome devices = withNoDriver("devices");
        assertTrue(devices.ok().contains("No OpenCL: ") && devices.err().isEmpty(), devices.toString());
        withNoDriver("run", EXAMPLE, "--device", "opencl").failed(1, "--device opencl", "--device auto");
    }

    private Outcome withNoDriver(Object... arguments) {
        ProcessBuilder builder = Jar.process(folder, List.of(), arguments);
        builder.environment().put("OCL_ICD_VENDORS", folder.toString());
        builder.environment().remove("OCL_ICD_FILENAMES");
        return Jar.run(builder);
    }

    @Test
    void aJobCanComeOnStandardInputAndCannotOverwriteIt() throws IOException {
        writeRecords("q.fa", 2, "ACGT");
        Path job = Files.writeString(folder.resolve("job.json"),
                "{\"command\": \"distance\", \"query\": \"q.fa\", \"pairing\": \"self\"}");
        assertEquals(List.of("0\t1\t+\t0\t4\t4"),
                Jar.run(Jar.process(folder, List.of(), "run", "-").redirectInput(job.toFile())).rows());
        Jar.run(Jar.process(folder, List.of(), "run", job, "-q", "-", "-o", "q.fa")
                .redirectInput(folder.resolve("q.fa").toFile())).failed(2, "would overwrite an input");
    }

    @Test
    void millionsOfPairsOnManyThreadsFitInASmallHeap() throws IOException, InterruptedException {
        writeRecords("q.fa", 2_000_000, "ACGTTGCAACGTTGCAACGT");
        Process process = Jar.process(folder, List.of("-Xmx128m"), "distance", "-q", "q.fa", "-t", "q.fa",
                "--pairing", "zip", "--cigar", "--device", "jvm", "--threads", 64).redirectErrorStream(true).start();
        try (BufferedReader rows = process.inputReader(UTF_8)) {
            assertEquals(2_000_000, rows.lines().filter(row -> row.endsWith("\t20=")).count());
        }
        assertEquals(0, process.waitFor());
    }

    @Test
    void aFullHeapIsOneLineWithTheRemedy() throws IOException {
        writeRecords("t.fa", 40, "ACGT".repeat(250_000));
        Jar.run(Jar.process(folder, List.of("-Xmx24m"), "align", "-q", "t.fa", "-t", "t.fa", "-o", "out.tsv"))
                .failed(1, "heap", "-Xmx");
        assertEquals(List.of("t.fa"), List.of(folder.toFile().list()));
    }

    @Test
    void aReaderThatHasEnoughEndsTheRunQuietly() throws IOException, InterruptedException {
        writeRecords("q.fa", 100_000, "ACGTACGT");
        Process process = Jar.process(folder, List.of(), "distance", "-q", "q.fa", "--pairing", "self",
                "--device", "jvm").start();
        try (BufferedReader rows = process.inputReader(UTF_8)) {
            assertTrue(rows.readLine().startsWith("query\t"));
        }
        assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
        assertEquals(0, process.waitFor());
    }

    /** The job waits on a pipe that the test fills only once the line has been seen. */
    @Test
    void aTerminalShowsProgressAndIsLeftClean() throws IOException, InterruptedException {
        Requirements.require(System.getProperty("os.name").equals("Linux"), "the script of util-linux");
        Requirements.program("script");
        Jar.run(new ProcessBuilder("mkfifo", "q.fa").directory(folder.toFile())).ok();
        ProcessBuilder builder = Jar.process(folder, List.of(), "distance", "-q", "q.fa", "--pairing", "self",
                "-o", "out.tsv");
        String call = builder.command().stream().map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Process process = builder.command("script", "-qec", call, "/dev/null").start();
        InputStream terminal = process.getInputStream();
        assertEquals("\rworking, 0:", new String(terminal.readNBytes(12), UTF_8));
        writeRecords("q.fa", 2, "ACGT");
        String rest = new String(terminal.readAllBytes(), UTF_8);
        assertTrue(rest.matches("(?s).*\r +\r"), rest);
        assertEquals(0, process.waitFor());
    }
}
