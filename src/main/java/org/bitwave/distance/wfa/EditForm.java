package org.bitwave.distance.wfa;

import org.bitwave.device.Engine;
import org.bitwave.distance.diamond.DiamondKernel;
import org.bitwave.wavefront.Form;
import org.bitwave.wavefront.Penalties;
import org.bitwave.wavefront.Sweep;
import org.bitwave.wavefront.Tasks;

/**
 * The kernels for edit distance.
 *
 * @param largestBudget for one work-group, traced or not
 * @param longestSequence for one work-group
 * @param tileRadius the size of a sweep's tiles
 */
record EditForm(int largestBudget, int longestSequence, int tileRadius) implements Form {
    static final EditForm FULL_SIZE =
            new EditForm(EditPairKernel.WIDEST - 1, EditPairKernel.LONGEST, DiamondKernel.LARGEST_RADIUS);

    private static final int LEAST_MARGIN = 32;

    @Override
    public Penalties penalties() {
        return Penalties.EDITS;
    }

    @Override
    public void solve(Tasks tasks, Engine engine) {
        if (tasks.count() > 0) {
            EditPairKernel.solve(tasks, engine);
        }
    }

    @Override
    public void advance(Sweep sweep, Engine engine) {
        DiamondKernel.advance(sweep, tileRadius, engine);
    }

    @Override
    public int sweepRows() {
        return DiamondKernel.SWEEP_ROWS;
    }

    @Override
    public int largestTrace() {
        return largestBudget;
    }

    @Override
    public int firstMargin(int length) {
        // Insertions and deletions take an alignment on a random walk across the diagonals.
        return Math.max(LEAST_MARGIN, (int) Math.sqrt(length) / 3);
    }
}
