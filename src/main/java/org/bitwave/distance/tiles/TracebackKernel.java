package org.bitwave.distance.tiles;

import org.bitwave.sequence.Cigar;

/**
 * Follows a lane's trail back from the last cell. It prefers the diagonal, then an insertion, so that gaps stand as
 * far left as they can. Any band that holds every best alignment gives the same one.
 */
public abstract class TracebackKernel extends TileKernel {
    final int[] output;
    final int freeStart;

    TracebackKernel(Launch launch) {
        super(launch);
        this.output = launch.output;
        this.freeStart = launch.ends.freeStart() ? 1 : 0;
    }

    /** The cells of one column that a substitution reaches, given where the column's trail starts. */
    protected abstract int substitutions(int column);

    /**
     * Writes the runs so that they end at {@code output[end]}, and leaves the first column in {@link #END}.
     *
     * @param lane where the lane's scratch starts
     * @return where the runs start
     */
    final int traceBack(int lane, int above, int window, int end) {
        int query = scratch[lane + QUERY_START * stride] - 32;
        int target = scratch[lane + TARGET_START * stride] - 32;
        int pad = scratch[lane + PAD * stride];
        int i = scratch[lane + QUERY_LENGTH * stride];
        int j = scratch[lane + TARGET_LENGTH * stride];
        int trail = trailAt(lane, 0);
        int at = end;
        int operation = Cigar.MATCH;
        int matches = 0;
        while (min(i, j) > 0) {
            // Equal letters are always on a best path, so the trail is read only where they differ.
            int room = min(32, min(i, j));
            int differ = (queryLetters(0, query + i) ^ targetLetters(0, target + j))
                    | (queryLetters(1, query + i) ^ targetLetters(1, target + j));
            if (planes > 2) {
                differ |= otherDifferences(query + i, target + j);
            }
            int equal = min(room, clz(differ));
            i -= equal;
            j -= equal;
            matches += equal;
            if (equal < room) {
                int row = i - 1 + pad;
                int block = (j - 1) >> 5;
                int tile = block * window + (row >> 5) - max(0, block - above);
                int column = trail + (64 * tile + 2 * ((j - 1) & 31)) * stride;
                int diagonal = (substitutions(column) >> (row & 31)) & 1;
                int vertical = (scratch[column + stride] >> (row & 31)) & 1 & ~diagonal;
                int next = Cigar.DELETION - 2 * diagonal - vertical;
                at = prepend(at, operation, matches, next, 1);
                operation = next;
                matches = 0;
                i -= diagonal | vertical;
                j -= 1 - vertical;
            }
        }
        int start = j * freeStart;
        at = prepend(at, operation, matches, i > 0 ? Cigar.INSERTION : Cigar.DELETION, i + j - start);
        scratch[lane + END * stride] = start;
        return at;
    }

    /** Where the 32 letters from each position on differ in a plane after the first two. */
    final int otherDifferences(int query, int target) {
        int differ = 0;
        for (int plane = 2; plane < planes; plane++) {
            int queryPlane = plane < queryPlanes ? queryLetters(plane, query) : 0;
            int targetPlane = plane < targetPlanes ? targetLetters(plane, target) : 0;
            differ |= queryPlane ^ targetPlane;
        }
        return differ;
    }

    /** Puts the matches, and before them the edits, in front of runs whose first has the operation {@code last}. */
    final int prepend(int start, int last, int matches, int operation, int length) {
        int at = start;
        int first = last;
        if (matches > 0) {
            at--;
            output[at] = (matches << 2) | Cigar.MATCH;
            first = Cigar.MATCH;
        }
        if (first == operation) {
            output[at] = output[at] + (length << 2);
        } else if (length > 0) {
            at--;
            output[at] = (length << 2) | operation;
        }
        return at;
    }
}
