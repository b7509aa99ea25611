package org.bitwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bitwave.job.Version;
import org.bitwave.testing.Cli;
import org.bitwave.testing.Jar;
import org.bitwave.testing.Outcome;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive and its launcher, unpacked under a path with a space in it and started through a link. */
class ArchiveIT {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Requirements.program("sh");
        Requirements.program("tar");
        Path parent = Files.createDirectory(folder.resolve("my tools"));
        String name = "bitwave-" + Version.NUMBER;
        Jar.run(new ProcessBuilder("tar", "-xzf", "target/" + name + ".tar.gz", "-C", parent.toString())).ok();
        home = parent.resolve(name);
        Files.createSymbolicLink(folder.resolve("bitwave"), home.resolve("bin/bitwave"));
    }

    private static ProcessBuilder launcher(String... arguments) {
        List<String> command = new ArrayList<>(List.of(folder.resolve("bitwave").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = Jar.withoutJvmVariables(new ProcessBuilder(command).directory(folder.toFile()));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("BITWAVE_CACHE", folder.resolve("my cache").toString());
        return builder;
    }

    @Test
    void itRunsTheExampleJobFromSavedClasses() throws IOException {
        assertEquals(new Outcome(0, Cli.run("run", "test-data/example-job.json").ok(), ""), Jar.run(launcher(
                "-Xlog:class+load:file=classes.txt", "run", home.resolve("test-data/example-job.json").toString())));
        String classes = Files.readString(folder.resolve("classes.txt"));
        Requirements.require(classes.contains("java.lang.Object source: shared"), "a JDK with class-data sharing");
        // Java 17 saves only the JDK's own classes for a jar whose path has a space, so any class will do.
        assertTrue(classes.contains("source: shared objects file (top)"));
    }

    @Test
    void itHoldsTheSchemaTheGalaxyToolAndThePipeline() {
        for (String file : List.of("schemas/job.schema.json", "tool.xml", "bitwave.jar", "nextflow/main.nf",
                "nextflow/nextflow.config", "nextflow/modules/bitwave/align/meta.yml", "LICENSE")) {
            assertTrue(Files.isRegularFile(home.resolve(file)), file);
        }
        ProcessBuilder fromPipeline = launcher().command(home.resolve("nextflow/bin/bitwave").toString(), "--version");
        assertEquals("bitwave " + Version.NUMBER + "\n", Jar.run(fromPipeline).ok());
    }

    @Test
    void jvmOptionsComeBeforeTheCommandOrInAVariable() {
        String flags = "-XX:+PrintCommandLineFlags";
        assertTrue(Jar.run(launcher(flags, "--version")).err().contains("MaxRAMPercentage=75"));
        ProcessBuilder builder = launcher("--version");
        builder.environment().put("BITWAVE_JAVA_OPTS", flags + " -Xmx64m");
        String chosen = Jar.run(builder).err();
        assertTrue(chosen.contains("MaxHeapSize=" + (64 << 20)));
        assertFalse(chosen.contains("MaxRAMPercentage"));
    }

    @Test
    void argumentsArriveAsTheyWereGivenEvenWithNoCache() {
        String[] call = {"search", "-p", "-Xa b", "-p", "* $(c) '", "-t", "/t", "--print-job"};
        ProcessBuilder builder = launcher(call);
        builder.environment().put("BITWAVE_CACHE", "/dev/null/cache");
        assertEquals(new Outcome(0, Cli.run(List.of(call)).ok(), ""), Jar.run(builder));
        Jar.run(launcher()).failed(2, "name a command");
    }
}
