package org.bitwave.sequence;

/** The data cannot be read or compared. The message names the place, the cause and the remedy. Exit status 1. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with a message fit for a user. */
    public InputException(String message) {
        super(message);
    }

    /** Makes one with a message fit for a user, and the fault behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Makes one about a line of a file, counted from 1. */
    public static InputException at(String file, long line, String problem) {
        return new InputException(file + ", line " + line + ": " + problem);
    }
}
