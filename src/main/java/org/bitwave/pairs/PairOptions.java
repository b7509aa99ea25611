package org.bitwave.pairs;

import java.util.Objects;
import java.util.OptionalInt;
import org.bitwave.sequence.RunOptions;
import org.bitwave.sequence.Strands;

/**
 * The options that alignments and distances share.
 *
 * @param <T> the class that extends this one
 */
public abstract class PairOptions<T extends PairOptions<T>> extends RunOptions<T> {
    private Strands strands = Strands.FORWARD;
    private OptionalInt top = OptionalInt.empty();
    private boolean cigar;

    /** Starts from the defaults. */
    protected PairOptions() {}

    /** Returns the strands of each query that are tried. */
    public final Strands strands() {
        return strands;
    }

    /** Sets the strands to try. With both, each pair gets the better one, and forward on a tie. Default: forward. */
    public final T strands(Strands value) {
        strands = Objects.requireNonNull(value);
        return self();
    }

    /** Returns how many targets each query keeps, if not all. */
    public final OptionalInt top() {
        return top;
    }

    /** Keeps only each query's best targets, best first, with ties in target order. */
    public final T top(int value) {
        top = OptionalInt.of(inRange("--top", value, 1, Integer.MAX_VALUE));
        return self();
    }

    /** Returns whether alignments are traced. */
    public final boolean cigar() {
        return cigar;
    }

    /** Sets whether to find each pair's alignment as well as its value. Default: false. */
    public final T cigar(boolean value) {
        cigar = value;
        return self();
    }
}
