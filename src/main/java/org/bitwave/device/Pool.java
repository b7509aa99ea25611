package org.bitwave.device;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;

/**
 * Keeps large work areas between launches, since the collector cannot run while OpenCL holds an array.
 *
 * @param <T> the work area
 */
public final class Pool<T> {
    private final Deque<T> idle = new ConcurrentLinkedDeque<>();
    private final Supplier<T> maker;

    /** Makes an empty pool. */
    public Pool(Supplier<T> maker) {
        this.maker = maker;
    }

    /** An idle area, with whatever its last user left in it, or a new one. */
    public T take() {
        T area = idle.pollFirst();
        return area == null ? maker.get() : area;
    }

    /** Returns an area that is no longer in use. */
    public void give(T area) {
        idle.addFirst(area);
    }
}
