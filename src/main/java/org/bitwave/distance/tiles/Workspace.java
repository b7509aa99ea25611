package org.bitwave.distance.tiles;

import java.util.ArrayList;
import java.util.List;

/** Arrays that outlive a call. Touching fresh memory would cost more than comparing a short pair does. */
final class Workspace {
    /** The length of the arrays that are lent, and so the most pairs that a CPU is given at a time. */
    static final int CAPACITY = 1 << 15;

    private static final int SHORTEST_LENT = 512;

    LetterPlanes queries;
    LetterPlanes targets;
    int[] scratch = new int[1];
    int[] runs = new int[1];

    private final List<int[]> arrays = new ArrayList<>();
    private int lent;

    /** An array of at least this length, with any contents. */
    int[] borrow(int length) {
        if (length < SHORTEST_LENT || length > CAPACITY) {
            return new int[length];
        }
        if (lent == arrays.size()) {
            arrays.add(new int[CAPACITY]);
        }
        return arrays.get(lent++);
    }

    /** The point to pass to {@link #release}. */
    int mark() {
        return lent;
    }

    /** Takes back every array that was borrowed since the mark. */
    void release(int mark) {
        lent = mark;
    }
}
