package org.bitwave.distance.lcs;

import java.util.OptionalInt;
import org.bitwave.distance.tiles.BandKernel;
import org.bitwave.distance.tiles.Ends;
import org.bitwave.distance.tiles.Form;
import org.bitwave.distance.tiles.Launch;
import org.bitwave.distance.tiles.Recurrence;
import org.bitwave.distance.tiles.TiledDistance;
import org.bitwave.pairs.PairMethod;

/** The algorithm {@code bit-lcs}. */
public final class BitLcs implements Recurrence {
    BitLcs() {}

    /** LCS distances, and alignments whose matches spell the subsequence, in memory linear in a pair's length. */
    public static PairMethod method(OptionalInt bound) {
        return new TiledDistance(new BitLcs(), Ends.GLOBAL, bound);
    }

    @Override
    public String name() {
        return "bit-lcs";
    }

    @Override
    public boolean substitutes() {
        return false;
    }

    @Override
    public BandKernel kernel(Launch launch) {
        if (launch.form() == Form.VECTOR) {
            return LcsVectorKernel.of(launch);
        }
        return launch.form() == Form.LANE_LOOP ? new LcsLanesKernel(launch) : new LcsKernel(launch);
    }
}
