package org.bitwave.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the built jar as users do. Only classes named *IT may use it, since they run after it is built. */
public final class Jar {
    private static final int PATIENCE_MINUTES = 5;

    private Jar() {}

    /** Runs one call in a folder. Arguments are as for {@link Cli#run}. */
    public static Outcome run(Path folder, Object... arguments) {
        return run(process(folder, List.of(), arguments));
    }

    /** Runs any process to its end. Unless it has been redirected, its standard input is empty. */
    public static Outcome run(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile("bitwave-out", null);
            Path err = Files.createTempFile("bitwave-err", null);
            Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
            try {
                process.getOutputStream().close();
                assertTrue(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), "it hangs: " + builder.command());
                return new Outcome(process.exitValue(), new String(Files.readAllBytes(out), UTF_8),
                        new String(Files.readAllBytes(err), UTF_8));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** A call that has not started, for a test that needs JVM options, an environment, standard input or a signal. */
    public static ProcessBuilder process(Path folder, List<String> jvmOptions, Object... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", Path.of("target/bitwave.jar").toAbsolutePath().toString()));
        command.addAll(Cli.words(arguments));
        return withoutJvmVariables(new ProcessBuilder(command).directory(folder.toFile()));
    }

    /** The JVM announces these variables on standard error. */
    public static ProcessBuilder withoutJvmVariables(ProcessBuilder builder) {
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }
}
