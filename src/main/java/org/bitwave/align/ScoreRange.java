package org.bitwave.align;

import org.bitwave.sequence.Scoring;

/** How high and how low a cell of a pair's table can be, which decides how wide its numbers must be. Internal. */
public final class ScoreRange {
    /** No cell may reach this, up or down, so that ints keep room for a "minus infinity" below every real score. */
    public static final int LIMIT = 1_000_000_000;
    /** Stands for a cell that no alignment reaches. Gaining all there is to gain leaves it below every real score. */
    public static final int UNREACHABLE = -2 * LIMIT;

    private final Scoring scoring;
    private final AlignMode mode;
    private final int bestLetter;

    /** The range under one scoring and mode. */
    public ScoreRange(Scoring scoring, AlignMode mode) {
        this.scoring = scoring;
        this.mode = mode;
        this.bestLetter = Math.max(0, scoring.matrix().highest());
    }

    /** No cell is above this. */
    public long highest(int queryLength, int targetLength) {
        return (long) bestLetter * Math.min(queryLength, targetLength);
    }

    /** No cell is below this, since gaps alone reach each cell for as much. */
    public long lowest(int queryLength, int targetLength) {
        if (mode == AlignMode.LOCAL) {
            return 0;
        }
        return -scoring.gapCost(queryLength) - (mode == AlignMode.GLOBAL ? scoring.gapCost(targetLength) : 0);
    }
}
