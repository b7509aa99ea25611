package org.bitwave.wavefront;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The vectors of the kernels' twins. They serve the next step only: on the JVM, gathers do not speed up extension. */
public final class VectorLanes {
    /** At most {@link WavefrontKernel#LANES} offsets, since many wavefronts are narrow. */
    public static final VectorSpecies<Integer> SPECIES =
            IntVector.SPECIES_PREFERRED.length() > WavefrontKernel.LANES ? IntVector.SPECIES_256
                    : IntVector.SPECIES_PREFERRED;

    private VectorLanes() {}
}
