package org.bitwave.distance.myers;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.bitwave.distance.tiles.TileVectors.SPECIES;

import jdk.incubator.vector.IntVector;
import org.bitwave.distance.tiles.BandKernel;
import org.bitwave.distance.tiles.Launch;
import org.bitwave.distance.tiles.TileVectors;
import org.bitwave.distance.tiles.VectorWarmUp;

/** The step of {@link MyersKernel} in the Vector API. */
final class MyersVectorKernel extends MyersKernel {
    private static final int ROW = TileVectors.LANES;
    private static final Step STEP = new Step();

    private MyersVectorKernel(Launch launch) {
        super(launch);
    }

    /** Returns the base type, so that verifying a caller does not load this class. */
    static BandKernel of(Launch launch) {
        return new MyersVectorKernel(launch);
    }

    @Override
    protected void tile(int base, int word, int width, int trail) {
        if (STEP.isDone()) {
            STEP.tile(scratch, base, word, width, trail, planes);
            return;
        }
        for (int lane = 0; lane < ROW; lane++) {
            super.tile(base + lane, word + lane, width, trail < 0 ? -1 : trail + lane);
        }
    }

    /** The terms are regrouped so that as few operations as possible wait for the addition. */
    private static final class Step extends VectorWarmUp {
        @Override
        public void tile(int[] rows, int base, int word, int width, int trail, int planes) {
            TileVectors.markEqualRows(rows, base, word, width, planes);
            IntVector pv = IntVector.fromArray(SPECIES, rows, word + PV * ROW);
            IntVector mv = IntVector.fromArray(SPECIES, rows, word + MV * ROW);
            IntVector phTop = IntVector.fromArray(SPECIES, rows, base + PH * ROW);
            IntVector mhTop = IntVector.fromArray(SPECIES, rows, base + MH * ROW);
            IntVector one = IntVector.broadcast(SPECIES, 1);
            IntVector top = IntVector.broadcast(SPECIES, TOP_BIT);
            IntVector all = IntVector.broadcast(SPECIES, -1);
            IntVector phBottom = all;
            IntVector mhBottom = all;
            for (int column = 0; column < width; column++) {
                IntVector eq = IntVector.fromArray(SPECIES, rows, base + (OTHERS + column) * ROW);
                IntVector xv = eq.or(mv);
                IntVector rise = phTop.and(one);
                IntVector fall = mhTop.and(one);
                phTop = phTop.lanewise(LSHR, 1);
                mhTop = mhTop.lanewise(LSHR, 1);
                eq = eq.or(fall);
                IntVector sum = eq.and(pv).add(pv);
                IntVector ph = eq.or(pv).or(sum).lanewise(XOR, all).or(mv);
                IntVector mh = sum.lanewise(XOR, all).or(eq).and(pv);
                IntVector phDown = ph.add(ph);
                phBottom = phBottom.lanewise(LSHR, 1).or(ph.and(top));
                mhBottom = mhBottom.lanewise(LSHR, 1).or(mh.and(top));
                IntVector mhDown = mh.add(mh);
                pv = xv.or(rise).and(fall.lanewise(XOR, all)).or(phDown).lanewise(XOR, all).or(mhDown);
                mv = phDown.or(rise).and(xv);
                if (trail >= 0) {
                    xv.or(fall).or(mhDown).intoArray(rows, trail + 2 * column * ROW);
                    pv.intoArray(rows, trail + (2 * column + 1) * ROW);
                }
            }
            pv.intoArray(rows, word + PV * ROW);
            mv.intoArray(rows, word + MV * ROW);
            phBottom.lanewise(LSHR, 32 - width).intoArray(rows, base + PH * ROW);
            mhBottom.lanewise(LSHR, 32 - width).intoArray(rows, base + MH * ROW);
        }
    }
}
