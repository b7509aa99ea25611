package org.bitwave.search.core;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** What the Vector API twins of {@link LaneKernel}s share. Nothing else may load it. */
public final class LaneVectors {
    /** The widest vector, if a whole number of them makes up the lanes. */
    public static final VectorSpecies<Integer> INTS =
            Tasks.SET % IntVector.SPECIES_PREFERRED.length() == 0 ? IntVector.SPECIES_PREFERRED : IntVector.SPECIES_128;

    private LaneVectors() {}

    /** Copies one int for each lane. */
    public static void copy(int[] from, int start, int[] to, int at) {
        for (int lane = 0; lane < Tasks.SET; lane += INTS.length()) {
            IntVector.fromArray(INTS, from, start + lane).intoArray(to, at + lane);
        }
    }
}
