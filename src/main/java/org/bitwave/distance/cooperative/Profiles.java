package org.bitwave.distance.cooperative;

import static org.bitwave.distance.cooperative.CooperativeKernel.SLICE_ROWS;
import static org.bitwave.distance.cooperative.CooperativeKernel.WORDS;

import org.bitwave.distance.tiles.Ends;
import org.bitwave.pairs.PairList;
import org.bitwave.sequence.InputException;

/** The arrays of one launch of {@link CooperativeKernel}. */
final class Profiles {
    final Ends ends;
    /** Each byte's row in a profile. Row 0 is for bytes that no query has. */
    final int[] codes;
    /** Eq of each query, by code, then word of a slice, then slice. Consecutive pairs share their query's. */
    final long[] masks;
    final int[] maskStarts;
    final int[] queryLengths;
    final byte[] targets;
    final int[] targetStarts;
    final int[] targetLengths;
    final int[] edgeStarts;
    final byte[] edges;
    final int[] distances;
    final int[] targetEnds;

    /** No query may be empty. */
    Profiles(PairList pairs, Ends ends, int[] codes, int members) {
        int size = pairs.size();
        this.ends = ends;
        this.codes = codes;
        this.targets = pairs.targets().letters();
        this.maskStarts = new int[size];
        this.queryLengths = new int[size];
        this.targetStarts = new int[size];
        this.targetLengths = new int[size];
        this.edgeStarts = new int[size];
        this.distances = new int[size];
        this.targetEnds = new int[size];
        int rows = rows(codes);
        long maskCount = 0;
        long edgeCount = 0;
        for (int pair = 0; pair < size; pair++) {
            int m = pairs.queryLength(pair);
            queryLengths[pair] = m;
            targetStarts[pair] = pairs.targetStart(pair);
            // A prefix of more than twice the query's length is worse than the empty one.
            targetLengths[pair] = Math.min(pairs.targetLength(pair), ends == Ends.PREFIX ? 2 * m : Integer.MAX_VALUE);
            boolean known = pair > 0 && pairs.query(pair) == pairs.query(pair - 1);
            maskStarts[pair] = known ? maskStarts[pair - 1] : (int) maskCount;
            maskCount += known ? 0 : (long) rows * WORDS * slices(m);
            edgeStarts[pair] = (int) edgeCount;
            edgeCount += slices(m) > members ? 2L * targetLengths[pair] : 0;
            if (Math.max(8 * maskCount, edgeCount) >= Integer.MAX_VALUE) {
                throw new InputException(pairs.describe(pair) + " are too long for myers-cooperative; use myers");
            }
        }
        this.masks = new long[(int) maskCount];
        this.edges = new byte[(int) edgeCount + 1];
        for (int pair = 0; pair < size; pair++) {
            if (pair == 0 || maskStarts[pair] != maskStarts[pair - 1]) {
                mark(pairs.queries().letters(), pairs.queryStart(pair), queryLengths[pair], maskStarts[pair]);
            }
        }
    }

    static int slices(int queryLength) {
        return (queryLength + SLICE_ROWS - 1) / SLICE_ROWS;
    }

    /** Numbers the bytes that the queries use, from 1. */
    static int[] codes(PairList pairs) {
        int[] codes = new int[256];
        int used = 0;
        byte[] letters = pairs.queries().letters();
        for (int i = pairs.queries().start(0), end = i + pairs.queries().totalLength(); i < end; i++) {
            if (codes[letters[i] & 0xFF] == 0) {
                codes[letters[i] & 0xFF] = ++used;
            }
        }
        return codes;
    }

    static int rows(int[] codes) {
        int most = 0;
        for (int code : codes) {
            most = Math.max(most, code);
        }
        return most + 1;
    }

    private void mark(byte[] letters, int start, int length, int at) {
        int slices = slices(length);
        for (int row = 0; row < length; row++) {
            int word = codes[letters[start + row] & 0xFF] * WORDS + row / 64 % WORDS;
            masks[at + word * slices + row / SLICE_ROWS] |= 1L << row;
        }
    }
}
