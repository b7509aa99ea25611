package org.bitwave.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether a standard stream is a terminal, which Java itself can say only of input and output together. */
final class Terminals {
    static final int STANDARD_OUTPUT = 1;
    static final int STANDARD_ERROR = 2;
    private static final int FILE_TYPE = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private Terminals() {}

    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17 to 21, and from 25.
    static boolean isTerminal(int descriptor) {
        Path stream = Path.of("/dev/fd/" + descriptor);
        try {
            return ((Integer) Files.getAttribute(stream, "unix:mode") & FILE_TYPE) == CHARACTER_DEVICE
                    && !Files.getAttribute(stream, "unix:rdev").equals(
                            Files.getAttribute(Path.of("/dev/null"), "unix:rdev"));
        } catch (UnsupportedOperationException e) {
            return System.console() != null;
        } catch (IOException e) {
            return false;
        }
    }
}
