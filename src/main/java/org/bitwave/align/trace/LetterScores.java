package org.bitwave.align.trace;

import org.bitwave.sequence.Scoring;
import org.bitwave.sequence.SubstitutionMatrix;

/** A scoring laid out for the traceback's inner loop: a row of 256 scores for each query code. */
final class LetterScores {
    final SubstitutionMatrix matrix;
    final int[] table;
    final int gapOpen;
    final int gapExtend;
    /** The most that one column can add, and at least 0. */
    final int bestOfAll;
    private final int[] bestGains;

    LetterScores(Scoring scoring) {
        matrix = scoring.matrix();
        gapOpen = scoring.gapOpen();
        gapExtend = scoring.gapExtend();
        bestOfAll = Math.max(0, matrix.highest());
        table = new int[matrix.size() * 256];
        bestGains = new int[matrix.size()];
        for (int code = 0; code < matrix.size(); code++) {
            for (int letter = 0; letter < 256; letter++) {
                table[code * 256 + letter] = matrix.scoreOfCodes(code, matrix.code((byte) letter));
                bestGains[code] = Math.max(bestGains[code], table[code * 256 + letter]);
            }
        }
    }

    int rowOf(byte queryLetter) {
        return matrix.code(queryLetter) * 256;
    }

    /** The most that a query letter can add, and at least 0. */
    int bestGain(byte queryLetter) {
        return bestGains[matrix.code(queryLetter)];
    }
}
