package org.bitwave.distance.myers;

import org.bitwave.device.Engine;
import org.bitwave.distance.tiles.BandKernel;
import org.bitwave.distance.tiles.Launch;
import org.bitwave.distance.tiles.SelfCheck;

/**
 * Myers' block step (1999), for one pair in registers. Eq marks the rows whose letter equals the column's. Xv and Xh
 * mark the cells that equal their diagonal neighbour because of a match, or a fall to the left or above.
 */
class MyersKernel extends BandKernel {
    MyersKernel(Launch launch) {
        super(launch);
    }

    @Override
    protected void tile(int base, int word, int width, int trail) {
        int pv = scratch[word + PV * stride];
        int mv = scratch[word + MV * stride];
        int real = scratch[word + REAL * stride];
        int query0 = scratch[word + QUERY * stride];
        int query1 = scratch[word + (QUERY + 1) * stride];
        int target0 = scratch[base + TARGET * stride];
        int target1 = scratch[base + (TARGET + 1) * stride];
        int remaining = scratch[base + REMAINING * stride];
        // The top edge leaves these at bit 0 while the bottom edge enters at bit 31.
        int phEdge = scratch[base + PH * stride];
        int mhEdge = scratch[base + MH * stride];
        for (int column = 0; column < width; column++) {
            int differ = differentRows(query0, target0, column) | differentRows(query1, target1, column)
                    | otherPlanes(base, word, column);
            int eq = ~(differ & real) | ((remaining - column) >> 31);
            int xv = eq | mv;
            eq |= mhEdge & 1;
            int xh = (((eq & pv) + pv) ^ pv) | eq;
            int ph = mv | ~(xh | pv);
            int mh = pv & xh;
            int phAbove = (ph << 1) | (phEdge & 1);
            int mhAbove = (mh << 1) | (mhEdge & 1);
            phEdge = (phEdge >>> 1) | (ph & TOP_BIT);
            mhEdge = (mhEdge >>> 1) | (mh & TOP_BIT);
            pv = mhAbove | ~(xv | phAbove);
            mv = phAbove & xv;
            if (trail >= 0) {
                scratch[trail + 2 * column * stride] = xh | xv;
                scratch[trail + (2 * column + 1) * stride] = pv;
            }
        }
        scratch[word + PV * stride] = pv;
        scratch[word + MV * stride] = mv;
        scratch[base + PH * stride] = phEdge >>> (32 - width);
        scratch[base + MH * stride] = mhEdge >>> (32 - width);
    }

    @Override
    protected final int substitutions(int column) {
        return ~scratch[column];
    }

    @Override
    protected final Object selfCheck(Engine engine) {
        return SelfCheck.run(new Myers(), engine);
    }
}
