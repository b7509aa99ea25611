package org.bitwave.align.lanes;

import java.util.Arrays;
import org.bitwave.align.AlignMode;
import org.bitwave.align.ScoreRange;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Scoring;
import org.bitwave.sequence.SubstitutionMatrix;

/** A scoring and a mode as the kernels take them, with the queries along the rows or, transposed, the targets. */
final class LaneScoring {
    /** With a uniform matrix, the code of a row's letter that matches nothing. No column's letter equals it. */
    static final int NEVER_MATCHES = -129;

    final Scoring scoring;
    final AlignMode mode;
    final ScoreRange range;
    final boolean transposed;
    final boolean uniform;
    final int highest;
    final int lowest;
    /** Each letter's code. With a uniform matrix only the rows use it, and a letter that can match is its own code. */
    final int[] codes = new int[256];
    /** The code of the padding beyond a short lane's letters. */
    final int paddingCode;
    /** Scores by row code, then column code, padding included. Unused with a uniform matrix. */
    final int[] table;
    /** Whether a column's scores for every row code make a small profile. */
    final boolean hasProfile;
    private final boolean anyByteIsALetter;

    LaneScoring(Scoring scoring, AlignMode mode, Alphabet alphabet, boolean transposed) {
        SubstitutionMatrix matrix = scoring.matrix();
        this.scoring = scoring;
        this.mode = mode;
        this.range = new ScoreRange(scoring, mode);
        this.transposed = transposed;
        this.uniform = matrix.isUniform();
        this.highest = Math.max(0, matrix.highest());
        this.lowest = Math.min(0, matrix.lowest());
        this.hasProfile = !uniform || alphabet == Alphabet.DNA;
        this.anyByteIsALetter = uniform && alphabet == Alphabet.TEXT;
        for (int i = 0; i < 256; i++) {
            byte letter = (byte) i;
            codes[i] = !uniform ? matrix.code(letter) : matrix.matches(letter, letter) ? letter : NEVER_MATCHES;
        }
        paddingCode = uniform ? NEVER_MATCHES - 1 : matrix.size();
        int size = uniform ? 0 : matrix.size();
        table = new int[(size + 1) * (size + 1)];
        Arrays.fill(table, lowest);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                table[row * (size + 1) + column] =
                        transposed ? matrix.scoreOfCodes(column, row) : matrix.scoreOfCodes(row, column);
            }
        }
    }

    /** {@link #table} with as many consecutive rows in each int as fit at so many bits a score, lowest first. */
    int[] packedTable(int bits) {
        int size = uniform ? 1 : paddingCode + 1;
        int perWord = Integer.SIZE / bits;
        int[] packed = new int[((size - 1) / perWord + 1) * size];
        for (int i = 0; i < table.length; i++) {
            int row = i / size;
            packed[row / perWord * size + i % size] |= (table[i] & (-1 >>> -bits)) << (row % perWord * bits);
        }
        return packed;
    }

    boolean isLocal() {
        return mode == AlignMode.LOCAL;
    }

    /** Whether row 0 is all zeros, not a gap. */
    boolean hasFreeTop() {
        return mode != AlignMode.GLOBAL && !(mode == AlignMode.INFIX && transposed);
    }

    /** The {@link Tasks#FLAGS} of a whole pair. */
    int flags() {
        if (mode == AlignMode.INFIX) {
            return transposed ? Tasks.FREE_SIDE | Tasks.ENDS_IN_LAST_COLUMN : Tasks.ENDS_IN_LAST_ROW;
        }
        return mode == AlignMode.GLOBAL ? Tasks.ENDS_IN_CORNER : isLocal() ? Tasks.FREE_SIDE
                : Tasks.FREE_SIDE | Tasks.ENDS_IN_LAST_ROW | Tasks.ENDS_IN_LAST_COLUMN;
    }

    /** The least that a lane's H may hold, so that no penalty taken from it wraps round. */
    int floor(Width width) {
        if (width == Width.INT) {
            return isLocal() ? 0 : ScoreRange.UNREACHABLE;
        }
        return width.least + Math.max(scoring.gapOpen() + 2 * scoring.gapExtend(), -lowest);
    }

    /** What a lane holds for a score of 0. A local score is never negative, so it gets the lane's whole range. */
    int zero(Width width) {
        return isLocal() ? floor(width) : 0;
    }

    /**
     * The highest score that a lane can be trusted with. A score that wraps round must first have passed this, so a
     * best score no higher proves that none did.
     */
    long ceiling(Width width) {
        return (long) width.most - highest - zero(width);
    }

    /** The narrowest width whose range has room for these scores. */
    Width narrowest(long lowestScore, long highestScore) {
        if (isLocal() && !anyByteIsALetter && holds(Width.BYTE, lowestScore, highestScore)) {
            return Width.BYTE;
        }
        return holds(Width.SHORT, lowestScore, highestScore) ? Width.SHORT : Width.INT;
    }

    private boolean holds(Width width, long lowestScore, long highestScore) {
        return floor(width) < 0 && lowestScore + zero(width) >= floor(width) && highestScore <= ceiling(width);
    }
}
