package org.bitwave.align.lanes;

import org.bitwave.align.ScoreRange;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;

/** The type of number in a lane. Narrower numbers give more lanes. */
enum Width {
    BYTE(Byte.BYTES, Byte.MIN_VALUE, Byte.MAX_VALUE),
    SHORT(Short.BYTES, Short.MIN_VALUE, Short.MAX_VALUE),
    INT(Integer.BYTES, ScoreRange.UNREACHABLE - ScoreRange.LIMIT / 10, Integer.MAX_VALUE);

    /** The bytes of all the lanes of one work-item on a CPU: a cache line, and one to four vector registers. */
    static final int VECTOR_BYTES = 64;

    final int bytes;
    final int least;
    final int most;

    Width(int bytes, int least, int most) {
        this.bytes = bytes;
        this.least = least;
        this.most = most;
    }

    /** Whether the engine gets one int lane in each work-item. */
    static boolean isScalar(Engine engine) {
        return engine.shape() == Shape.GPU || engine.prefersScalar();
    }

    /** The tasks in one work-item. */
    int lanes(Engine engine) {
        return isScalar(engine) ? 1 : VECTOR_BYTES / bytes;
    }

    Width wider() {
        return this == BYTE ? SHORT : INT;
    }

    LaneKernel kernel(Launch launch, Engine engine) {
        if (isScalar(engine)) {
            return new RegisterLaneKernel(launch);
        }
        if (engine.usesVectors()) {
            return this == BYTE ? VectorByteLaneKernel.of(launch)
                    : this == SHORT ? VectorShortLaneKernel.of(launch) : VectorIntLaneKernel.of(launch);
        }
        return this == BYTE ? ByteLaneKernel.of(launch)
                : this == SHORT ? ShortLaneKernel.of(launch) : IntLaneKernel.of(launch);
    }
}
