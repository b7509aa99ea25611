package org.bitwave.io.write;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.bitwave.pairs.Measure;
import org.bitwave.search.HitRows;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;

/**
 * Hits as SAM, with each pattern as a read. Neither the header nor a pattern's best hit is known until the last target
 * has been searched, so every hit waits in a temporary file as a secondary record, and the best are mended on the way
 * out.
 */
final class HitSam extends HitWriter {
    private static final int NO_HIT = Integer.MAX_VALUE;
    /** The flags of a secondary record are 256 or 272. */
    private static final int FLAG_DIGITS = 3;

    private final SequenceBatch patterns;
    private final SamHeader header;
    private final Spool waiting = new Spool();
    private final int[] bestDistances;
    /** For each pattern's best hit, where its flags are in the spool, shifted left to hold its primary flags. */
    private final long[] mends;
    private long lastTarget = -1;
    private byte[] lastName;
    private SequenceBatch namedBatch;
    private byte[][] namesInBatch;

    HitSam(OutputStream out, OutputStyle style, SequenceBatch patterns) {
        super(out);
        this.patterns = patterns;
        header = new SamHeader(style);
        bestDistances = new int[patterns.count()];
        mends = new long[patterns.count()];
        Arrays.fill(bestDistances, NO_HIT);
    }

    @Override
    public Chunk format(TextPiece piece, HitRows hits) {
        // A target's name and a hit's rank depend on all that came before, so these wait for their turn.
        return new Chunk() {
            @Override
            void write() {
                PieceRecords records = new PieceRecords(piece);
                if (piece.batch() != namedBatch) {
                    namedBatch = piece.batch();
                    namesInBatch = nameTargets(namedBatch, records);
                }
                new Records(records, namesInBatch, hits).write();
            }
        };
    }

    private byte[][] nameTargets(SequenceBatch batch, PieceRecords records) {
        byte[][] names = new byte[batch.count()][];
        for (int record = 0; record < names.length; record++) {
            if (records.length(record) == 0) {
                continue;
            }
            if (records.index(record) != lastTarget) {
                lastTarget = records.index(record);
                lastName = header.begin(batch, record);
            }
            names[record] = lastName;
            if (records.ends(record)) {
                header.list(lastName, records.length(record));
            }
        }
        return names;
    }

    @Override
    void writeEnd() {
        header.writeTo(out());
        waiting.drain(new Mender());
        new Rows(0, patterns.count(), out()) {
            @Override
            void append(int pattern, TextBuffer to) {
                if (bestDistances[pattern] == NO_HIT) {
                    SamRecord.appendUnaligned(patterns, pattern, to);
                }
            }
        }.write();
    }

    @Override
    public List<String> warnings() {
        return header.warnings();
    }

    @Override
    public void close() {
        header.close();
        waiting.close();
    }

    private final class Records extends Rows {
        private final PieceRecords records;
        private final byte[][] names;
        private final HitRows hits;
        private final AlignedRow view = new AlignedRow(Measure.DISTANCE);

        Records(PieceRecords records, byte[][] names, HitRows hits) {
            super(0, hits.size(), waiting);
            this.records = records;
            this.names = names;
            this.hits = hits;
        }

        @Override
        void append(int row, TextBuffer to) {
            if (!SamRecord.isPlaced(view.at(patterns, hits, row))) {
                return;
            }
            SamRecord.appendName(patterns, view.query, to);
            if (view.value < bestDistances[view.query]) {
                bestDistances[view.query] = view.value;
                mends[view.query] = (waiting.size() + to.size()) << Byte.SIZE | SamRecord.flags(view, true);
            }
            SamRecord.appendPlacement(view, names[records.of(hits, row)], to.number(SamRecord.flags(view, false)));
        }
    }

    /** Writes the records that waited, with new flags for the best. */
    private final class Mender implements Spool.Reader {
        private final long[] inOrder = Arrays.stream(mends).filter(mend -> mend != 0).sorted().toArray();
        private final TextBuffer text = new TextBuffer();
        private int next;
        private long sliceStart;
        /** The first byte that is neither written nor dropped. It lies past a slice that ends inside the flags. */
        private long copied;

        @Override
        public void accept(byte[] bytes, int length) {
            long sliceEnd = sliceStart + length;
            for (; next < inOrder.length && inOrder[next] >>> Byte.SIZE < sliceEnd; next++) {
                copyUpTo(inOrder[next] >>> Byte.SIZE, bytes);
                text.number(inOrder[next] & 0xFF);
                copied += FLAG_DIGITS;
            }
            copyUpTo(sliceEnd, bytes);
            text.moveTo(out());
            sliceStart = sliceEnd;
        }

        private void copyUpTo(long end, byte[] slice) {
            if (end > copied) {
                text.put(slice, (int) (copied - sliceStart), (int) (end - copied));
                copied = end;
            }
        }
    }
}
