package org.bitwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bitwave.job.Commands;
import org.bitwave.job.Version;
import org.bitwave.testing.Cli;
import org.bitwave.testing.Outcome;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flags, help, messages and exit statuses. */
class CallTest {
    private static final String RECORDS = ">a\nACGT\n>b\nACGA\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeInput() throws IOException {
        Files.writeString(folder.resolve("q.fa"), RECORDS);
    }

    /** Each word that starts with ./ is a file in the test's folder. */
    private Outcome run(String call) {
        return Cli.run(Stream.of(call.split(" ")).filter(word -> !word.isEmpty())
                .map(word -> word.startsWith("./") ? folder.resolve(word.substring(2)) : word).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                         | name a command
            -q x align                                 | name a command before any option
            allign                                     | did you mean 'align'?
            frobnicate                                 | see 'bitwave --help'
            job.json                                   | bitwave run job.json
            bulk                                       | see 'bitwave bulk --help'
            bulk srot -i x                             | did you mean 'bulk sort'?
            bulk generate a.java b.java                | takes one file
            run                                        | needs a job file
            devices --all                              | has no option '--all'
            align -t x                                 | needs --query FILE
            align -q x                                 | needs --target FILE
            align -q x -t x --pairing self             | leave out --target
            align -q x -t x --min-scor 3               | did you mean '--min-score'?
            align -q x -t x --minScore=3               | did you mean '--min-score'?
            align -q x -t x -cigar                     | did you mean '--cigar'?
            align -q x -t x --out y                    | did you mean '--output'?
            align -q x -t x -z                         | see 'bitwave align --help'
            align -q x -t                              | -t needs a value
            align -q x -t x -o --quiet                 | -o needs a value
            align -q x y -t x                          | 'y' follows no option
            align -q x -q y -t x                       | takes one file
            align -q x -t x --mode locl                | did you mean 'local'?
            align -q x -t x --top many                 | must be a whole number
            align -q x -t x --threads 0                | from 1 to 4096
            align -q x -t x --mismatch -3              | --mismatch must be from 0
            align -q x -t x --device cuda              | auto, gpu, opencl or jvm, or a number
            align -q x -t x --cigar=yes                | true or false
            align -q x -t x --records 5-4              | FIRST-LAST
            align -q x -t x --alphabet text --format sam | holds only DNA
            align -q ./q.fa -t ./q.fa --matrix BLOSUM63 | neither a file nor a built-in
            align -q - -t -                            | can be read only once
            search -t x                                | needs --pattern SEQ
            """)
    void aWrongCallSaysWhatToDo(String call, String remedy) {
        assertEquals("", run(call).failed(2, remedy).out());
    }

    @Test
    void everySpellingOfAFlagIsTheSameJob() {
        assertEquals(run("search --pattern A,C --pattern @G --target t --max-errors 2 --hits all --print-job").ok(),
                run("search --print-job -p A,C --pattern=@G -t=t -k 1 -k2 --hits ALL").ok());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-o ./q.fa", "--summary ./link.fa", "--report ./hard.fa", "-o ./sub/../q.fa",
        "-o ./out --summary ./sub/../out", "-o ./out --report ./dangling", "--summary -"})
    void anOutputThatIsAnInputOrAnotherOutputIsRefused(String outputs) throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        Files.createSymbolicLink(folder.resolve("link.fa"), Path.of("q.fa"));
        Files.createSymbolicLink(folder.resolve("dangling"), Path.of("out"));
        Files.createLink(folder.resolve("hard.fa"), folder.resolve("q.fa"));
        run("distance -q ./q.fa --pairing self " + outputs)
                .failed(2, outputs.contains(".fa") ? "would overwrite an input" : "the same output");
        assertEquals(RECORDS, Files.readString(folder.resolve("q.fa")));
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void aJobCannotOverwriteItsOwnFile() throws IOException {
        Files.writeString(folder.resolve("j.json"), run("distance -q ./q.fa --pairing self --print-job").ok());
        run("run ./j.json -o ./j.json").failed(2, "the job file");
    }

    @Test
    void aFailedRunLeavesNoOutputAndKeepsTheEarlierOne() throws IOException {
        Files.writeString(folder.resolve("old"), "earlier");
        run("align -q ./q.fa -t ./absent.fa -o ./old --summary ./s --report ./r").failed(1, "absent.fa");
        run("align -q ./q.fa -t ./q.fa -o ./old --summary ./absent/s").failed(1, "absent/s");
        run("align -q ./q.fa -t ./q.fa -o ./old --device 99").failed(1, "--device 99", "bitwave devices");
        assertEquals("earlier", Files.readString(folder.resolve("old")));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }

    @Test
    void aMissingDeviceIsAnErrorEvenWithNoWork() {
        run("distance -q ./q.fa --pairing self --records 9- --device 99").failed(1, "--device 99");
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        assertFalse(run("align -q ./absent -t ./q.fa").failed(1).err().contains("\tat "));
        assertTrue(run("align -q ./absent -t ./q.fa --debug").err().contains("\tat org.bitwave"));
    }

    @Test
    void aMessageHoldsNoControlCharacters() {
        Cli.run("align", "-q", "a\nb\nc\u001b[2J", "--pairing", "self").failed(1, "a b c?[2J");
    }

    @Test
    void quietSilencesWarnings() throws IOException {
        Files.writeString(folder.resolve("gaps.fa"), ">a\nAC-GT\n>b\nACGT\n");
        Outcome loud = run("distance -q ./gaps.fa --pairing self");
        assertTrue(loud.err().startsWith("bitwave: warning: "), loud.err());
        assertEquals(new Outcome(0, loud.ok(), ""), run("distance -q ./gaps.fa --pairing self --quiet"));
    }

    @Test
    void helpListsEveryCommandAndFitsATerminal() {
        String overview = run("--help").ok();
        assertEquals(overview, run("help").ok());
        Stream<String> tools = Stream.of(Tool.values()).map(Tool::word);
        for (String name : Stream.concat(Commands.names().stream(), tools).toList()) {
            assertTrue(overview.contains("\n  " + name + " "), name);
            String help = run(name + " --help").ok();
            assertTrue(help.startsWith("Usage: bitwave " + name + " ") && help.contains("Examples:"), help);
            assertEquals(help, run("help " + name).ok());
            assertEquals(List.of(), (overview + help).lines()
                    .filter(line -> line.length() > 80 && !line.startsWith("  bitwave ")).toList());
        }
        assertEquals("bitwave " + Version.NUMBER + "\n", run("--version").ok());
    }

    @Test
    void devicesListsOpenClAndTheJvm() {
        String name = Requirements.openCl().name();
        List<String> lines = run("devices").rows();
        assertTrue(lines.stream().anyMatch(line -> line.matches("\\d+ .*") && line.contains(name)));
        assertTrue(lines.stream().anyMatch(line -> line.startsWith("jvm ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0    | 0          | 0  | 75 | working, 1:15 so far
            0.25 | 3000000    | 10 | 12 | 25%, 3.0M pairs, 300.0k a second, 0:28 left
            0    | 5          | 10 | 10 | 5 pairs, 0.5 a second, 0:10 so far
            0.01 | 5000000000 | 50 | 50 | 1%, 5.0G pairs, 100.0M a second, 1:22:30 left
            """)
    void theProgressLineGivesRateAndTimeLeft(double fraction, long done, double then, double now, String line) {
        assertEquals(line, ProgressLine.text(new ProgressLine.State(fraction, done, "pairs", then), now));
    }
}
