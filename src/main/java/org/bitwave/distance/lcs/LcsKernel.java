package org.bitwave.distance.lcs;

import org.bitwave.device.Engine;
import org.bitwave.distance.tiles.BandKernel;
import org.bitwave.distance.tiles.Launch;
import org.bitwave.distance.tiles.SelfCheck;

/** Crochemore's step, {@code V = (V + (V & Eq)) | (V & ~Eq)}, for one pair in registers. */
class LcsKernel extends BandKernel {
    LcsKernel(Launch launch) {
        super(launch);
    }

    @Override
    protected void tile(int base, int word, int width, int trail) {
        int v = scratch[word + PV * stride];
        int query0 = scratch[word + QUERY * stride];
        int query1 = scratch[word + (QUERY + 1) * stride];
        int target0 = scratch[base + TARGET * stride];
        int target1 = scratch[base + (TARGET + 1) * stride];
        int remaining = scratch[base + REMAINING * stride];
        int carriesIn = scratch[base + MH * stride];
        int carries = 0;
        for (int column = 0; column < width; column++) {
            int differ = differentRows(query0, target0, column) | differentRows(query1, target1, column)
                    | otherPlanes(base, word, column);
            int u = v & (~differ | ((remaining - column) >> 31));
            int sum = v + u + ((carriesIn >> column) & 1);
            carries = (carries >>> 1) | ((u | (v & ~sum)) & TOP_BIT);
            v = sum | (v ^ u);
            if (trail >= 0) {
                scratch[trail + (2 * column + 1) * stride] = v;
            }
        }
        scratch[word + PV * stride] = v;
        scratch[word + MV * stride] = ~v;
        scratch[base + PH * stride] = ~carries >>> (32 - width);
        scratch[base + MH * stride] = carries >>> (32 - width);
    }

    @Override
    protected final int substitutions(int column) {
        return 0;
    }

    @Override
    protected final Object selfCheck(Engine engine) {
        return SelfCheck.run(new BitLcs(), engine);
    }
}
