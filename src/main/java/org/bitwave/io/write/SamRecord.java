package org.bitwave.io.write;

import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.Strand;

/** An alignment line of SAM. */
final class SamRecord {
    private static final int SECONDARY = 0x100;
    private static final int REVERSE = 0x10;
    private static final int MAX_NAME_BYTES = 254;
    /** The letter that each letter matches for NM: itself for a base, and otherwise 0, which is no letter. */
    private static final byte[] MATCHED_BY = new byte[256];

    static {
        for (byte base : new byte[] {'A', 'C', 'G', 'T'}) {
            MATCHED_BY[base] = base;
        }
    }

    private SamRecord() {}

    /** Whether SAM can place the row: it needs a position in the target, and letters to put there. */
    static boolean isPlaced(AlignedRow row) {
        return row.targetEnd > row.targetStart && row.queryEnd > row.queryStart;
    }

    static int flags(AlignedRow row, boolean primary) {
        return (primary ? 0 : SECONDARY) | (row.strand == Strand.REVERSE ? REVERSE : 0);
    }

    /** Appends the first field and its tab, with {@code _} for each byte that SAM forbids there. */
    static TextBuffer appendName(SequenceBatch queries, int query, TextBuffer to) {
        int length = Math.min(MAX_NAME_BYTES, queries.nameLength(query));
        for (int i = 0, start = queries.nameStart(query); i < length; i++) {
            byte b = queries.names()[start + i];
            to.put(b > ' ' && b <= '~' && b != '@' ? b : '_');
        }
        return to.ascii(length == 0 ? "*\t" : "\t");
    }

    /** Appends what follows the flags. */
    static void appendPlacement(AlignedRow row, byte[] reference, TextBuffer to) {
        int before = row.lettersBefore();
        int after = row.queryLength() - before - (row.queryEnd - row.queryStart);
        // A mapping quality of 255 says that there is none.
        to.tab().put(reference).tab().number(row.targetStart + 1).ascii("\t255\t");
        appendClip(before, to);
        to.cigar(row.cigar);
        appendClip(after, to);
        byte[] letters = row.queryLetters();
        appendLetters(letters, 0, row.queryLength(), to.ascii("\t*\t0\t0\t"));
        appendQualities(row.queries, row.query, row.strand, to);
        to.ascii("\tNM:i:").number(differences(row, letters)).ascii("\tAS:i:").number(row.score());
        if (row.pam != null) {
            to.ascii("\tpm:Z:").put(row.pam);
        }
        to.newline();
    }

    static void appendUnaligned(SequenceBatch queries, int query, TextBuffer to) {
        appendName(queries, query, to).ascii("4\t*\t0\t0\t*\t*\t0\t0\t");
        appendLetters(queries.letters(), queries.start(query), queries.length(query), to);
        appendQualities(queries, query, Strand.FORWARD, to);
        to.newline();
    }

    private static void appendClip(int letters, TextBuffer to) {
        if (letters > 0) {
            to.number(letters).put('S');
        }
    }

    private static void appendLetters(byte[] letters, int start, int length, TextBuffer to) {
        to.put(letters, start, length).replaceInLast(length, '*', 'N');
        to.ascii(length == 0 ? "*\t" : "\t");
    }

    private static void appendQualities(SequenceBatch queries, int query, Strand strand, TextBuffer to) {
        if (queries.qualities() == null || queries.length(query) == 0) {
            to.put('*');
        } else if (strand == Strand.FORWARD) {
            to.put(queries.qualities(), queries.start(query), queries.length(query));
        } else {
            to.putReversed(queries.qualities(), queries.start(query), queries.length(query));
        }
    }

    /** NM as SAM defines it: only A, C, G and T can match, whatever the command's own rule and the CIGAR say. */
    private static long differences(AlignedRow row, byte[] letters) {
        long differences = 0;
        int query = row.lettersBefore();
        int target = 0;
        for (int run : row.cigar) {
            int length = Cigar.length(run);
            if (Cigar.operation(run) == Cigar.INSERTION) {
                query += length;
                differences += length;
            } else if (Cigar.operation(run) == Cigar.DELETION) {
                target += length;
                differences += length;
            } else {
                for (int i = 0; i < length; i++) {
                    differences += MATCHED_BY[letters[query++] & 0xFF] == row.targetLetter(target++) ? 0 : 1;
                }
            }
        }
        return differences;
    }
}
