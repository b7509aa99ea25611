package org.bitwave.wavefront;

import org.bitwave.pairs.PairList;

/** What is wanted of each pair of a list, and what has been found so far. Threads may work on different pairs. */
final class Search {
    /** A cost that is above the pair's ceiling. */
    static final int BEYOND = -1;
    /** A cost that is left to the method for distant pairs. */
    static final int DISTANT = -2;
    /** A cost that is left to a {@link LongPair}. */
    static final int LONG = -3;
    /** A cost that nothing has looked for yet. */
    static final int UNKNOWN = -4;

    final PairList pairs;
    /** The greatest cost that is wanted, or possible. */
    final int[] ceilings;
    /** The greatest cost that wavefronts should look for, which is no more than the ceiling. */
    final int[] limits;
    final int[] costs;
    /** Null if no alignments are wanted. */
    final int[][] cigars;
    /** Whether there is a method for distant pairs. */
    private final boolean handsOn;

    Search(PairList pairs, boolean traced, boolean handsOn) {
        this.pairs = pairs;
        this.ceilings = new int[pairs.size()];
        this.limits = new int[pairs.size()];
        this.costs = new int[pairs.size()];
        this.cigars = traced ? new int[pairs.size()][] : null;
        this.handsOn = handsOn;
    }

    /** Whether to stop early if a pair looks distant. Below a ceiling that is in reach, finishing is cheaper. */
    boolean mayGiveUp(int pair) {
        return handsOn && limits[pair] < ceilings[pair];
    }

    /** What it means that no alignment is within a pair's limit. */
    int overLimit(int pair) {
        return limits[pair] < ceilings[pair] ? DISTANT : BEYOND;
    }
}
