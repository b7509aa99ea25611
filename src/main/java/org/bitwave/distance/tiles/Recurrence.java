package org.bitwave.distance.tiles;

/** A distance that can be computed a tile at a time. */
public interface Recurrence {
    /** The algorithm's name in {@code --algorithm}. */
    String name();

    /** Whether one letter may replace another at a cost of one. Gaps always cost one a letter. */
    boolean substitutes();

    /** A kernel for the launch, in the launch's form. */
    BandKernel kernel(Launch launch);
}
