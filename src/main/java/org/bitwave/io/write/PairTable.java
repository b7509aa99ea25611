package org.bitwave.io.write;

import java.io.OutputStream;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairRows;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.Cigar;

/** Pairs as TSV. */
final class PairTable extends PairWriter {
    private final boolean traced;
    private final boolean lcs;

    PairTable(OutputStream out, boolean header, Measure measure, boolean traced) {
        super(out);
        this.traced = traced;
        lcs = measure == Measure.LCS_DISTANCE;
        if (header) {
            new TextBuffer().ascii("query\ttarget\tstrand\t").ascii(measure == Measure.SCORE ? "score" : "distance")
                    .ascii("\tquery_length\ttarget_length")
                    .ascii(traced ? "\tquery_start\tquery_end\ttarget_start\ttarget_end\tidentity\tcigar" : "")
                    .ascii(lcs ? "\tlcs_length" : "").ascii(lcs && traced ? "\tlcs" : "").newline().moveTo(out);
        }
    }

    @Override
    public Chunk format(PairRows rows) {
        return new Rows(0, rows.size(), out()) {
            @Override
            void append(int row, TextBuffer to) {
                appendRow(rows, row, to);
            }
        }.formatAhead();
    }

    private void appendRow(PairRows rows, int row, TextBuffer to) {
        PairList pairs = rows.pairs();
        to.name(pairs.queries(), pairs.query(row)).tab().name(pairs.targets(), pairs.target(row)).tab()
                .put(rows.strand(row).symbol()).tab().number(rows.value(row)).tab()
                .number(pairs.queryLength(row)).tab().number(pairs.targetLength(row));
        if (traced) {
            appendAlignment(rows.traces(), row, to);
        }
        if (lcs) {
            to.tab().number(((long) pairs.queryLength(row) + pairs.targetLength(row) - rows.value(row)) / 2);
            if (traced) {
                appendSubsequence(rows, row, to.tab());
            }
        }
        to.newline();
    }

    private static void appendAlignment(Traces traces, int row, TextBuffer to) {
        int[] cigar = traces.cigar(row);
        to.tab().number(traces.queryStart(row)).tab().number(traces.queryEnd(row))
                .tab().number(traces.targetStart(row)).tab().number(traces.targetEnd(row))
                .tab().identity(cigar).tab().cigar(cigar);
    }

    /** The letters of the {@code =} columns, as the forward target has them. */
    private static void appendSubsequence(PairRows rows, int row, TextBuffer to) {
        byte[] letters = rows.pairs().targets().letters();
        int at = rows.pairs().targetStart(row) + rows.traces().targetStart(row);
        for (int run : rows.traces().cigar(row)) {
            if (Cigar.operation(run) == Cigar.MATCH) {
                to.field(letters, at, Cigar.length(run));
            }
            at += Cigar.operation(run) == Cigar.INSERTION ? 0 : Cigar.length(run);
        }
    }
}
