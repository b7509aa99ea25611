package org.bitwave.bulk.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bitwave.bulk.generate.KernelGenerator.Style;
import org.bitwave.sequence.InputException;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelGeneratorTest {
    @TempDir
    Path folder;

    private static String awkward() throws IOException {
        try (InputStream source = KernelGeneratorTest.class.getResourceAsStream("Awkward.java")) {
            return new String(source.readAllBytes(), UTF_8);
        }
    }

    /** The statements are on line 3, and the other members on line 5. */
    private static KernelGenerator.Result generate(String statements, String members) {
        return KernelGenerator.generate("R.java",
                "class R {\nstatic void f(int[] a, float[][] m, int n) {\n" + statements
                + "\n}\n" + members + "}", "f", Style.PLAIN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sort/BitonicSort", "paths/FloydWarshall", "modpow/Montgomery"})
    void theProductsKernelsAreCurrent(String routine) throws IOException {
        String path = "src/main/java/org/bitwave/bulk/" + routine;
        KernelGenerator.Result kernel =
                KernelGenerator.generate(path, Files.readString(Path.of(path + ".java")), null, Style.LANES);
        assertEquals(kernel.source().lines().toList(), Files.readAllLines(Path.of(path + "Kernel.java")),
                "run: bitwave bulk generate " + path + ".java --style lanes -o " + path + "Kernel.java");
        assertEquals(List.of(), kernel.warnings());
    }

    @Test
    void aKernelOfEitherStyleDoesWhatItsRoutineDoes() throws IOException, InterruptedException {
        Requirements.openCl();
        GeneratedRun.compile(folder, "Plain", awkward(), Style.PLAIN);
        GeneratedRun.compile(folder, "Lanes", awkward(), Style.LANES);
        // Aparapi wants kernels on the class path. With -Xint, Java needs no signal that the driver takes over.
        Process process = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xint",
                "-cp", folder + File.pathSeparator + System.getProperty("java.class.path"),
                GeneratedRun.class.getName(),
                "Plain", "Lanes").redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {"a[a[0]] = 1; # 3", "int i = a[0] + 1, j = i; m[0][j] = 1; # 3",
        "int i = 0; if (a[0] > 0) i = 1; a[i] = 0; # 3", "int i = 0; while (a[1] > i) i++; a[i] = 0; # 3",
        "clear(a, a[0]); # 5", "a[first(a)] = 0; # 3", "a[twice(a[0])] = 0; # 3", "clear(a, twice(n)); # 0",
        "for (int i = 1; i < n; i++) { if (a[i] < 0) continue; a[i - 1] = twice(a[i]); a[twice(i)] = 0; } # 0",
        "if (a[0] > 0) for (int i = 0; i < a.length; i++) a[i] = 0; # 0"})
    void warnsOnlyWhereASubscriptDependsOnTheData(String statements, int line) {
        List<String> warnings = generate(statements, "static void clear(int[] b, int i) { b[i] = 0; } static int "
                + "first(int[] b) { return b[0]; } static int twice(int x) { return 2 * x; }").warnings();
        assertEquals(line == 0 ? List.of() : List.of("R.java, line " + line + ": a subscript depends on the data"),
                warnings.stream().map(warning -> warning.replaceAll(", so .*", "")).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {"while (n > 0) { break; } # break", "switch (n) { default: } # switch",
        "for (int x : a) { } # for-each", "f(a, m, n - 1); # recursion", "throw new Error(); # throw",
        "String s = null; # String", "System.out.println(n); # System.out.println", "int[] b = a; # second name",
        "int[] b = new int[a[0]]; # size must be known", "a[n++] += n; # inside this expression",
        "while (n-- > 0) { } # inside this expression", "m[0][0] %= 2; # floating-point",
        "count = 1; # count is no local",
        "SHARED[0] = 1; # only read", "m[0] = m[1]; # take a part", "var x = 1; # name the type",
        "if (n > 0 ? a[0] > 0 : a[1] > 0) n = 1; # as a condition", "n = Math.floorMod(n, 3); # Math.floorMod",
        "int x = ; # not valid Java"})
    void refusesWithTheLine(String statements, String cause) {
        String message = assertThrows(InputException.class,
                () -> generate(statements, "static int count; static final int[] SHARED = {1};")).getMessage();
        assertTrue(message.startsWith("R.java, line 3: ") && message.contains(cause), message);
    }

    @Test
    void refusesWhatWouldNotCompile() {
        String message = assertThrows(InputException.class, () -> generate("a[0] = m[0][0];", "")).getMessage();
        assertTrue(message.contains("does not compile"), message);
    }

    @Test
    void findsTheRoutineOrAsksForIt() {
        String two = "class R { static int sum(int[] a) { return a[0] + a[1]; } static void g(int[] a) { BODY } }";
        assertTrue(KernelGenerator.generate("R.java", two.replace("BODY", "a[0] = sum(a);"), null, Style.PLAIN).source()
                .contains("Runs {@code R.g}"));
        assertTrue(KernelGenerator.generate("R.java", two.replace("BODY", ""), "sum", Style.PLAIN).source()
                .contains("public int[] results()"));
        assertEquals("R.java has several routines; choose with --method from sum, g", assertThrows(InputException.class,
                () -> KernelGenerator.generate("R.java", two.replace("BODY", ""), null, Style.PLAIN)).getMessage());
    }
}
