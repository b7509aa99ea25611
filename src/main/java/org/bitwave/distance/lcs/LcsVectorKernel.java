package org.bitwave.distance.lcs;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.bitwave.distance.tiles.TileVectors.SPECIES;

import jdk.incubator.vector.IntVector;
import org.bitwave.distance.tiles.BandKernel;
import org.bitwave.distance.tiles.Launch;
import org.bitwave.distance.tiles.TileVectors;
import org.bitwave.distance.tiles.VectorWarmUp;

/** The step of {@link LcsKernel} in the Vector API. */
final class LcsVectorKernel extends LcsKernel {
    private static final int ROW = TileVectors.LANES;
    private static final Step STEP = new Step();

    private LcsVectorKernel(Launch launch) {
        super(launch);
    }

    /** Returns the base type, so that verifying a caller does not load this class. */
    static BandKernel of(Launch launch) {
        return new LcsVectorKernel(launch);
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

    private static final class Step extends VectorWarmUp {
        @Override
        public void tile(int[] rows, int base, int word, int width, int trail, int planes) {
            TileVectors.markEqualRows(rows, base, word, width, planes);
            IntVector v = IntVector.fromArray(SPECIES, rows, word + PV * ROW);
            IntVector carriesIn = IntVector.fromArray(SPECIES, rows, base + MH * ROW);
            IntVector one = IntVector.broadcast(SPECIES, 1);
            IntVector top = IntVector.broadcast(SPECIES, TOP_BIT);
            IntVector all = IntVector.broadcast(SPECIES, -1);
            IntVector carries = all;
            for (int column = 0; column < width; column++) {
                IntVector u = IntVector.fromArray(SPECIES, rows, base + (OTHERS + column) * ROW).and(v);
                IntVector sum = v.add(carriesIn.and(one)).add(u);
                carriesIn = carriesIn.lanewise(LSHR, 1);
                carries = sum.lanewise(XOR, all).and(v).or(u).and(top).or(carries.lanewise(LSHR, 1));
                v = v.lanewise(XOR, u).or(sum);
                if (trail >= 0) {
                    v.intoArray(rows, trail + (2 * column + 1) * ROW);
                }
            }
            v.intoArray(rows, word + PV * ROW);
            v.lanewise(XOR, all).intoArray(rows, word + MV * ROW);
            carries.lanewise(XOR, all).lanewise(LSHR, 32 - width).intoArray(rows, base + PH * ROW);
            carries.lanewise(LSHR, 32 - width).intoArray(rows, base + MH * ROW);
        }
    }
}
