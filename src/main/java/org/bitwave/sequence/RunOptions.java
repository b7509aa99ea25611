package org.bitwave.sequence;

import java.util.Objects;

/**
 * The options that every kind of comparison has. Each setter returns the same object, so that calls chain.
 *
 * @param <T> the class that extends this one
 */
public abstract class RunOptions<T extends RunOptions<T>> {
    private String device = "auto";
    private int threads = Runtime.getRuntime().availableProcessors();
    private Alphabet alphabet = Alphabet.AUTO;

    /** Starts from the defaults. */
    protected RunOptions() {}

    /** Returns this object as its own class. */
    protected abstract T self();

    /** Returns where to run. */
    public final String device() {
        return device;
    }

    /** Sets where to run: {@code auto} (the default), {@code gpu}, {@code opencl}, {@code jvm} or a device number. */
    public final T device(String value) {
        device = Objects.requireNonNull(value);
        return self();
    }

    /** Returns the most cores to use. */
    public final int threads() {
        return threads;
    }

    /** Sets the most cores to use. The default is all that this process has. */
    public final T threads(int value) {
        threads = inRange("--threads", value, 1, 4096);
        return self();
    }

    /** Returns what the letters stand for. */
    public final Alphabet alphabet() {
        return alphabet;
    }

    /** Sets what the letters stand for. The default is to tell from the sequences. */
    public final T alphabet(Alphabet value) {
        alphabet = Objects.requireNonNull(value);
        return self();
    }

    /** Returns the value if it lies between the bounds, both included, and throws {@link OptionException} if not. */
    protected static int inRange(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new OptionException(option + " must be " + (most == Integer.MAX_VALUE ? "at least " + least
                    : "from " + least + " to " + most) + ", not " + value);
        }
        return value;
    }
}
