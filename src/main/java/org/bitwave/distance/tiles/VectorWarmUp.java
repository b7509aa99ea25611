package org.bitwave.distance.tiles;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Tells when the JVM has compiled a tile that uses the Vector API. Until then such code is a hundred times slower than
 * the scalar tile, so a kernel uses that one, and this class runs the vector tile on spare memory just often enough to
 * get it compiled. Both give the same bits.
 */
public abstract class VectorWarmUp {
    private static final int TILES_PER_PROBE = 64;
    /** Calls are what the compiler counts, and each slow column leaves garbage, so most tiles have no columns. */
    private static final int WIDTH = 4;
    /** Several times what a probe takes once compiled, and a small part of what it takes before. */
    private static final long COMPILED_NANOS = 8_000;
    /** The pause after a probe grows by this much each time, in case the compiler never comes. */
    private static final long PAUSE_STEP_NANOS = 10_000;
    private static final int PLANES = 4;
    private static final int TILES_PER_SCALAR = 64;

    private static boolean mixing;

    private final int[] spare = new int[TileKernel.rows(PLANES, 1, 1) * TileVectors.LANES];
    /** Two probes at once would fight over the spare memory, and both seem slow. */
    private final AtomicBoolean probing = new AtomicBoolean();
    // Written only while probing. A thread that reads an old value just switches later.
    private boolean compiled;
    private long pause;
    private int mixed;
    private long nextProbe = System.nanoTime();

    /** Starts cold. */
    protected VectorWarmUp() {}

    /** For checks: stops waiting for the compiler, and mixes both kinds of tile from now on. */
    static void mix() {
        mixing = true;
    }

    /** Computes one tile with vectors; see {@link TileKernel#tile}. */
    public abstract void tile(int[] scratch, int base, int word, int width, int trail, int planes);

    /** Whether {@link #tile} is now the faster way. */
    public final boolean isDone() {
        return (compiled && !mixing) || probe();
    }

    private boolean probe() {
        if (mixing) {
            return ++mixed % TILES_PER_SCALAR != 0;
        }
        if (System.nanoTime() - nextProbe < 0 || !probing.compareAndSet(false, true)) {
            return false;
        }
        int word = TileKernel.RING * TileVectors.LANES;
        int trail = TileKernel.rows(PLANES, 1, 0) * TileVectors.LANES;
        long start = System.nanoTime();
        for (int i = 0; i < TILES_PER_PROBE; i++) {
            // Every branch is taken, or the compiled code would be thrown away at the first that was not.
            tile(spare, 0, word, i % 8 == 0 ? WIDTH : 0, i % 16 == 0 ? trail : -1, i % 32 == 0 ? PLANES : 2);
        }
        long end = System.nanoTime();
        pause += PAUSE_STEP_NANOS;
        nextProbe = end + pause;
        compiled |= end - start < COMPILED_NANOS;
        probing.set(false);
        return compiled;
    }
}
