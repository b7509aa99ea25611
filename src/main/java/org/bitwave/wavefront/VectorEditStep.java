package org.bitwave.wavefront;

import static org.bitwave.wavefront.VectorLanes.SPECIES;

import jdk.incubator.vector.IntVector;

/** The lanes of {@link EditKernel} in the Vector API. */
public final class VectorEditStep {
    private VectorEditStep() {}

    /** Stands in for {@link EditKernel#stepInLanes}. */
    public static void step(EditKernel kernel, int task, int from, int to, int low, int high, int place) {
        int letter = 1 << kernel.listBits();
        int kept = place == 1 ? -letter : -1;
        for (int start = low; start <= high; start += SPECIES.length()) {
            int k = Math.min(start, high + 1 - SPECIES.length());
            next(kernel.rows, from + k, to + k, kept, letter, place);
        }
        kernel.extend(task, to, low, high);
    }

    private static void next(int[] rows, int from, int to, int kept, int letter, int place) {
        IntVector.fromArray(SPECIES, rows, from - 1).and(kept).add(letter + EditKernel.DELETION * place)
                .max(IntVector.fromArray(SPECIES, rows, from).and(kept).add(letter + EditKernel.MISMATCH * place))
                .max(IntVector.fromArray(SPECIES, rows, from + 1).and(kept).add(EditKernel.INSERTION * place))
                .intoArray(rows, to);
    }
}
