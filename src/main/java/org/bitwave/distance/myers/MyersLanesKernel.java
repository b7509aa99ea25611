package org.bitwave.distance.myers;

import org.bitwave.distance.tiles.Launch;

/** The step of {@link MyersKernel} as a loop over lanes, for a CPU device. */
final class MyersLanesKernel extends MyersKernel {
    MyersLanesKernel(Launch launch) {
        super(launch);
    }

    @Override
    protected void tile(int base, int word, int width, int trail) {
        markOtherPlanes(base, word, width);
        int others = planes > 2 ? -1 : 0;
        int[] pvs = new int[LANES];
        int[] mvs = new int[LANES];
        int[] phBottoms = new int[LANES];
        int[] mhBottoms = new int[LANES];
        int[] level = new int[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            pvs[lane] = scratch[word + PV * LANES + lane];
            mvs[lane] = scratch[word + MV * LANES + lane];
            phBottoms[lane] = 0;
            mhBottoms[lane] = 0;
        }
        for (int column = 0; column < width; column++) {
            for (int lane = 0; lane < LANES; lane++) {
                int pv = pvs[lane];
                int mv = mvs[lane];
                int eq = equalRows(base + lane, word + lane, column, others);
                int xv = eq | mv;
                int fall = (scratch[base + MH * LANES + lane] >> column) & 1;
                eq |= fall;
                int xh = (((eq & pv) + pv) ^ pv) | eq;
                int ph = mv | ~(xh | pv);
                int mh = pv & xh;
                int phAbove = (ph << 1) | ((scratch[base + PH * LANES + lane] >> column) & 1);
                int mhAbove = (mh << 1) | fall;
                phBottoms[lane] = (phBottoms[lane] >>> 1) | (ph & TOP_BIT);
                mhBottoms[lane] = (mhBottoms[lane] >>> 1) | (mh & TOP_BIT);
                pvs[lane] = mhAbove | ~(xv | phAbove);
                mvs[lane] = phAbove & xv;
                level[lane] = xh | xv;
            }
            if (trail >= 0) {
                for (int lane = 0; lane < LANES; lane++) {
                    scratch[trail + 2 * column * LANES + lane] = level[lane];
                    scratch[trail + (2 * column + 1) * LANES + lane] = pvs[lane];
                }
            }
        }
        for (int lane = 0; lane < LANES; lane++) {
            scratch[word + PV * LANES + lane] = pvs[lane];
            scratch[word + MV * LANES + lane] = mvs[lane];
        }
        for (int lane = 0; lane < LANES; lane++) {
            scratch[base + PH * LANES + lane] = phBottoms[lane] >>> (32 - width);
            scratch[base + MH * LANES + lane] = mhBottoms[lane] >>> (32 - width);
        }
    }
}
