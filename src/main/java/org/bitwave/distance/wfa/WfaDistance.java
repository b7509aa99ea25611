package org.bitwave.distance.wfa;

import java.util.OptionalInt;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairMethod;
import org.bitwave.wavefront.WavefrontMethod;

/** Global edit distance by wavefronts: {@code wfa}, and {@code wfa-diamond} for a pair that outgrows a work-group. */
public final class WfaDistance extends WavefrontMethod {
    /** Where wavefronts stop paying. */
    public interface Limit {
        /** The greatest distance to look for, or to trace, in a pair of these lengths. */
        int edits(int queryLength, int targetLength, boolean traced);
    }

    /** The share of a table's cells that a pair with one edit in twenty letters needs. */
    private static final double TYPICAL_SHARE = 0.002;
    private static final double JVM_CELLS_PER_SECOND = 5e8;
    private static final double OPENCL_CELLS_PER_SECOND = 6e8;

    private final Limit limit;
    private final boolean diamondOnly;

    /** Takes every pair, however distant. */
    public WfaDistance(OptionalInt maxDistance) {
        this(EditForm.FULL_SIZE, maxDistance, null, null, false);
    }

    /** Hands the pairs beyond the limit to another method, which has the same bound. */
    public WfaDistance(OptionalInt maxDistance, PairMethod distant, Limit limit) {
        this(EditForm.FULL_SIZE, maxDistance, distant, limit, false);
    }

    WfaDistance(EditForm form, OptionalInt maxDistance, PairMethod distant, Limit limit, boolean diamondOnly) {
        super(form, maxDistance, distant, distinctCodes(), distinctCodes());
        this.limit = limit;
        this.diamondOnly = diamondOnly;
    }

    /** Spreads every pair across the whole device, however short or distant. */
    public static WfaDistance diamond(OptionalInt maxDistance) {
        return new WfaDistance(EditForm.FULL_SIZE, maxDistance, null, null, true);
    }

    @Override
    public Measure measure() {
        return Measure.DISTANCE;
    }

    @Override
    public Cost cost(PairBlock block, boolean traced) {
        return Cost.of(TYPICAL_SHARE * block.cells(), JVM_CELLS_PER_SECOND, OPENCL_CELLS_PER_SECOND);
    }

    @Override
    protected int valueOf(long cost, int m, int n) {
        return (int) cost;
    }

    @Override
    protected long costOf(int value, int m, int n) {
        return value;
    }

    @Override
    protected long limit(int m, int n, boolean traced) {
        return limit.edits(m, n, traced);
    }

    @Override
    protected boolean sweeps(int m, int n) {
        return diamondOnly || super.sweeps(m, n);
    }

    @Override
    protected void report(Engine engine, boolean swept) {
        engine.ran(swept || diamondOnly ? "wfa-diamond" : "wfa");
    }
}
