package org.bitwave.stress;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.GZIPOutputStream;
import org.bitwave.testing.Cli;
import org.bitwave.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A damaged file gives a whole table or a clean error that names it: never a stack trace, a hang or a partial output.
 * Set -Dbitwave.mutations for a longer search.
 */
class MutatedFilesTest {
    private static final int MUTATIONS = Integer.getInteger("bitwave.mutations", 100);
    private static final Duration HANG = Duration.ofMinutes(2);
    private static final String FASTA = ">one first\nACGTTGCAAC\nGGATTACA\n>two\n>three\nacgtnnacgu\n>four\nTTGACCA\n";
    private static final String FASTQ =
            "@one\nACGTTGCA\n+\n@III+II#\n@two x\nGATT\nACA\n+two x\nIIII\n>>>\n@3\n\n+\n\n";

    @TempDir
    Path folder;
    private Path file;
    private Path target;

    @BeforeEach
    void makeTarget() throws IOException {
        file = folder.resolve("damaged");
        target = Files.writeString(folder.resolve("target.fa"), ">target\nTTACGTTGCAGGATTACACC\n");
    }

    @Test
    void fastaGivesARowForEveryHeader() throws IOException {
        checkRows(FASTA.getBytes(UTF_8), (content, rows) -> {
            long headers = new String(content, ISO_8859_1).lines().filter(line -> line.startsWith(">")).count();
            assertTrue(rows.size() >= headers, rows + " for " + headers + " headers");
        }, "distance", "-q", file, "-t", target, "--cigar");
    }

    @Test
    void fastaAsAStreamedTargetInUtf16() throws IOException {
        check(FASTA.getBytes(UTF_16), "search", "-p", "GATTACA", "-k", 1, "-t", file, "--alphabet", "dna");
    }

    @Test
    void fastqKeepsAQualityForEveryLetter() throws IOException {
        checkRows(FASTQ.getBytes(UTF_8), (content, rows) -> rows.stream().filter(row -> !row.startsWith("@"))
                .map(row -> row.split("\t", -1)).forEach(sam -> assertEquals(sam[9].length(),
                        sam[10].equals("*") ? sam[9].length() : sam[10].length())),
                "align", "-q", file, "-t", target, "--alphabet", "dna", "--format", "sam");
    }

    @Test
    void gzipGivesAllOfItsRecordsOrNone() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(FASTQ.getBytes(UTF_8));
        }
        checkRows(bytes.toByteArray(), (content, rows) -> assertTrue(rows.size() % 3 == 0, rows.toString()),
                "distance", "-q", file, "-t", target);
    }

    @Test
    void patternTable() throws IOException {
        check("Primers\nname,sequence,note\nf1,5'-ACG TTG-3',\"a, b\"\n\"r 1\",GGATTRCA,\n".getBytes(UTF_8),
                "search", "--patterns", file, "-t", target);
    }

    @Test
    void patternsOneALine() throws IOException {
        check("ACGTTG\nGGA TTA CA\n# a note\nTGCAGG\n".getBytes(UTF_8),
                "search", "--patterns", file, "-t", target);
    }

    @Test
    void matrix() throws IOException {
        String matrix = "# scores\n   A  C  G  T\nA  5 -4 -1 -4\nC -4  5 -4 -1\nG -1 -4  5 -4\nT -4 -1 -4  5\n";
        check(matrix.getBytes(UTF_8), "align", "-q", target, "-t", target, "--matrix", file, "--cigar");
    }

    @Test
    void jobFile() throws IOException {
        String job = """
                {
                  "command": "align",
                  "query": "target.fa",
                  "target": "target.fa",
                  "strand": "both",
                  "gapOpen": 7,
                  "top": 3,
                  "minScore": 10,
                  "cigar": true
                }
                """;
        check(job.getBytes(UTF_8), "run", file);
    }

    private void check(byte[] valid, Object... call) throws IOException {
        checkRows(valid, (content, rows) -> {}, call);
    }

    private void checkRows(byte[] valid, BiConsumer<byte[], List<String>> property, Object... call) throws IOException {
        assertTrue(run(valid, property, call), "the undamaged file must be read");
        int refused = 0;
        for (int seed = 0; seed < MUTATIONS; seed++) {
            byte[] damaged = new Mutator(31L * seed * valid.length + seed).mutate(valid);
            try {
                refused += run(damaged, property, call) ? 0 : 1;
            } catch (AssertionError e) {
                throw new AssertionError("mutation " + seed + ": " + e.getMessage(), e);
            }
        }
        assertTrue(refused > 0, "no damage was noticed");
    }

    private boolean run(byte[] content, BiConsumer<byte[], List<String>> property, Object... call) throws IOException {
        Path output = folder.resolve("output");
        Files.deleteIfExists(output);
        Files.write(file, content);
        Outcome outcome = assertTimeoutPreemptively(HANG,
                () -> Cli.run(List.of(call), "--device", "jvm", "--threads", 1, "--quiet", "-o", output));
        if (outcome.status() != 0) {
            // A job file names other files, and an error may be about one of those.
            outcome.failed(outcome.status() == 2 ? 2 : 1, call[0].equals("run") ? "bitwave: " : file.toString());
            assertFalse(outcome.err().contains("Exception") || Files.exists(output), outcome.err());
            assertTrue(outcome.err().chars().noneMatch(c -> c < ' ' && c != '\n'), outcome.err());
            return false;
        }
        assertEquals("", outcome.err());
        List<String> lines = Files.readAllLines(output);
        if (!lines.get(0).startsWith("@")) {
            int columns = lines.get(0).split("\t", -1).length;
            lines.forEach(line -> assertEquals(columns, line.split("\t", -1).length, line));
        }
        property.accept(content, lines.subList(1, lines.size()));
        return true;
    }
}
