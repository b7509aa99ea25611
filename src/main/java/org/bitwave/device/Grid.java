package org.bitwave.device;

/**
 * How one launch is spread over a device. An {@link Engine} makes it.
 *
 * @param items independent pieces of work in each pass
 * @param slots how many items run at once, and so how many sets of scratch memory the kernel needs
 * @param groupSize work-items that share an item in a {@link GroupKernel}; 1 in an {@link ItemKernel}
 * @param passes rounds over all items, each seeing what the last wrote; buffers stay on the device between them
 */
public record Grid(int items, int slots, int groupSize, int passes) {
    /** The same grid, run {@code count} times in one launch. A kernel tells them apart by {@code getPassId()}. */
    public Grid withPasses(int count) {
        return new Grid(items, slots, groupSize, count);
    }
}
