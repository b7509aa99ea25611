package org.bitwave.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void anEarlierFileStaysUntilTheCommitAndLendsItsPermissions() throws IOException {
        Path path = Files.writeString(folder.resolve("out.tsv"), "earlier");
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-rw----"));
        try (OutputFile file = OutputFile.open(path)) {
            file.stream().write(new byte[1 << 20]);
        }
        assertEquals("earlier", Files.readString(path));
        assertEquals(List.of(path), listing());

        write(OutputFile.open(path), "later");
        assertEquals("later", Files.readString(path));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(path)));
        assertEquals(List.of(path), listing());
    }

    @Test
    void aNewFileHasTheUsualPermissions() throws IOException {
        write(OutputFile.open(folder.resolve("new")), "text");
        assertEquals(Files.getPosixFilePermissions(Files.createFile(folder.resolve("usual"))),
                Files.getPosixFilePermissions(folder.resolve("new")));
    }

    @Test
    void aLinkIsWrittenThroughEvenIfItDangles() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
        for (String text : List.of("first", "second")) {
            write(OutputFile.open(link), text);
            assertTrue(Files.isSymbolicLink(link));
            assertEquals(text, Files.readString(folder.resolve("real")));
        }
    }

    @Test
    void noOutputIsNamedIfAnotherCannotBeFinished() throws IOException {
        try (OutputFile good = OutputFile.open(folder.resolve("good"));
                OutputFile full = OutputFile.open(Path.of("/dev/full"))) {
            full.stream().write('x');
            String message = assertThrows(OutputException.class, () -> OutputFile.commitAll(good, null, full))
                    .getMessage();
            assertTrue(message.startsWith("cannot write /dev/full: "), message);
        }
        assertEquals(List.of(), listing());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"})
    void namesOfStandardOutputUseItsStream(String name) throws IOException {
        ByteArrayOutputStream standard = new ByteArrayOutputStream();
        write(OutputFile.open(Path.of(name), standard), "text");
        assertEquals("text", standard.toString(UTF_8));
    }

    @Test
    void aNamedPipeIsWrittenInPlace() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        write(OutputFile.open(pipe), "text");
        assertFalse(Files.isRegularFile(pipe));
        assertEquals("text", new String(reader.getInputStream().readAllBytes(), UTF_8));
    }

    @Test
    void aClosedPipeIsToldFromOtherFailures() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream standard = Channels.newOutputStream(pipe.sink())) {
            assertThrows(ClosedPipeException.class, () -> write(OutputFile.open(null, standard), "text"));
        }
    }

    @Test
    void compressedBytesDoNotDependOnTheSizesOfTheWrites() throws IOException {
        byte[] text = new byte[300_000];
        Random random = new Random(1);
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) "ACGT".charAt(random.nextInt(4));
        }
        for (int step : new int[] {1000, text.length}) {
            try (OutputFile file = OutputFile.open(folder.resolve(step + ".gz"))) {
                for (int at = 0; at < text.length; at += step) {
                    file.stream().write(text, at, step);
                    file.stream().flush();
                }
                file.commit();
            }
        }
        assertEquals(-1, Files.mismatch(folder.resolve("1000.gz"), folder.resolve("300000.gz")));
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("1000.gz")))) {
            assertArrayEquals(text, in.readAllBytes());
        }
    }

    @Test
    void aPathThatCannotBeWrittenIsRefusedAtOnceWithTheCause() throws IOException {
        assertRefused(folder, "it is a folder");
        assertRefused(folder.resolve("missing/out.tsv"), "its folder does not exist");
        assertRefused(Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")), "form a loop");
    }

    private static void assertRefused(Path path, String cause) {
        String message = assertThrows(OutputException.class, () -> OutputFile.open(path)).getMessage();
        assertTrue(message.startsWith("cannot write " + path + ": ") && message.contains(cause), message);
    }

    private static void write(OutputFile file, String text) throws IOException {
        try (file) {
            file.stream().write(text.getBytes(UTF_8));
            file.commit();
        }
    }

    private List<Path> listing() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
