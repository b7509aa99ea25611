package org.bitwave.bulk;

import org.bitwave.device.Engine;
import org.bitwave.device.ItemKernel;

/** A kernel over arrays in an {@link Interleaving}. A subclass may override its methods with constants, for speed. */
public abstract class LaneKernel extends ItemKernel {
    /** The size of an array that holds one value for each lane. */
    protected static final int MOST_LANES = Interleaving.WIDEST;

    /** The distance from an instance's element to its next. */
    protected final int blockWidth;
    /** The instances in an item. */
    protected final int lanesInItem;
    /** An item's number, shifted right by this, is its block's. */
    protected final int itemShift;

    protected LaneKernel(Engine engine, Interleaving layout) {
        super(engine.items(layout.items()));
        this.blockWidth = layout.width();
        this.lanesInItem = layout.lanes();
        this.itemShift = Integer.SIZE - Integer.numberOfLeadingZeros(layout.width() / layout.lanes() - 1);
    }

    /** The instances in an item. */
    protected int lanes() {
        return lanesInItem;
    }

    /** Where an element of an item's first lane is, in an array of which each instance has {@code length}. */
    protected int at(int item, int length, int element) {
        return ((item >> itemShift) * length + element) * blockWidth + (item & ((1 << itemShift) - 1));
    }
}
