package org.bitwave.distance.tiles;

import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.CigarBuilder;

/** Moves the gaps of a best alignment as far left as they go at no cost, for alignments that were made in parts. */
final class LeftGaps {
    private LeftGaps() {}

    /** The alignment ends just before {@code query[queryEnd]} and {@code target[targetEnd]}. */
    static int[] shift(int[] cigar, byte[] query, int queryEnd, byte[] target, int targetEnd) {
        CigarBuilder shifted = new CigarBuilder();
        // The gaps that are being carried left end at i and j.
        int i = queryEnd;
        int j = targetEnd;
        int insertions = 0;
        int deletions = 0;
        for (int run = cigar.length - 1; run >= 0; run--) {
            int operation = Cigar.operation(cigar[run]);
            int length = Cigar.length(cigar[run]);
            if (operation == Cigar.INSERTION || operation == Cigar.DELETION) {
                insertions += operation == Cigar.INSERTION ? length : 0;
                deletions += operation == Cigar.DELETION ? length : 0;
                continue;
            }
            while (length > 0 && insertions + deletions > 0) {
                // A mismatch moves freely: were its new letters equal, the alignment would not have been a best one.
                if (operation == Cigar.MISMATCH || query[i - 1] == target[j - 1]) {
                    shifted.add(operation, 1);
                    length--;
                    i--;
                    j--;
                } else if (insertions > 0) {
                    shifted.add(Cigar.INSERTION, insertions);
                    i -= insertions;
                    insertions = 0;
                } else {
                    shifted.add(Cigar.DELETION, deletions);
                    j -= deletions;
                    deletions = 0;
                }
            }
            shifted.add(operation, length);
            i -= length;
            j -= length;
        }
        shifted.add(Cigar.INSERTION, insertions);
        shifted.add(Cigar.DELETION, deletions);
        return shifted.takeReversed();
    }
}
