package org.bitwave.distance.tiles;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.bitwave.distance.tiles.TileKernel.OTHERS;
import static org.bitwave.distance.tiles.TileKernel.QUERY;
import static org.bitwave.distance.tiles.TileKernel.REAL;
import static org.bitwave.distance.tiles.TileKernel.REMAINING;
import static org.bitwave.distance.tiles.TileKernel.TARGET;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** What the kernels of {@link Form#VECTOR} share. A row of their scratch is one vector. */
public final class TileVectors {
    /** The widest vector that the processor has. */
    public static final VectorSpecies<Integer> SPECIES = IntVector.SPECIES_PREFERRED;
    /** The ints in a vector. */
    public static final int LANES = SPECIES.length();

    private TileVectors() {}

    /**
     * Fills {@link TileKernel#OTHERS} with each column's Eq. Keep this one method, too large to inline: inlined into a
     * tile, it makes JDK 17 put a vector on the heap for every column.
     */
    public static void markEqualRows(int[] scratch, int base, int word, int width, int planes) {
        for (int plane = 2; plane < planes; plane++) {
            IntVector query = IntVector.fromArray(SPECIES, scratch, word + (QUERY + plane) * LANES);
            IntVector target = IntVector.fromArray(SPECIES, scratch, base + (TARGET + plane) * LANES);
            int keep = plane == 2 ? 0 : -1;
            for (int column = 0; column < width; column++) {
                int at = base + (OTHERS + column) * LANES;
                IntVector differ = target.lanewise(LSHL, 31 - column).lanewise(ASHR, 31).lanewise(XOR, query);
                IntVector.fromArray(SPECIES, scratch, at).and(keep).or(differ).intoArray(scratch, at);
            }
        }
        IntVector query0 = IntVector.fromArray(SPECIES, scratch, word + QUERY * LANES);
        IntVector query1 = IntVector.fromArray(SPECIES, scratch, word + (QUERY + 1) * LANES);
        IntVector real = IntVector.fromArray(SPECIES, scratch, word + REAL * LANES);
        // The columns go backwards, so that each one's letter is in the sign bits.
        IntVector target0 = IntVector.fromArray(SPECIES, scratch, base + TARGET * LANES).lanewise(LSHL, 32 - width);
        IntVector target1 =
                IntVector.fromArray(SPECIES, scratch, base + (TARGET + 1) * LANES).lanewise(LSHL, 32 - width);
        IntVector remaining = IntVector.fromArray(SPECIES, scratch, base + REMAINING * LANES).sub(width);
        IntVector others = IntVector.broadcast(SPECIES, planes > 2 ? -1 : 0);
        IntVector all = IntVector.broadcast(SPECIES, -1);
        for (int column = width - 1; column >= 0; column--) {
            int at = base + (OTHERS + column) * LANES;
            remaining = remaining.sub(all);
            IntVector.fromArray(SPECIES, scratch, at).and(others)
                    .or(target0.lanewise(ASHR, 31).lanewise(XOR, query0))
                    .or(target1.lanewise(ASHR, 31).lanewise(XOR, query1))
                    .and(real).lanewise(XOR, all).or(remaining.lanewise(ASHR, 31)).intoArray(scratch, at);
            target0 = target0.add(target0);
            target1 = target1.add(target1);
        }
    }
}
