package org.bitwave.device;

/**
 * A kernel in which a work-group shares each item, through local memory and barriers. Its grid comes from
 * {@link Engine#groups} or {@link Engine#fixedGroups}.
 */
public abstract class GroupKernel extends DeviceKernel {
    /** The number of work-items in a group. */
    protected final int members;

    protected GroupKernel(Grid grid) {
        super(grid);
        this.members = grid.groupSize();
    }

    /**
     * Does one member's share of an item. Every member must reach every barrier.
     *
     * @param slot the group's number, below {@link #slots}
     * @param member the work-item's number in the group, below {@link #members}
     */
    protected abstract void compute(int item, int slot, int member);

    @Override
    public final void run() {
        if (getGlobalId() == 0) {
            control[0] = control[0] + 1;
        }
        int slot = getGroupId();
        for (int item = slot; item < items; item += slots) {
            compute(item, slot, getLocalId());
            // The next item reuses the group's local memory and its slot's scratch.
            localGlobalBarrier();
        }
    }

    @Override
    final void computeOnJvm(int item, int slot, int member) {
        compute(item, slot, member);
    }
}
