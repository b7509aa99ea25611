package org.bitwave.search.qgram;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.search.core.Ends;
import org.bitwave.search.core.Launch;
import org.bitwave.search.myers.MyersKernel;

/**
 * Looks up the q-gram at every position of a segment, and verifies a pattern only around the places where one of its
 * pieces may end: by Myers' sweep with edits, and by comparing letters without. This is partitioning with
 * neighbourhoods (Wu and Manber, 1992; Myers, 1994), and loses no hit.
 */
final class QGramKernel extends MyersKernel {
    /** The steps of verification in one unit of {@link Ends#WORK}. */
    static final int STEPS_PER_UNIT = 1024;
    /** The stride at which DNA can be read a word at a time. */
    static final int WIDE_STRIDE = 4;

    private final int[] present;
    private final int[] ranks;
    private final int[] offsets;
    private final int[] gramEntries;
    private final int[] pieces;
    private final long[] flanks;
    /** 1 if candidates are screened by their flanks. */
    private final int screens;
    private final int q;
    private final int stride;
    private final int shift;
    private final int bits;
    /** Pieces with gaps point at ends a little apart. So much extra lets one sweep serve for a whole occurrence. */
    private final int slack;
    /** The first letter whose q-gram is looked up. */
    private final int origin;
    private final int segment;
    /** The work at which the launch gives up. */
    private final int budget;
    /** The pattern and the expected end that were verified last, and the steps not yet counted as work. */
    @PrivateMemorySpace(3)
    private final int[] recent = new int[3];

    QGramKernel(Grid grid, Launch launch, GramTable table, int segment, int budget, boolean interleaved) {
        super(grid, launch, (launch.patterns().longest() + 31) / 32, interleaved);
        this.present = table.present;
        this.ranks = table.ranks;
        this.offsets = table.offsets;
        this.gramEntries = table.entries;
        this.pieces = table.pieces;
        this.flanks = table.flanks;
        this.screens = Flanks.suit(launch.patterns()) ? 1 : 0;
        this.q = table.q;
        this.stride = table.stride;
        this.shift = table.code.shift();
        this.bits = table.code.bits();
        this.slack = table.hasGaps ? 2 : 0;
        this.origin = origin(launch);
        this.segment = segment;
        this.budget = budget;
    }

    /** A multiple of four, so that no four letters read together lie partly before the text. */
    static int origin(Launch launch) {
        return launch.window().origin(launch.patterns().reach(launch.patterns().longest())) & -WIDE_STRIDE;
    }

    @Override
    protected void compute(int item, int slot) {
        int from = origin + item * segment;
        int to = from + min(segment, lastEnd - from);
        recent[0] = -1;
        recent[1] = 0;
        recent[2] = 0;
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
            if (found != 0 && !verifyAll(at, found & -1 << max(0, at + CHUNK - to), slot)) {
                to = at;
            }
        }
    }

    /**
     * Rolls the q-gram through a chunk, with no branch. It returns the last q-gram in the low half, and in the high
     * half a bit for each letter, first letter highest, whose q-gram has pieces.
     */
    private long sift(int at, int before) {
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
    private long siftBases(int at, int before) {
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
    private long sampleBases(int at, int before) {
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
    private int fourBases(int at) {
        int word = (text[at] & 0xFF) | (text[at + 1] & 0xFF) << 8 | (text[at + 2] & 0xFF) << 16 | text[at + 3] << 24;
        return (int) ((word & 0x06060606) * 0x40100401L >> 25) & 0xFF;
    }

    private int presence(int gram) {
        return present[gram >> 5] >> gram & 1;
    }

    private int gramBefore(int end) {
        int gram = 0;
        for (int at = max(0, end - q); at < end; at++) {
            gram = gram << bits | (text[at] >> shift & ((1 << bits) - 1));
        }
        return gram;
    }

    /** Verifies a chunk's candidates, and says whether the launch is still worth going on with. */
    private boolean verifyAll(int at, int found, int slot) {
        long earlier = 0L;
        long here = 0L;
        long later = 0L;
        for (int i = 0; i < CHUNK * screens; i += WIDE_STRIDE) {
            // Before the text come zeros, as in the q-gram that was looked up.
            int back = at + i < CHUNK ? 0 : fourBases(at + i - CHUNK);
            earlier = earlier << 8 | back;
            here = here << 8 | fourBases(at + i);
            later = later << 8 | fourBases(at + CHUNK + i);
        }
        boolean wanted = true;
        int pending = found;
        while (pending != 0 && wanted) {
            int step = clz(pending);
            pending &= ~(1 << (31 - step));
            // The 32 letters on either side of the q-gram's end, the nearest lowest.
            long before = earlier << 2 << (2 * step) | here >>> (62 - 2 * step);
            long after = reversed(here << 2 << (2 * step) | later >>> (62 - 2 * step));
            int gram = screens == 0 ? gramBefore(at + step + 1) : (int) before & ((1 << (2 * q)) - 1);
            int rank = ranks[gram >> 5] + popcount(present[gram >> 5] & ~(-1 << gram));
            int stop = offsets[rank + 1];
            for (int entry = offsets[rank]; entry < stop; entry++) {
                int piece = gramEntries[entry];
                if (screens == 0 || fewestErrors(piece * Flanks.LONGS, before, after) <= maxErrors) {
                    verify(pieces[2 * piece], at + step + 1 + pieces[2 * piece + 1], slot);
                }
            }
            recent[2] = recent[2] + stop - offsets[rank];
            if (recent[2] >= STEPS_PER_UNIT) {
                wanted = atomicAdd(counters, Ends.WORK, recent[2] / STEPS_PER_UNIT) < budget && !overflowed();
                recent[2] = 0;
            }
        }
        return wanted;
    }

    /** The same 32 letters in the opposite order. */
    private long reversed(long bases) {
        long swapped = (bases >> 2 & 0x3333333333333333L) | (bases & 0x3333333333333333L) << 2;
        swapped = (swapped >> 4 & 0x0F0F0F0F0F0F0F0FL) | (swapped & 0x0F0F0F0F0F0F0F0FL) << 4;
        swapped = (swapped >> 8 & 0x00FF00FF00FF00FFL) | (swapped & 0x00FF00FF00FF00FFL) << 8;
        swapped = (swapped >> 16 & 0x0000FFFF0000FFFFL) | (swapped & 0x0000FFFF0000FFFFL) << 16;
        return (swapped >> 32 & 0xFFFFFFFFL) | swapped << 32;
    }

    /** A lower bound on the errors of any hit in which the piece with these flanks ends between the two words. */
    private int fewestErrors(int at, long before, long after) {
        if (indels == 0) {
            long left = before ^ flanks[at];
            long right = after ^ flanks[at + 2];
            return (int) popcount(((left | left >> 1) & flanks[at + 1]) | ((right | right >> 1) & flanks[at + 3]) << 1);
        }
        int errors = obstacles(before, flanks[at], flanks[at + 1], maxErrors);
        return errors + obstacles(after, flanks[at + 2], flanks[at + 3], maxErrors - errors);
    }

    /**
     * Walks along a flank, always on the diagonal that matches furthest among those that the errors so far allow, and
     * counts the mismatches that stop it, up to one over the most. No alignment gets further with as many errors.
     */
    private int obstacles(long bases, long flank, long counted, int most) {
        long passed = 0L;
        int errors = -1;
        while (errors <= most && passed != -1L) {
            errors++;
            long ahead = counted & ~passed;
            for (int gap = 0; gap <= errors && errors <= most; gap++) {
                long deleted = bases >> (2 * gap) ^ flank;
                long inserted = bases << (2 * gap) ^ flank;
                deleted = (deleted | deleted >> 1) & ahead;
                inserted = (inserted | inserted >> 1) & ahead;
                // Every bit up to the lowest mismatch; all ones if there is none.
                passed |= (deleted ^ (deleted - 1)) | (inserted ^ (inserted - 1));
            }
        }
        return max(0, errors);
    }

    /** Checks a pattern that would end here if its hit had no gap after the piece. */
    private void verify(int pattern, int end, int slot) {
        if (pattern != recent[0] || max(end - recent[1], recent[1] - end) > slack) {
            recent[0] = pattern;
            recent[1] = end;
            int spread = (maxErrors & indels) + slack;
            int first = max(firstEnd, end - spread);
            int last = min(lastEnd, end + spread);
            int steps = 0;
            if (first <= last && indels == 0) {
                steps = compare(pattern, end);
            } else if (first <= last) {
                int start = max(0, end - lengthOf(pattern) - spread);
                sweep(pattern, start, first, last, slot);
                steps = min(last - start, 1 << 15) * min((lengthOf(pattern) + 31) >> 5, 1 << 10);
            }
            recent[2] = min(recent[2] + steps, 1 << 30);
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return QGramFinder.check(engine);
    }
}
