package org.bitwave.distance.cooperative;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.GroupKernel;

/**
 * Thread-cooperative Myers (Chacon, Marco-Sola, Espinosa, Ribeca and Moure, 2014). A group computes one column of one
 * pair at a time. Each member keeps a slice of Pv and Mv in registers, and the members exchange only the carry of the
 * addition and the bits that the shift moves between slices.
 *
 * <p>A query with more slices than the group has members takes several passes. Each leaves the steps along its last
 * row for the next.
 */
final class CooperativeKernel extends GroupKernel {
    /** The longs in a slice. */
    static final int WORDS = 2;
    static final int SLICE_ROWS = 64 * WORDS;

    /** A slice's addition makes no carry, makes one, or would only pass one on. */
    private static final int STOPS = 0;
    private static final int GENERATES = 1;
    private static final int PROPAGATES = 2;

    private final long[] profiles;
    private final int[] codes;
    private final byte[] targets;
    private final int[] profileStarts;
    private final int[] queryLengths;
    private final int[] targetStarts;
    private final int[] targetLengths;
    private final int[] edgeStarts;
    /** A step along a row has bit 0 set if it rises, and bit 1 if it falls. Passes alternate between two halves. */
    private final byte[] edges;
    private final int[] distances;
    private final int[] targetEnds;
    private final int topStep;
    private final int freeEnd;
    @Local
    private final int[] carries;
    @Local
    private final int[] steps;

    CooperativeKernel(Grid grid, Profiles batch) {
        super(grid);
        this.profiles = batch.masks;
        this.codes = batch.codes;
        this.targets = batch.targets;
        this.profileStarts = batch.maskStarts;
        this.queryLengths = batch.queryLengths;
        this.targetStarts = batch.targetStarts;
        this.targetLengths = batch.targetLengths;
        this.edgeStarts = batch.edgeStarts;
        this.edges = batch.edges;
        this.distances = batch.distances;
        this.targetEnds = batch.targetEnds;
        this.topStep = batch.ends.freeStart() ? 0 : 1;
        this.freeEnd = batch.ends.freeEnd() ? 1 : 0;
        this.carries = new int[members];
        this.steps = new int[members];
    }

    @Override
    protected void compute(int item, int slot, int member) {
        int pass = getPassId();
        int m = queryLengths[item];
        int n = targetLengths[item];
        int slices = (m + SLICE_ROWS - 1) / SLICE_ROWS;
        int slice = pass * members + member;
        int columns = pass * members < slices ? n : 0;
        int profile = profileStarts[item] + min(slice, slices - 1);
        int target = targetStarts[item];
        int edgeIn = edgeStarts[item] + (~pass & 1) * n;
        int edgeOut = edgeStarts[item] + (pass & 1) * n;
        int lastRow = m - 1 - slice * SLICE_ROWS;
        int handsOn = member == members - 1 ? max(0, slices - 1 - slice) : 0;
        int score = m;
        int best = m;
        int end = 0;
        long[] pv = new long[WORDS];
        long[] mv = new long[WORDS];
        long[] eq = new long[WORDS];
        long[] ph = new long[WORDS];
        long[] mh = new long[WORDS];
        for (int word = 0; word < WORDS; word++) {
            pv[word] = -1L;
            mv[word] = 0L;
        }
        for (int column = 0; column < columns; column++) {
            int code = codes[targets[target + column] & 0xFF];
            int above = pass == 0 ? topStep : edges[edgeIn + column];

            // Add the slice with no carry, to learn what it would do with one.
            long carry = 0L;
            long allSet = -1L;
            for (int word = 0; word < WORDS; word++) {
                eq[word] = profiles[profile + (code * WORDS + word) * slices];
                long sum = (eq[word] & pv[word]) + pv[word] + carry;
                carry = (pv[word] & (eq[word] | ~sum)) >>> 63;
                allSet &= sum;
            }
            carries[member] = carry != 0L ? GENERATES : passesCarry(allSet);
            localBarrier();

            carry = carryInto(member, above >> 1);
            int step = 0;
            for (int word = 0; word < WORDS; word++) {
                long xh = (((eq[word] & pv[word]) + pv[word] + carry) ^ pv[word]) | eq[word];
                ph[word] = mv[word] | ~(xh | pv[word]);
                mh[word] = pv[word] & xh;
                carry = mh[word] >>> 63;
                step = stepAt(ph[word], mh[word], 63);
                int last = word == lastRow >> 6 ? stepAt(ph[word], mh[word], lastRow & 63) : 0;
                score += (last & 1) - (last >> 1);
            }
            steps[member] = step;
            if (handsOn != 0) {
                edges[edgeOut + column] = (byte) step;
            }
            localBarrier();

            step = member == 0 ? above : steps[max(0, member - 1)];
            for (int word = 0; word < WORDS; word++) {
                long xv = eq[word] | mv[word];
                long phAbove = (ph[word] << 1) | (step & 1);
                long mhAbove = (mh[word] << 1) | (step >> 1);
                pv[word] = mhAbove | ~(xv | phAbove);
                mv[word] = phAbove & xv;
                step = stepAt(ph[word], mh[word], 63);
            }
            end = score < best ? column + 1 : end;
            best = min(best, score);
        }
        if (slice == slices - 1) {
            distances[item] = freeEnd != 0 ? best : score;
            targetEnds[item] = freeEnd != 0 ? end : n;
        }
    }

    private int passesCarry(long allSet) {
        return ~allSet != 0L ? STOPS : PROPAGATES;
    }

    /** Looks back to the nearest slice that decides the carry. It is seldom further than the next. */
    private int carryInto(int member, int first) {
        int carry = PROPAGATES;
        int other = member;
        while (carry == PROPAGATES) {
            other--;
            carry = other < 0 ? first : carries[max(0, other)];
        }
        return carry;
    }

    private int stepAt(long ph, long mh, int row) {
        return (int) ((ph >> row) & 1L) | ((int) ((mh >> row) & 1L) << 1);
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return CooperativeMyers.sample(engine);
    }
}
