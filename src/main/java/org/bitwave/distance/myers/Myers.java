package org.bitwave.distance.myers;

import java.util.OptionalInt;
import org.bitwave.distance.tiles.BandKernel;
import org.bitwave.distance.tiles.Ends;
import org.bitwave.distance.tiles.Form;
import org.bitwave.distance.tiles.Launch;
import org.bitwave.distance.tiles.Recurrence;
import org.bitwave.distance.tiles.TiledDistance;

/** The algorithm {@code myers}. */
public final class Myers implements Recurrence {
    Myers() {}

    /** Edit distances and alignments, for pairs of any length and in memory linear in it. */
    public static TiledDistance method(Ends ends, OptionalInt bound) {
        return new TiledDistance(new Myers(), ends, bound);
    }

    @Override
    public String name() {
        return "myers";
    }

    @Override
    public boolean substitutes() {
        return true;
    }

    @Override
    public BandKernel kernel(Launch launch) {
        if (launch.form() == Form.VECTOR) {
            return MyersVectorKernel.of(launch);
        }
        return launch.form() == Form.LANE_LOOP ? new MyersLanesKernel(launch) : new MyersKernel(launch);
    }
}
