package org.bitwave.bulk.permute;

import org.bitwave.device.Engine;
import org.bitwave.device.GroupKernel;

/** Permutes each row in local memory without bank conflicts (Kasagi). Global memory is read and written in order. */
final class RowKernel extends GroupKernel {
    private static final int GPU_GROUP = 256;

    private final long[] values;
    private final short[] sources;
    private final short[] destinations;
    private final int length;
    private final int rowsInSchedule;
    @Local
    private final long[] before;
    @Local
    private final long[] after;

    /** The schedule's rows repeat over the values. */
    RowKernel(Engine engine, long[] values, RowSchedule schedule) {
        super(engine.groups(values.length / schedule.length, Math.min(GPU_GROUP, schedule.length), 0));
        this.values = values;
        this.sources = schedule.sources;
        this.destinations = schedule.destinations;
        this.length = schedule.length;
        this.rowsInSchedule = schedule.sources.length / schedule.length;
        this.before = new long[length];
        this.after = new long[length];
    }

    @Override
    protected void compute(int item, int slot, int member) {
        int row = item * length;
        int plan = item % rowsInSchedule * length;
        for (int i = member; i < length; i += members) {
            before[i] = values[row + i];
        }
        localBarrier();
        for (int i = member; i < length; i += members) {
            after[destinations[plan + i]] = before[sources[plan + i]];
        }
        localBarrier();
        for (int i = member; i < length; i += members) {
            values[row + i] = after[i];
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        long[] sample = {10, 11, 12, 13, 14, 15, 16, 17};
        engine.run(new RowKernel(engine, sample, new RowSchedule(engine, new short[] {2, 0, 3, 1}, 4, 2)));
        return sample;
    }
}
