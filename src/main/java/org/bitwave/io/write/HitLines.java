package org.bitwave.io.write;

import java.io.OutputStream;
import org.bitwave.pairs.Measure;
import org.bitwave.search.HitRows;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;

/** Hits as TSV, as BED or drawn: the formats that need not know how long a target is. */
final class HitLines extends HitWriter {
    private final OutputFormat format;
    private final SequenceBatch patterns;
    private final boolean pam;

    HitLines(OutputStream out, OutputStyle style, SequenceBatch patterns, boolean pam) {
        super(out);
        this.format = style.format();
        this.patterns = patterns;
        this.pam = pam;
        if (format == OutputFormat.TSV && style.header()) {
            new TextBuffer().ascii("pattern\ttarget\tstrand\tdistance\ttarget_start\ttarget_end\tmatched\tcigar")
                    .ascii(pam ? "\tpam" : "").newline().moveTo(out);
        }
    }

    @Override
    public Chunk format(TextPiece piece, HitRows hits) {
        AlignedRow view = new AlignedRow(Measure.DISTANCE);
        Drawing drawing = format == OutputFormat.PRETTY ? new Drawing(view, true) : null;
        return new Rows(0, hits.size(), out()) {
            @Override
            void append(int row, TextBuffer to) {
                view.at(patterns, hits, row);
                if (format == OutputFormat.TSV) {
                    appendTableRow(view, hits.matched(row), to);
                } else if (format == OutputFormat.BED) {
                    Bed.append(view, to);
                } else {
                    drawing.append(to);
                }
            }
        }.formatAhead();
    }

    private void appendTableRow(AlignedRow hit, byte[] matched, TextBuffer to) {
        hit.queryName(to).tab();
        hit.targetName(to).tab().put(hit.strand.symbol()).tab().number(hit.value).tab().number(hit.targetStart).tab()
                .number(hit.targetEnd).tab().field(matched, 0, matched.length).tab().cigar(hit.cigar);
        if (pam) {
            to.tab().put(hit.pam);
        }
        to.newline();
    }
}
