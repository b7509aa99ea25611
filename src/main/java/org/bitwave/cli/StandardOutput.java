package org.bitwave.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output for a job's results. Once they appear on a terminal, the progress line would only garble them. */
final class StandardOutput extends FilterOutputStream {
    private final Console console;
    private boolean begun;

    StandardOutput(OutputStream out, Console console) {
        super(out);
        this.console = console;
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        if (!begun && Terminals.isTerminal(Terminals.STANDARD_OUTPUT)) {
            console.stopProgress();
        }
        begun = true;
        out.write(bytes, from, length);
    }
}
