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
        int phTop = scratch[base + PH * stride];
        int mhTop = scratch[base + MH * stride];
        int phBottom = 0;
        int mhBottom = 0;
        for (int column = 0; column < width; column++) {
            int differ = differentRows(query0, target0, column) | differentRows(query1, target1, column)
                    | otherPlanes(base, word, column);
            int eq = ~(differ & real) | ((remaining - column) >> 31);
            int xv = eq | mv;
            int fall = (mhTop >> column) & 1;
            eq |= fall;
            int xh = (((eq & pv) + pv) ^ pv) | eq;
            int ph = mv | ~(xh | pv);
            int mh = pv & xh;
            int phAbove = (ph << 1) | ((phTop >> column) & 1);
            int mhAbove = (mh << 1) | fall;
            phBottom = (phBottom >>> 1) | (ph & TOP_BIT);
            mhBottom = (mhBottom >>> 1) | (mh & TOP_BIT);
            pv = mhAbove | ~(xv | phAbove);
            mv = phAbove & xv;
            if (trail >= 0) {
                scratch[trail + 2 * column * stride] = xh | xv;
                scratch[trail + (2 * column + 1) * stride] = pv;
            }
        }
        scratch[word + PV * stride] = pv;
        scratch[word + MV * stride] = mv;
        scratch[base + PH * stride] = phBottom >>> (32 - width);
        scratch[base + MH * stride] = mhBottom >>> (32 - width);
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
