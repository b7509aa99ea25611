package org.bitwave.io.write;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** An output cannot be written. The message names it, the cause and the remedy. Exit status 1. */
public final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutputException(String output, String problem) {
        super("cannot write " + output + ": " + problem);
    }

    OutputException(String output, IOException cause, String remedy) {
        super("cannot write " + output + ": " + reason(cause) + "; " + remedy, cause);
    }

    /** The file system's exceptions have a path for a message, which may be that of a temporary file. */
    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        String reason = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
