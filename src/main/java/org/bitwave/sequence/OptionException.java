package org.bitwave.sequence;

/** An option is out of range, or does not go with the others or with the alphabet. Exit status 2. */
public final class OptionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Makes one with a message that names the option as the command line does, the cause and the remedy. */
    public OptionException(String message) {
        super(message);
    }
}
