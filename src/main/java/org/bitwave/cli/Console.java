package org.bitwave.cli;

import java.io.PrintStream;
import org.bitwave.device.NativeStderr;
import org.bitwave.job.Observer;

/** Everything that goes to standard error: warnings, the progress line and the error that ends a run. */
final class Console implements Observer {
    private static final int LONGEST_MESSAGE = 2000;

    private final PrintStream err;
    private boolean quiet;
    private boolean debug;
    private boolean ended;
    private int charactersShown;
    private volatile ProgressLine progress;

    Console(PrintStream err) {
        this.err = err;
    }

    synchronized void configure(boolean beQuiet, boolean showTraces) {
        quiet = beQuiet;
        debug = showTraces;
    }

    /** Shows progress from now on, unless the run is quiet or standard error is no terminal. */
    synchronized void startProgress() {
        if (!quiet) {
            progress = new ProgressLine(this);
            progress.start();
        }
    }

    /** Removes the progress line for good. */
    synchronized void stopProgress() {
        if (progress != null) {
            progress.interrupt();
            progress = null;
            erase();
        }
    }

    @Override
    public void progress(double fraction, long done, String unit) {
        ProgressLine line = progress;
        if (line != null) {
            line.update(fraction, done, unit);
        }
    }

    /** Writes over the progress line. It needs no escape codes, so any terminal will do. */
    synchronized void show(String line) {
        if (progress != null) {
            print("\r" + line + " ".repeat(Math.max(0, charactersShown - line.length())));
            charactersShown = line.length();
        }
    }

    @Override
    public synchronized void warn(String message) {
        if (!quiet && !ended) {
            erase();
            print("bitwave: warning: " + printable(message) + System.lineSeparator());
        }
    }

    /** Reports the failure that ends the run. Only the first is reported, since any other follows from it. */
    synchronized void fail(String message, Throwable cause) {
        if (!ended) {
            ended = true;
            stopProgress();
            print("bitwave: " + printable(message) + System.lineSeparator());
            if (debug) {
                cause.printStackTrace(err);
            }
        }
    }

    private void erase() {
        if (charactersShown > 0) {
            print("\r" + " ".repeat(charactersShown) + "\r");
            charactersShown = 0;
        }
    }

    private void print(String text) {
        NativeStderr.printUnmuted(err, text);
    }

    /** One line, with nothing from a file or a name in it that a terminal would obey. */
    private static String printable(String message) {
        int half = LONGEST_MESSAGE / 2;
        char[] characters = (message.length() <= LONGEST_MESSAGE ? message
                : message.substring(0, half) + "..." + message.substring(message.length() - half)).toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = Character.isWhitespace(characters[i]) ? ' ' : '?';
            }
        }
        return new String(characters);
    }
}
