package org.bitwave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.bitwave.device.DeviceException;
import org.bitwave.io.write.ClosedPipeException;
import org.bitwave.io.write.OutputException;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.OptionException;

/** The program's entry, and the one place where a failure becomes a message and an exit status. */
public final class Main {
    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int WRONG_CALL = 2;

    private Main() {}

    /** Runs one call, and exits with its status. */
    public static void main(String[] arguments) {
        Preloader preloader = Preloader.start(List.of(arguments));
        Console console = new Console(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        // Without this, a thread that dies outside a block, as any may when memory runs out, leaves the rest waiting.
        Thread.setDefaultUncaughtExceptionHandler(new Thread.UncaughtExceptionHandler() {
            @Override
            public void uncaughtException(Thread thread, Throwable failure) {
                try {
                    report(failure, console);
                } finally {
                    System.exit(FAILED);
                }
            }
        });
        int status = run(arguments, new FileOutputStream(FileDescriptor.out), console);
        preloader.awaitDrivers();
        System.exit(status);
    }

    /** Runs one call with these streams for standard output and standard error, and returns its exit status. */
    public static int run(String[] arguments, OutputStream out, PrintStream err) {
        return run(arguments, out, new Console(err));
    }

    private static int run(String[] arguments, OutputStream out, Console console) {
        try {
            new Call(out, console).perform(List.of(arguments));
            return DONE;
        } catch (ClosedPipeException e) {
            return DONE;
        } catch (IOException | RuntimeException | Error e) {
            report(e, console);
            return e instanceof OptionException ? WRONG_CALL : FAILED;
        } finally {
            console.stopProgress();
        }
    }

    private static void report(Throwable failure, Console console) {
        console.fail(explain(failure), failure);
    }

    private static String explain(Throwable failure) {
        if (failure instanceof OptionException || failure instanceof InputException
                || failure instanceof OutputException || failure instanceof DeviceException) {
            return failure.getMessage();
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return explainMemory(String.valueOf(cause.getMessage()));
            }
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            return "reading or writing failed: " + failure.getMessage();
        }
        return "internal error (" + failure + "); run it again with --debug, and report what that prints";
    }

    private static String explainMemory(String detail) {
        if (detail.contains("native thread")) {
            return "the system would start no more threads; use fewer, with --threads";
        }
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory: a Java heap of " + megabytes + " MB is too small for this job; give it more, as in"
                + " 'java -Xmx" + (megabytes / 512 + 1) + "g -jar bitwave.jar', or split the input";
    }
}
