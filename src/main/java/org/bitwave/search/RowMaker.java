package org.bitwave.search;

import java.util.Arrays;
import java.util.function.Consumer;
import org.bitwave.search.core.Patterns;
import org.bitwave.sequence.Dna;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.Strand;
import org.bitwave.sequence.TextPiece;

/** Turns a piece's hits into rows: checks the PAM, finds the start and the CIGAR, and hands the rows on in parts. */
final class RowMaker {
    private static final int PART_BYTES = 1 << 20;
    private static final int BYTES_PER_ROW = 128;

    private final TextSearch search;
    private final Patterns patterns;
    private final TextPiece piece;
    private final SequenceBatch batch;
    private final byte[] text;
    private final Consumer<HitRows> sink;
    private final HitTracer tracer;
    private HitRows rows = new HitRows();
    private long partBytes;
    private int record;
    private HitRows.Target target;

    RowMaker(TextSearch search, TextPiece piece, Consumer<HitRows> sink) {
        this.search = search;
        this.patterns = search.patterns;
        this.piece = piece;
        this.batch = piece.batch();
        this.text = batch.letters();
        this.sink = sink;
        this.tracer = new HitTracer(patterns, text);
    }

    /** Takes the next window's hits. */
    void add(HitKeys hits) {
        for (int i = 0; i < hits.size(); i++) {
            add(hits.first(i), hits.second(i), hits.third(i));
        }
    }

    /** Hands on the last part. */
    void finish() {
        sink.accept(rows);
    }

    private void add(int end, int pattern, int distance) {
        while (end > batch.start(record + 1)) {
            record++;
            target = null;
        }
        if (search.pam != null && strand(pattern) == Strand.REVERSE) {
            addAfterPams(end, pattern, distance);
            return;
        }
        byte[] pam = search.pam == null ? null : pamAt(end, Strand.FORWARD);
        if (search.pam == null || pam != null) {
            addRow(pattern, end - tracer.lengthBefore(pattern, end, batch.start(record), distance), end, distance, pam);
        }
    }

    /**
     * On the minus strand the PAM comes first and fixes the start. Every such row's own end is within the limit, and
     * so among the hits; each hit adds the rows that end there, which keeps them in order.
     */
    private void addAfterPams(int end, int pattern, int distance) {
        int length = patterns.length(pattern);
        int spread = patterns.reach(length) - length;
        for (int start = end - length - spread; start <= end - length + spread; start++) {
            byte[] pam = pamAt(start - search.pam.length, Strand.REVERSE);
            if (pam != null && spread == 0) {
                addRow(pattern, start, end, distance, pam);
            } else if (pam != null && tracer.lengthAfter(pattern, start, batch.start(record + 1)) == end - start) {
                addRow(pattern, start, end, tracer.distance(), pam);
            }
        }
    }

    /** The letters from a position as they read on a strand, or null if they are not the PAM. */
    private byte[] pamAt(int at, Strand strand) {
        int length = search.pam.length;
        if (at < batch.start(record) || at > batch.start(record + 1) - length) {
            return null;
        }
        byte[] letters = new byte[length];
        for (int i = 0; i < length; i++) {
            letters[i] = strand == Strand.FORWARD ? text[at + i] : Dna.complement(text[at + length - 1 - i]);
            if (!patterns.matches(search.pam[i], letters[i])) {
                return null;
            }
        }
        return letters;
    }

    private Strand strand(int pattern) {
        return pattern % search.strands == 0 ? Strand.FORWARD : Strand.REVERSE;
    }

    private void addRow(int pattern, int start, int end, int distance, byte[] pam) {
        if (target == null) {
            target = new HitRows.Target(batch.firstIndex() + record, batch.name(record));
        }
        long inRecord = (record == 0 ? piece.offset() : 0) + start - batch.start(record);
        rows.add(pattern / search.strands, target, strand(pattern), distance, inRecord,
                Arrays.copyOfRange(text, start, end), tracer.cigar(pattern, start, end, distance), pam);
        partBytes += BYTES_PER_ROW + batch.nameLength(record) + 2L * (end - start);
        if (partBytes >= PART_BYTES) {
            sink.accept(rows);
            rows = new HitRows();
            partBytes = 0;
        }
    }
}
