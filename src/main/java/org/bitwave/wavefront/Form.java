package org.bitwave.wavefront;

import org.bitwave.device.Engine;

/** The kernels of one form of wavefront, edit or gap-affine, and what they can hold. */
public interface Form {
    /** The costs. */
    Penalties penalties();

    /** Gives each task to a work-group, which fills in its answers. */
    void solve(Tasks tasks, Engine engine);

    /** Fills in a sweep's wavefronts. */
    void advance(Sweep sweep, Engine engine);

    /** The rows that a sweep holds for each end. */
    int sweepRows();

    /** The greatest budget that {@link #solve} takes. */
    int largestBudget();

    /** The greatest cost that {@link #solve} traces. It is over twice the scope, so that a cut always helps. */
    int largestTrace();

    /** The longest sequence that {@link #solve} takes. */
    int longestSequence();

    /** The margin of the band in which a pair of this length is tried first. */
    int firstMargin(int length);
}
