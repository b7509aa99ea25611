package org.bitwave.search.myers;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.bitwave.search.core.LaneVectors.INTS;

import jdk.incubator.vector.IntVector;
import org.bitwave.device.Grid;
import org.bitwave.search.core.LaneVectors;
import org.bitwave.search.core.Launch;

/** The Vector API twin of {@link MyersLaneKernel}. */
final class MyersVectorKernel extends MyersLaneKernel {
    private MyersVectorKernel(Grid grid, Launch launch) {
        super(grid, launch);
    }

    /** Returns it as its parent, so that verifying the caller does not load this class. */
    static MyersLaneKernel of(Grid grid, Launch launch) {
        return new MyersVectorKernel(grid, launch);
    }

    @Override
    protected void loadAcrossPatterns(int row, int stride, int at) {
        for (int column = 0; column < CHUNK; column++) {
            LaneVectors.copy(masks, row + classOf[text[at + column] & 0xFF] * stride, eq, column * LANES);
        }
    }

    @Override
    protected void advance(int saved) {
        for (int lane = 0; lane < LANES; lane += INTS.length()) {
            advanceVector(saved, lane);
        }
    }

    private void advanceVector(int saved, int lane) {
        IntVector pv = IntVector.fromArray(INTS, state, saved + lane);
        IntVector mv = IntVector.fromArray(INTS, state, saved + LANES + lane);
        IntVector ups = IntVector.fromArray(INTS, plus, lane);
        IntVector downs = IntVector.fromArray(INTS, minus, lane);
        IntVector ones = IntVector.broadcast(INTS, -1);
        IntVector change = IntVector.zero(INTS);
        IntVector least = IntVector.broadcast(INTS, 1);
        for (int column = 0; column < CHUNK; column++) {
            IntVector matched = IntVector.fromArray(INTS, eq, column * LANES + lane);
            IntVector minusIn = downs.lanewise(LSHR, 31);
            IntVector xv = matched.or(mv);
            matched = matched.or(minusIn);
            IntVector xh = matched.and(pv).add(pv).lanewise(XOR, pv).or(matched);
            IntVector ph = mv.or(xh.or(pv).lanewise(XOR, ones));
            IntVector mh = pv.and(xh);
            IntVector plusOut = ph.lanewise(LSHR, 31);
            IntVector minusOut = mh.lanewise(LSHR, 31);
            ph = ph.lanewise(LSHL, 1).or(ups.lanewise(LSHR, 31));
            pv = mh.add(mh).or(minusIn).or(xv.or(ph).lanewise(XOR, ones));
            mv = ph.and(xv);
            ups = ups.add(ups).or(plusOut);
            downs = downs.add(downs).or(minusOut);
            change = change.add(plusOut).sub(minusOut);
            least = least.min(change);
        }
        pv.intoArray(state, saved + lane);
        mv.intoArray(state, saved + LANES + lane);
        ups.intoArray(plus, lane);
        downs.intoArray(minus, lane);
        least.intoArray(dip, lane);
    }
}
