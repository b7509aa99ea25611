package org.bitwave.search.shiftor;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.bitwave.search.core.LaneVectors.INTS;

import jdk.incubator.vector.IntVector;
import org.bitwave.device.Grid;
import org.bitwave.search.core.LaneVectors;
import org.bitwave.search.core.Launch;

/** The Vector API twin of {@link ShiftOrLaneKernel}. */
final class ShiftOrVectorKernel extends ShiftOrLaneKernel {
    private ShiftOrVectorKernel(Grid grid, Launch launch, int intsPerTask) {
        super(grid, launch, intsPerTask);
    }

    /** Returns it as its parent, so that verifying the caller does not load this class. */
    static ShiftOrLaneKernel of(Grid grid, Launch launch, int intsPerTask) {
        return new ShiftOrVectorKernel(grid, launch, intsPerTask);
    }

    @Override
    protected void loadAcrossPatterns(int row, int stride, int at) {
        for (int column = 0; column < CHUNK; column++) {
            LaneVectors.copy(masks, row + classOf[text[at + column] & 0xFF] * stride, eq, column * LANES);
        }
    }

    @Override
    protected void advance(int level, int word, int lowest) {
        for (int lane = 0; lane < LANES; lane += INTS.length()) {
            advanceVector(level + word * LANES + lane, level + words * LANES + lane, word == 0 ? 0 : -1, lowest, lane);
        }
    }

    private void advanceVector(int saved, int carries, int carried, int lowest, int lane) {
        IntVector old = IntVector.fromArray(INTS, state, saved);
        IntVector oldTops = IntVector.fromArray(INTS, state, carries).and(carried);
        IntVector bothTops = IntVector.fromArray(INTS, state, carries + LANES).and(carried);
        IntVector ones = IntVector.broadcast(INTS, -1);
        IntVector free = IntVector.broadcast(INTS, lowest);
        IntVector mismatchesOnly = IntVector.broadcast(INTS, ~indels);
        for (int at = lane; at < CHUNK * LANES; at += LANES) {
            IntVector differs = IntVector.fromArray(INTS, eq, at).lanewise(XOR, ones).or(oldTops.lanewise(LSHR, 31));
            IntVector now = old.add(old).or(differs).and(IntVector.fromArray(INTS, allowed, at).or(free));
            IntVector both = old.and(now.or(mismatchesOnly));
            old.or(mismatchesOnly).and(both.add(both).or(bothTops.lanewise(LSHR, 31))).intoArray(allowed, at);
            oldTops = oldTops.add(oldTops).or(old.lanewise(LSHR, 31));
            bothTops = bothTops.add(bothTops).or(both.lanewise(LSHR, 31));
            old = now;
        }
        old.intoArray(state, saved);
        oldTops.intoArray(state, carries);
        bothTops.intoArray(state, carries + LANES);
        oldTops.add(oldTops).or(old.lanewise(LSHR, 31)).intoArray(missed, lane);
    }
}
