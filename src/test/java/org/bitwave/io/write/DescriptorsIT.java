package org.bitwave.io.write;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bitwave.testing.Jar;
import org.bitwave.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class DescriptorsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {
        "{ echo before; \"$@\" -o /dev/stdout; echo after; } > log",
        "echo before > log; \"$@\" -o /dev/stdout >> log; echo after >> log",
        "echo before > log; \"$@\" -o /dev/fd/3 3>> log; echo after >> log"})
    void aFileBehindADescriptorKeepsWhatOthersWriteToIt(String script) throws IOException {
        inShell(script).ok();
        assertEquals("before\nb\t0\t4\ta\t1\t+\nafter\n", Files.readString(folder.resolve("log")));
    }

    @Test
    void aDescriptorThatIsOnlyReadIsRefused() throws IOException {
        inShell("echo before > log; \"$@\" -o /dev/fd/3 3< log").failed(1, "/dev/fd/3", "not open for writing");
        assertEquals("before\n", Files.readString(folder.resolve("log")));
    }

    /** Runs a script in which "$@" is a call that writes one row. */
    private Outcome inShell(String script) throws IOException {
        Files.writeString(folder.resolve("in.fa"), ">a\nACGT\n>b\nACGA\n");
        ProcessBuilder call = Jar.process(folder, List.of(), "distance", "-q", "in.fa", "--pairing", "self", "--format",
                "bed");
        call.command().addAll(0, List.of("sh", "-ec", script, "sh"));
        return Jar.run(call);
    }
}
