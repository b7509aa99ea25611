package org.bitwave.io.write;

import java.io.OutputStream;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairRows;

/** Pairs as PAF, as BED or drawn: the formats in which each row stands alone. */
final class PairAlignments extends PairWriter {
    private final OutputFormat format;
    private final Measure measure;

    PairAlignments(OutputStream out, OutputFormat format, Measure measure) {
        super(out);
        this.format = format;
        this.measure = measure;
    }

    @Override
    public Chunk format(PairRows rows) {
        AlignedRow view = new AlignedRow(measure);
        Drawing drawing = new Drawing(view, false);
        return new Rows(0, rows.size(), out()) {
            @Override
            void append(int row, TextBuffer to) {
                view.at(rows, row);
                if (format == OutputFormat.PAF) {
                    Paf.append(view, rows.pairs().targetLength(row), to);
                } else if (format == OutputFormat.BED) {
                    Bed.append(view, to);
                } else {
                    drawing.append(to);
                }
            }
        }.formatAhead();
    }
}
