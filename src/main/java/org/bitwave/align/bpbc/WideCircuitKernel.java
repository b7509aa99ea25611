package org.bitwave.align.bpbc;

import org.bitwave.device.Grid;
import org.bitwave.sequence.Scoring;

/** The CPU's shape: every gate is a loop over a constant number of words, which becomes vector instructions. */
final class WideCircuitKernel extends CircuitKernel {
    WideCircuitKernel(Grid grid, Slices slices, Scoring scoring, int planes) {
        super(grid, slices, scoring, planes);
    }

    @Override
    int words() {
        return MOST_WORDS;
    }
}
