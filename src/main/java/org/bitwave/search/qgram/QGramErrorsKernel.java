package org.bitwave.search.qgram;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.search.core.Launch;

/** The filter with errors. It screens DNA candidates by their {@link Flanks}, and verifies edits by Myers' sweep. */
final class QGramErrorsKernel extends QGramKernel {
    private final long[] flanks;
    private final byte[] flankLimits;
    /** 1 if candidates are screened. */
    private final int screens;
    private final int leastSlack;
    /** The pattern and the expected end that were verified last. */
    @PrivateMemorySpace(2)
    private final int[] recent = new int[2];

    QGramErrorsKernel(Grid grid, Launch launch, GramTable table, int segment, int budget, boolean interleaved) {
        super(grid, launch, table, segment, budget, interleaved);
        this.flanks = table.flanks;
        this.flankLimits = table.flankLimits;
        this.screens = Flanks.suit(launch.patterns()) ? 1 : 0;
        this.leastSlack = table.hasGaps ? 2 : 0;
    }

    @Override
    protected void beginSegment() {
        recent[0] = -1;
        recent[1] = 0;
    }

    @Override
    protected int verifyChunk(int at, int found, int slot) {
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
        int steps = 0;
        for (int pending = found; pending != 0; pending &= ~(1 << (31 - clz(pending)))) {
            int step = clz(pending);
            // The 32 letters on either side of the q-gram's end, the nearest lowest.
            long before = earlier << 2 << (2 * step) | here >>> (62 - 2 * step);
            long after = reversed(here << 2 << (2 * step) | later >>> (62 - 2 * step));
            int rank = rankOf(screens == 0 ? gramBefore(at + step + 1) : (int) before & ((1 << (2 * q)) - 1));
            int stop = offsets[rank + 1];
            for (int entry = offsets[rank]; entry < stop; entry++) {
                int piece = gramEntries[entry];
                steps++;
                if (screens == 0 || fewestErrors(piece, before, after) <= flankLimits[piece]) {
                    steps += verify(pieces[2 * piece], at + step + 1 + pieces[2 * piece + 1], slot);
                    steps = min(MOST_STEPS, steps);
                }
            }
        }
        return steps;
    }

    /** The same 32 letters in the opposite order. */
    private long reversed(long bases) {
        long swapped = (bases >> 2 & 0x3333333333333333L) | (bases & 0x3333333333333333L) << 2;
        swapped = (swapped >> 4 & 0x0F0F0F0F0F0F0F0FL) | (swapped & 0x0F0F0F0F0F0F0F0FL) << 4;
        swapped = (swapped >> 8 & 0x00FF00FF00FF00FFL) | (swapped & 0x00FF00FF00FF00FFL) << 8;
        swapped = (swapped >> 16 & 0x0000FFFF0000FFFFL) | (swapped & 0x0000FFFF0000FFFFL) << 16;
        return (swapped >> 32 & 0xFFFFFFFFL) | swapped << 32;
    }

    /** A lower bound on the errors in a piece's flanks, if the piece ends between the two words. */
    private int fewestErrors(int piece, long before, long after) {
        int at = piece * Flanks.LONGS;
        if (indels == 0) {
            long left = before ^ flanks[at];
            long right = after ^ flanks[at + 2];
            return (int) popcount(((left | left >> 1) & flanks[at + 1]) | ((right | right >> 1) & flanks[at + 3]) << 1);
        }
        int errors = obstacles(before, flanks[at], flanks[at + 1], flankLimits[piece]);
        return errors + obstacles(after, flanks[at + 2], flanks[at + 3], flankLimits[piece] - errors);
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

    /** Checks a pattern that would end here if its hit had no gap after the piece, and returns the steps taken. */
    private int verify(int pattern, int end, int slot) {
        // The pieces of one occurrence point at ends a little apart. A slightly longer sweep serves for them all.
        int slack = max(leastSlack, min(maxErrors & indels, lengthOf(pattern) >> 5));
        int steps = 0;
        if (pattern != recent[0] || max(end - recent[1], recent[1] - end) > slack) {
            recent[0] = pattern;
            recent[1] = end;
            int spread = (maxErrors & indels) + slack;
            int first = max(firstEnd, end - spread);
            int last = min(lastEnd, end + spread);
            if (indels == 0) {
                steps = compare(pattern, end);
            } else if (first <= last) {
                int start = max(0, end - lengthOf(pattern) - spread);
                sweep(pattern, start, first, last, slot);
                int band = min((lengthOf(pattern) + 31) >> 5, (maxErrors + spread) / 16 + 3);
                steps = min(last - start, 1 << 17) * min(band, 1 << 12);
            }
        }
        return steps;
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return new long[][] {QGramFinder.check(engine, 1, true, 1), QGramFinder.check(engine, 1, false, WIDE_STRIDE)};
    }
}
