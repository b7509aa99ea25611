package org.bitwave.io.write;

import java.io.OutputStream;
import org.bitwave.pairs.Measure;
import org.bitwave.search.HitRows;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;

/** Hits as PAF. Each line has its target's length, so the lines of a long target wait until its end has been read. */
final class HitPaf extends HitWriter {
    private final SequenceBatch patterns;
    private final Spool waiting = new Spool();
    private long waitingTarget;

    HitPaf(OutputStream out, SequenceBatch patterns) {
        super(out);
        this.patterns = patterns;
    }

    @Override
    public Chunk format(TextPiece piece, HitRows hits) {
        PieceRecords records = new PieceRecords(piece);
        int known = hits.size();
        while (known > 0 && !records.ends(records.of(hits, known - 1))) {
            known--;
        }
        Chunk complete = new Lines(records, hits, 0, known, out()).formatAhead();
        Chunk incomplete = new Lines(records, hits, known, hits.size(), waiting).formatAhead();
        return new Chunk() {
            @Override
            void write() {
                if (waiting.size() > 0 && records.index(0) == waitingTarget && records.ends(0)) {
                    waiting.drain(new LengthFiller(records.length(0)));
                }
                complete.write();
                incomplete.write();
                waitingTarget = records.index(records.count() - 1);
            }
        };
    }

    @Override
    public void close() {
        waiting.close();
    }

    private final class Lines extends Rows {
        private final PieceRecords records;
        private final HitRows hits;
        private final AlignedRow view = new AlignedRow(Measure.DISTANCE);

        Lines(PieceRecords records, HitRows hits, int from, int to, OutputStream destination) {
            super(from, to, destination);
            this.records = records;
            this.hits = hits;
        }

        @Override
        void append(int row, TextBuffer to) {
            int record = records.of(hits, row);
            long length = records.ends(record) ? records.length(record) : Paf.UNKNOWN_LENGTH;
            Paf.append(view.at(patterns, hits, row), length, to);
        }
    }

    /** Writes the lines that waited, with the length in its empty field. */
    private final class LengthFiller implements Spool.Reader {
        private final long targetLength;
        private final TextBuffer text = new TextBuffer();
        private int tabs;

        LengthFiller(long targetLength) {
            this.targetLength = targetLength;
        }

        @Override
        public void accept(byte[] bytes, int length) {
            int copied = 0;
            for (int i = 0; i < length; i++) {
                if (bytes[i] == '\n') {
                    tabs = 0;
                } else if (bytes[i] == '\t' && ++tabs == Paf.FIELDS_BEFORE_LENGTH) {
                    text.put(bytes, copied, i + 1 - copied).number(targetLength);
                    copied = i + 1;
                }
            }
            text.put(bytes, copied, length - copied).moveTo(out());
        }
    }
}
