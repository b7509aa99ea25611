package org.bitwave.distance.lcs;

import org.bitwave.distance.tiles.Launch;

/** The step of {@link LcsKernel} as a loop over lanes, for a CPU device. */
final class LcsLanesKernel extends LcsKernel {
    LcsLanesKernel(Launch launch) {
        super(launch);
    }

    @Override
    protected void tile(int base, int word, int width, int trail) {
        markOtherPlanes(base, word, width);
        int others = planes > 2 ? -1 : 0;
        int[] vs = new int[LANES];
        int[] carries = new int[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            vs[lane] = scratch[word + PV * LANES + lane];
            carries[lane] = 0;
        }
        for (int column = 0; column < width; column++) {
            for (int lane = 0; lane < LANES; lane++) {
                int v = vs[lane];
                int u = v & equalRows(base + lane, word + lane, column, others);
                int sum = v + u + ((scratch[base + MH * LANES + lane] >> column) & 1);
                carries[lane] = (carries[lane] >>> 1) | ((u | (v & ~sum)) & TOP_BIT);
                vs[lane] = sum | (v ^ u);
            }
            if (trail >= 0) {
                for (int lane = 0; lane < LANES; lane++) {
                    scratch[trail + (2 * column + 1) * LANES + lane] = vs[lane];
                }
            }
        }
        for (int lane = 0; lane < LANES; lane++) {
            scratch[word + PV * LANES + lane] = vs[lane];
            scratch[word + MV * LANES + lane] = ~vs[lane];
        }
        for (int lane = 0; lane < LANES; lane++) {
            scratch[base + PH * LANES + lane] = ~carries[lane] >>> (32 - width);
            scratch[base + MH * LANES + lane] = carries[lane] >>> (32 - width);
        }
    }
}
