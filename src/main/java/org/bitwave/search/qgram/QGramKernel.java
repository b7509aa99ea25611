package org.bitwave.search.qgram;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.search.core.Ends;
import org.bitwave.search.core.Launch;
import org.bitwave.search.myers.MyersKernel;

/**
 * Looks up the q-grams of a segment, and verifies a pattern only around the places where one of its pieces may end.
 * This is partitioning with neighbourhoods (Wu and Manber, 1992; Myers, 1994), and loses no hit. This class finds exact
 * hits, so that such a job need not translate what {@link QGramErrorsKernel} adds.
 */
class QGramKernel extends MyersKernel {
    /** The steps of verification in one unit of {@link Ends#WORK}. */
    static final int STEPS_PER_UNIT = 1024;
    /** The stride at which DNA can be read a word at a time. */
    static final int WIDE_STRIDE = 4;
    /** A count of steps stops here, well short of overflow. */
    protected static final int MOST_STEPS = 1 << 29;

    protected final int[] present;
    protected final int[] ranks;
    protected final int[] offsets;
    protected final int[] gramEntries;
    protected final int[] pieces;
    protected final int q;
    protected final int stride;
    protected final int shift;
    protected final int bits;
    /** The first letter whose q-gram is looked up. */
    protected final int origin;
    protected final int segment;
    /** The work beyond which the launch gives up. */
    protected final int budget;

    QGramKernel(Grid grid, Launch launch, GramTable table, int segment, int budget, boolean interleaved) {
        super(grid, launch, (launch.patterns().longest() + 31) / 32, interleaved);
        this.present = table.present;
        this.ranks = table.ranks;
        this.offsets = table.offsets;
        this.gramEntries = table.entries;
        this.pieces = table.pieces;
        this.q = table.q;
        this.stride = table.stride;
        this.shift = table.code.shift();
        this.bits = table.code.bits();
        this.origin = origin(launch);
        this.segment = segment;
        this.budget = budget;
    }

    /** A multiple of four, so that no four letters read together lie partly before the text. */
    static int origin(Launch launch) {
        return launch.window().origin(launch.patterns().reach(launch.patterns().longest())) & -WIDE_STRIDE;
    }

    @Override
    protected final void compute(int item, int slot) {
        int from = origin + item * segment;
        int to = from + min(segment, lastEnd - from);
        beginSegment();
        int steps = 0;
        int gram = gramBefore(from);
        for (int at = from; at < to; at += CHUNK) {
            long sifted = 0L;
            if (bits != 2) {
                sifted = sift(at, gram);
            } else if (stride == 1) {
                sifted = siftBases(at, gram);
            } else {
                sifted = sampleBases(at, gram);
            }
            gram = (int) sifted;
            int found = (int) (sifted >> 32);
            if (found != 0) {
                steps += verifyChunk(at, found & -1 << max(0, at + CHUNK - to), slot);
            }
            if (steps >= STEPS_PER_UNIT) {
                if (atomicAdd(counters, Ends.WORK, steps / STEPS_PER_UNIT) > budget) {
                    atomicAdd(counters, Ends.ABANDONED, 1);
                    to = at;
                } else if (overflowed()) {
                    to = at;
                }
                steps = 0;
            }
        }
    }

    /**
     * Rolls the q-gram through a chunk, with no branch. It returns the last q-gram in the low half, and in the high
     * half a bit for each letter, first letter highest, whose q-gram has pieces.
     */
    protected final long sift(int at, int before) {
        int gramMask = (1 << (q * bits)) - 1;
        int gram = before;
        int found = 0;
        for (int i = 0; i < CHUNK; i++) {
            gram = (gram << bits | (text[at + i] >> shift & ((1 << bits) - 1))) & gramMask;
            found = found << 1 | presence(gram);
        }
        return (long) found << 32 | gram;
    }

    /** As {@link #sift}, for DNA, four letters at a time. */
    protected final long siftBases(int at, int before) {
        int gramMask = (1 << (2 * q)) - 1;
        int rolling = before;
        int found = 0;
        for (int i = 0; i < CHUNK; i += WIDE_STRIDE) {
            rolling = rolling << 8 | fourBases(at + i);
            found = found << 4 | presence(rolling >> 6 & gramMask) << 3 | presence(rolling >> 4 & gramMask) << 2
                    | presence(rolling >> 2 & gramMask) << 1 | presence(rolling & gramMask);
        }
        return (long) found << 32 | (rolling & gramMask);
    }

    /** As {@link #siftBases}, but it looks up only every fourth position. */
    protected final long sampleBases(int at, int before) {
        int gramMask = (1 << (2 * q)) - 1;
        int gram = before;
        int found = 0;
        for (int i = 0; i < CHUNK; i += WIDE_STRIDE) {
            gram = (gram << 8 | fourBases(at + i)) & gramMask;
            found = found << 4 | presence(gram);
        }
        return (long) found << 32 | gram;
    }

    /** The codes of four letters, the first highest. The product moves each byte's code into the top byte. */
    protected final int fourBases(int at) {
        int word = (text[at] & 0xFF) | (text[at + 1] & 0xFF) << 8 | (text[at + 2] & 0xFF) << 16 | text[at + 3] << 24;
        return (int) (((word & 0x06060606) * 0x40100401L) >> 25) & 0xFF;
    }

    protected final int presence(int gram) {
        return present[gram >> 5] >> gram & 1;
    }

    protected final int gramBefore(int end) {
        int gram = 0;
        for (int at = max(0, end - q); at < end; at++) {
            gram = gram << bits | (text[at] >> shift & ((1 << bits) - 1));
        }
        return gram;
    }

    /** The number of a q-gram that has pieces. */
    protected final int rankOf(int gram) {
        return ranks[gram >> 5] + popcount(present[gram >> 5] & ~(-1 << gram));
    }

    /** Forgets whatever the last segment left in private memory. */
    protected void beginSegment() {}

    /** Verifies the candidates at the letters that {@code found} marks, and returns the steps taken. */
    protected int verifyChunk(int at, int found, int slot) {
        int steps = 0;
        for (int pending = found; pending != 0; pending &= ~(1 << (31 - clz(pending)))) {
            int end = at + clz(pending) + 1;
            int rank = rankOf(gramBefore(end));
            for (int entry = offsets[rank]; entry < offsets[rank + 1]; entry++) {
                int piece = gramEntries[entry];
                steps = min(MOST_STEPS, steps + compare(pieces[2 * piece], end + pieces[2 * piece + 1]));
            }
        }
        return steps;
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return new long[][] {QGramFinder.check(engine, 0, false, 1), QGramFinder.check(engine, 0, false, WIDE_STRIDE)};
    }
}
