package org.bitwave.bulk;

/** One instance of a batch has no answer. The caller knows its file and place, and adds them to the message. */
public final class InstanceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int instance;

    /** Makes one for the instance of that number in the batch, with the cause and the remedy. */
    public InstanceException(int instance, String problem) {
        super(problem);
        this.instance = instance;
    }

    /** The instance's number in its batch, from 0. */
    public int instance() {
        return instance;
    }
}
