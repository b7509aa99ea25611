package org.bitwave.bulk;

import org.bitwave.device.Engine;
import org.bitwave.device.Shape;

/**
 * How the arrays of many instances share one array. Instances go in blocks, and a block holds element 0 of each, then
 * element 1 of each, and so on. So neighbouring lanes of a CPU, or work-items of a GPU, read neighbouring words.
 *
 * @param width the instances in a block, and so the distance from an instance's element to its next
 * @param lanes the instances that one work-item does: the whole block, or one
 */
public record Interleaving(int instances, int width, int lanes) {
    /** The most instances in a block: a GPU's warp. */
    public static final int WIDEST = 32;

    /** Blocks for an engine, of up to {@code cpuLanes} instances in the CPU shape. */
    public static Interleaving of(Engine engine, int instances, int cpuLanes) {
        boolean gpu = engine.shape() == Shape.GPU;
        int width = Math.max(1, Math.min(instances, gpu ? WIDEST : cpuLanes));
        return new Interleaving(instances, width, gpu ? 1 : width);
    }

    /** The work-items' items. The last may have spare lanes, which work on junk. */
    public int items() {
        return (instances + lanes - 1) / lanes;
    }

    /** The size of the shared array, where each instance has {@code length} elements. It is never 0. */
    public int size(int length) {
        return Math.max(1, Math.multiplyExact((instances + width - 1) / width * width, length));
    }

    /** Where an instance's first element is. */
    public int start(int instance, int length) {
        return instance / width * width * length + instance % width;
    }

    /** The shared array for instances that come one after another. */
    public double[] interleave(Engine engine, Arena arena, double[] values, int length) {
        double[] shared = arena.doubles(size(length));
        engine.forRanges(instances, WIDEST * Math.max(1, 1024 / length), (from, to) -> {
            for (int instance = from; instance < to; instance++) {
                int start = start(instance, length);
                for (int i = 0; i < length; i++) {
                    shared[start + i * width] = values[instance * length + i];
                }
            }
        });
        return shared;
    }
}
