package org.bitwave.align.lanes;

/** Each pair's best score so far, and the earliest end that has it: smallest in the target, then in the query. */
final class Ends {
    final int[] scores;
    final int[] queryEnds;
    final int[] targetEnds;

    Ends(int pairs) {
        scores = new int[pairs];
        queryEnds = new int[pairs];
        targetEnds = new int[pairs];
    }

    void set(int pair, int score, int queryEnd, int targetEnd) {
        scores[pair] = score;
        queryEnds[pair] = queryEnd;
        targetEnds[pair] = targetEnd;
    }

    void offer(int pair, int score, int queryEnd, int targetEnd) {
        if (score > scores[pair] || (score == scores[pair] && (targetEnd < targetEnds[pair]
                || (targetEnd == targetEnds[pair] && queryEnd < queryEnds[pair])))) {
            set(pair, score, queryEnd, targetEnd);
        }
    }
}
