package org.bitwave.distance.tiles;

import java.util.concurrent.atomic.AtomicLong;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;

/** How a kernel computes its tiles. Every form gives the same bits. */
public enum Form {
    /** One pair to a work-item, in registers: for a GPU, and for the JVM without vectors. */
    SCALAR,
    /** A loop over lanes, which the compiler of a CPU device vectorises. */
    LANE_LOOP,
    /** The Vector API. */
    VECTOR;

    /** Less work than this is done before the Vector API could be loaded. */
    private static final long TILES_WORTH_VECTORS = 1 << 18;
    /** Counted over the whole process, because compiled code lasts as long. */
    private static final AtomicLong JVM_TILES = new AtomicLong();

    /** Makes the JVM use vectors for work of any size from now on, so that small cases can check them. */
    public static void preferVectors() {
        JVM_TILES.addAndGet(TILES_WORTH_VECTORS);
        VectorWarmUp.mix();
    }

    static Form of(Engine engine, long tiles) {
        if (engine.isOpenCl()) {
            return engine.shape() == Shape.CPU ? LANE_LOOP : SCALAR;
        }
        return JVM_TILES.addAndGet(tiles) >= TILES_WORTH_VECTORS && engine.usesVectors() ? VECTOR : SCALAR;
    }

    /** The pairs that one work-item takes at a time. */
    int lanes() {
        return this == SCALAR ? 1 : this == LANE_LOOP ? TileKernel.LANES : TileVectors.LANES;
    }
}
