package org.bitwave.align.wfa;

import static org.bitwave.wavefront.VectorLanes.SPECIES;

import jdk.incubator.vector.IntVector;

/** The lanes of {@link AffineKernel} in the Vector API. */
final class VectorAffineStep {
    private VectorAffineStep() {}

    /** Stands in for {@link AffineKernel#stepInLanes}. */
    static void step(AffineKernel kernel, int task, int to, int previous, int mismatched, int opened, int deletions,
            int extended, int toInsertions, int low, int high) {
        next(kernel.rows, to, previous, mismatched, opened, deletions, extended, toInsertions, low, high);
        kernel.extend(task, to, low, high);
    }

    private static void next(int[] rows, int to, int previous, int mismatched, int opened, int deletions, int extended,
            int toInsertions, int low, int high) {
        for (int start = low; start <= high; start += SPECIES.length()) {
            int k = Math.min(start, high + 1 - SPECIES.length());
            IntVector deletion = IntVector.fromArray(SPECIES, rows, opened + k - 1)
                    .max(IntVector.fromArray(SPECIES, rows, extended + k - 1)).add(1);
            IntVector insertion = IntVector.fromArray(SPECIES, rows, opened + k + 1)
                    .max(IntVector.fromArray(SPECIES, rows, extended + toInsertions + k + 1));
            IntVector.fromArray(SPECIES, rows, mismatched + k).add(1)
                    .max(IntVector.fromArray(SPECIES, rows, previous + k)).max(deletion).max(insertion)
                    .intoArray(rows, to + k);
            deletion.intoArray(rows, deletions + k);
            insertion.intoArray(rows, deletions + toInsertions + k);
        }
    }
}
