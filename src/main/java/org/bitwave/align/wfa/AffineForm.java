package org.bitwave.align.wfa;

import org.bitwave.device.Engine;
import org.bitwave.sequence.Cigar;
import org.bitwave.wavefront.Form;
import org.bitwave.wavefront.Penalties;
import org.bitwave.wavefront.Sweep;
import org.bitwave.wavefront.Tasks;

/**
 * The kernels for affine gaps.
 *
 * @param penalties the costs
 * @param historyCells about the most cells that a work-group keeps for a backtrace
 */
record AffineForm(Penalties penalties, int historyCells) implements Form {
    static final int FULL_HISTORY = 1 << 20;

    /** Finding a cost needs no history, so it may go this many times further. */
    private static final int UNTRACED_FACTOR = 4;
    /** Below this length, a second search would cost more than a narrow first one saves. */
    private static final int SHORT_LENGTH = 400;
    private static final int SHORT_MARGIN = 24;

    @Override
    public void solve(Tasks tasks, Engine engine) {
        if (tasks.count() > 0) {
            AffinePairKernel.solve(tasks, penalties, engine);
        }
    }

    @Override
    public void advance(Sweep sweep, Engine engine) {
        AffineSweepKernel.advance(sweep, penalties, engine);
    }

    @Override
    public int sweepRows() {
        return AffineSweepKernel.rowsPerEnd(penalties);
    }

    @Override
    public int largestBudget() {
        return UNTRACED_FACTOR * largestTrace();
    }

    @Override
    public int largestTrace() {
        return Math.max(2 * penalties.scope() + 1, (int) Math.sqrt((double) historyCells * penalties.extend()));
    }

    @Override
    public int longestSequence() {
        return Cigar.MAX_LENGTH;
    }

    @Override
    public int firstMargin(int length) {
        // Insertions and deletions take an alignment on a random walk across the diagonals.
        return length < SHORT_LENGTH ? SHORT_MARGIN : 2 + (int) Math.sqrt(length) / 6;
    }
}
