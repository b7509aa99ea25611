package org.bitwave.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.bitwave.testing.Cli;
import org.bitwave.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** parse and the bulk commands, as a user calls them. */
class BulkCommandsTest {
    @TempDir
    Path folder;

    private Path text(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private Path npy(String type, String shape, byte[] data) throws IOException {
        String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': " + shape + ", }\n";
        String content = "\223NUMPY\1\0" + (char) header.length() + "\0" + header + new String(data, ISO_8859_1);
        return Files.writeString(folder.resolve("a.npy"), content, ISO_8859_1);
    }

    private static Outcome bulk(String command, Object... arguments) {
        return Cli.run("bulk", command, "--device", "jvm", List.of(arguments));
    }

    @Test
    void screensTheExampleRecords() {
        assertEquals(List.of("target\taccepted", "gnra_tetraloop\ttrue", "uncg_tetraloop\ttrue", "wobble_pair\ttrue",
                "loop_too_short\tfalse", "no_stem\tfalse"),
                Cli.run("parse", "--grammar", "test-data/hairpin.cfg", "-t", "test-data/hairpins.fa").ok()
                        .lines().toList());
    }

    @Test
    void keepsRecordsInOrderOverManyBatches() throws IOException {
        Path lines = Files.write(folder.resolve("t.txt"),
                IntStream.range(0, 40_000).mapToObj(i -> "a".repeat(i % 7)).toList());
        assertEquals(IntStream.range(0, 40_000).mapToObj(i -> (i + 1) + "\t" + (i % 7 % 2 == 0)).toList(),
                Cli.run("parse", "-g", text("even.cfg", "S -> 'a' 'a' S |"), "--alphabet", "text", "-t", lines).rows());
    }

    @Test
    void readsIntegersAsPeopleWriteThem() throws IOException {
        Path pairs = text("pairs.txt", "# a, b\r\n12 18\r\n\r\n0xFF,\t-0X33 # hex\r\n  0\t0\r\n\"+007\";\"21\";\r\n");
        assertEquals("6\n51\n0\n7\n", bulk("gcd", "-i", pairs).ok());
        assertEquals("445\n", bulk("modpow", "-i", text("powers.txt", "4 13 497")).ok());
        assertEquals("", bulk("gcd", "-i", text("empty.txt", "")).ok());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"gcd|4|1 value", "gcd|1 2 3|3 values", "gcd|1.5 2|1.5", "gcd|ff 2|read 'ff'",
        "gcd|0x 2|read '0x'", "gcd|1.2E+17,2|1.2E+17", "gcd|#N/A,2|#N/A", "modpow|2 3 8|even"})
    void namesTheFirstBadLine(String command, String line, String cause) throws IOException {
        String good = command.equals("gcd") ? "3 5\n" : "3 5 7\n";
        Path input = text("bad.txt", good.repeat(5000) + line + "\n" + good.repeat(5000) + "x\n");
        bulk(command, "-i", input, "-o", folder.resolve("out.txt")).failed(1, "bad.txt, line 5001: ", cause);
        assertFalse(Files.exists(folder.resolve("out.txt")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"sort|3,1,2/9,-8,7|1,2,3/-8,7,9", "sort|3/1/2|1/2/3",
        "sort|a;b;c/NaN;1;-Inf/;;/2;\"1e3\";.5|-inf,1.0,nan/0.5,2.0,1000.0", "summed-area|1 2/3\t4|1,3/4,10",
        "summed-area|1/2.5|1.0/3.5", "shortest-paths|0,1,inf/inf,0,-2/inf,inf,5|0.0,1.0,-1.0/inf,0.0,-2.0/inf,inf,0.0",
        "eigenvalues|0,-1/1,0|0.0-1.0j/0.0+1.0j", "eigenvalues|7|7.0+0.0j"})
    void answersCsvWithCsv(String command, String input, String expected) throws IOException {
        for (Charset encoding : List.of(UTF_8, UTF_16)) {
            Path file = Files.writeString(folder.resolve("in.csv"), input.replace("/", "\r\n"), encoding);
            assertEquals(expected.replace('/', '\n') + "\n", bulk(command, "-i", file).ok());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"sort|1,2/3|line 2: it has 1", "sort|1,,2|value 2 is missing",
        "sort|1,5;2,5|read '1,5'", "sort|\"1,234\",5|read '1,234'", "sort|a,b|no numbers", "sort|1,1e999|float64",
        "sort|1,99999999999999999999|int64", "eigenvalues|1,2,3/4,5,6|shape is (2, 3)",
        "shortest-paths|0,1/-2,0|graph 0 (counted from 0): node 0", "shortest-paths|0,9007199254740993/1,0|exact sums",
        "summed-area|9223372036854775807/1|row 1 (counted from 0)"})
    void refusesATableThatHasNoAnswer(String command, String input, String cause) throws IOException {
        bulk(command, "-i", text("in.csv", input.replace('/', '\n'))).failed(1, "in.csv", cause);
    }

    @Test
    void addsAndPermutesFromJobFiles() throws IOException {
        text("b.csv", "1,2,3\n4,5,6\n");
        npy("|u1", "(2, 3)", new byte[] {-1, 0, 1, 2, 3, 4});
        text("p.txt", "2\n0\n1\n");
        Cli.run("run", text("add.json", "{\"command\": \"bulk add\", \"input\": [\"a.npy\", \"b.csv\"], "
                + "\"output\": \"sums.npy.gz\", \"summary\": \"summary.json\"}")).ok();
        assertTrue(Files.readString(folder.resolve("summary.json")).contains("bit-sliced-adder"));
        Cli.run("run", text("permute.json", "{\"command\": \"bulk permute\", \"input\": \"sums.npy.gz\", "
                + "\"permutation\": \"p.txt\", \"output\": \"moved.tsv\"}")).ok();
        assertEquals("2\t4\t256\n8\t10\t6\n", Files.readString(folder.resolve("moved.tsv")));
    }

    @Test
    void refusesInputsThatDoNotGoTogether() throws IOException {
        Path row = text("row.csv", "5,6,7");
        bulk("add", "-i", row).failed(2, "two inputs");
        bulk("add", "-i", row, "-i", text("b.csv", "1,2")).failed(1, "b.csv: its shape is (1, 2)");
        bulk("add", "-i", row, "-i", text("b.csv", "1,-2,3")).failed(1, "element 1", "b.csv is negative");
        bulk("add", "-i", row, "-i", text("b.csv", "1,2.5,3")).failed(1, "float64");
        bulk("add", "-i", row, "-i", text("b.csv", "1,2," + Long.MAX_VALUE)).failed(1, "element 2", "int64");
        bulk("permute", "-i", row, "--permutation", text("p.csv", "1,2,3")).failed(1, "p.csv, element 2", "0 to 2");
        bulk("permute", "-i", row, "--permutation", text("p.csv", "1,0")).failed(1, "p.csv", "(3,)");
    }

    @Test
    void refusesAnArrayFileThatItCannotUse() throws IOException {
        Path out = folder.resolve("out.npy");
        bulk("sort", "-i", npy("<i2", "(3,)", new byte[5]), "-o", out).failed(1, "a.npy", "truncated");
        bulk("sort", "-i", npy("<i2", "(3,)", new byte[7]), "-o", out).failed(1, "more data follows");
        bulk("sort", "-i", npy("<i2", "()", new byte[2]), "-o", out).failed(1, "shape is ()");
        bulk("sort", "-i", npy("<c8", "(1,)", new byte[8]), "-o", out).failed(1, "complex64");
        bulk("sort", "-i", npy("|O", "(1,)", new byte[8]), "-o", out).failed(1, "dtype is '|O'");
        bulk("sort", "-i", npy("|i1", "(99999999999999999999,)", new byte[1]), "-o", out).failed(1, "damaged");
        assertFalse(Files.exists(out));
        Path cube = npy("|i1", "(1, 1, 1)", new byte[1]);
        bulk("sort", "-i", cube).failed(2, "--output");
        bulk("sort", "-i", cube, "-o", folder.resolve("out.csv")).failed(2, "two dimensions");
    }

    @Test
    void generatesAKernelWithItsWarnings() throws IOException {
        Path source = text("Count.java",
                "class Count {\n static void f(int[] a, int[] bins) {\n  bins[a[0]]++;\n }\n}");
        Outcome outcome = Cli.run("bulk", "generate", source);
        assertTrue(outcome.ok().contains("public final class CountKernel extends Kernel"));
        assertTrue(outcome.err().contains("Count.java, line 3: a subscript depends on the data"), outcome.err());
        Cli.run("bulk", "generate", source, "--device", "gpu").failed(2, "runs no kernel");
    }
}
