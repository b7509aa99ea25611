package org.bitwave.device;

/** A kernel whose work-items never talk to each other. Its grid comes from {@link Engine#items}. */
public abstract class ItemKernel extends DeviceKernel {
    /** 1 where items are handed out as slots fall free; 0 where slot s takes items s, s + slots and so on. */
    int ticketed;

    protected ItemKernel(Grid grid) {
        super(grid);
    }

    /**
     * Does one item.
     *
     * @param slot below {@link #slots}, and not shared with any item that runs at the same time
     */
    protected abstract void compute(int item, int slot);

    @Override
    public final void run() {
        int slot = getGlobalId();
        int pass = getPassId();
        if (slot == 0) {
            control[0] = control[0] + 1;
        }
        int item = slot < slots ? slot : items;
        while (item < items) {
            compute(item, slot);
            if (ticketed != 0) {
                item = slots + atomicAdd(control, 1 + pass, 1);
            } else {
                item += slots;
            }
        }
    }

    @Override
    final void computeOnJvm(int item, int slot, int member) {
        compute(item, slot);
    }
}
