package org.bitwave.device;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Atomic operations on a kernel's arrays, in a class of their own so that only a job that uses one sets them up. */
final class Atomics {
    private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);

    private Atomics() {}

    /** Returns the value before. */
    static int add(int[] array, int index, int delta) {
        return (int) INTS.getAndAdd(array, index, delta);
    }
}
