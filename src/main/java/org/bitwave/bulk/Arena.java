package org.bitwave.bulk;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;

/**
 * The large arrays of one batch, kept for a later batch that asks for the same ones in the same order. Fresh memory
 * costs more than most of these kernels do. An array comes with whatever was left in it. Only one thread at a time.
 */
public final class Arena {
    private final List<Object> arrays = new ArrayList<>();
    private int used;

    /** An array of exactly this length. */
    public long[] longs(int length) {
        return (long[]) next(long.class, length);
    }

    /** An array of exactly this length. */
    public double[] doubles(int length) {
        return (double[]) next(double.class, length);
    }

    /** An array of exactly this length. */
    public byte[] bytes(int length) {
        return (byte[]) next(byte.class, length);
    }

    /** Takes back all that it has handed out. */
    public void reset() {
        used = 0;
    }

    private Object next(Class<?> element, int length) {
        if (used == arrays.size()) {
            arrays.add(Array.newInstance(element, length));
        } else if (arrays.get(used).getClass().getComponentType() != element
                || Array.getLength(arrays.get(used)) != length) {
            arrays.set(used, Array.newInstance(element, length));
        }
        return arrays.get(used++);
    }
}
