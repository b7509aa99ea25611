package org.bitwave.io.write;

import org.bitwave.sequence.Cigar;

/** A line of the pairwise mapping format. */
final class Paf {
    /** Leaves the target's length empty, to be filled in later. */
    static final long UNKNOWN_LENGTH = -1;
    /** The fields before the target's length. */
    static final int FIELDS_BEFORE_LENGTH = 6;

    private Paf() {}

    static void append(AlignedRow row, long targetLength, TextBuffer to) {
        row.queryName(to).tab().number(row.queryLength()).tab().number(row.queryStart).tab().number(row.queryEnd)
                .tab().put(row.strand.symbol()).tab();
        row.targetName(to).tab();
        if (targetLength != UNKNOWN_LENGTH) {
            to.number(targetLength);
        }
        long matches = Cigar.count(row.cigar, Cigar.MATCH);
        long columns = Cigar.columns(row.cigar);
        // A mapping quality of 255 says that there is none.
        to.tab().number(row.targetStart).tab().number(row.targetEnd).tab().number(matches).tab().number(columns)
                .ascii("\t255\tNM:i:").number(columns - matches).ascii("\tAS:i:").number(row.score());
        if (row.pam != null) {
            to.ascii("\tpm:Z:").put(row.pam);
        }
        to.ascii("\tcg:Z:").cigar(row.cigar).newline();
    }
}
