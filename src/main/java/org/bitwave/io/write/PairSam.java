package org.bitwave.io.write;

import java.io.OutputStream;
import java.util.List;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairRows;
import org.bitwave.sequence.SequenceBatch;

/** Pairs as SAM. When the targets stream, the records wait in a temporary file until the header is complete. */
final class PairSam extends PairWriter {
    private static final int NONE = -1;

    private final Measure measure;
    private final SamHeader header;
    /** The targets' names in SAM, or null if they stream. */
    private final byte[][] references;
    /** Null if records can be written at once. */
    private final Spool waiting;

    PairSam(OutputStream out, OutputStyle style, Measure measure, SequenceBatch targets) {
        super(out);
        this.measure = measure;
        header = new SamHeader(style);
        references = targets == null ? null : addAll(targets);
        waiting = targets == null && style.header() ? new Spool() : null;
        if (waiting == null) {
            header.writeTo(out);
        }
    }

    private byte[][] addAll(SequenceBatch targets) {
        byte[][] names = new byte[targets.count()][];
        for (int target = 0; target < names.length; target++) {
            names[target] = header.add(targets, target);
        }
        return names;
    }

    @Override
    public Chunk format(PairRows rows) {
        if (references != null) {
            return new Records(rows, references).formatAhead();
        }
        // A target's name depends on all those before it, so these wait for their turn.
        return new Chunk() {
            @Override
            void write() {
                new Records(rows, addAll(rows.pairs().targets())).write();
            }
        };
    }

    @Override
    public Chunk skip(SequenceBatch targets) {
        return new Chunk() {
            @Override
            void write() {
                if (references == null) {
                    addAll(targets);
                }
            }
        };
    }

    @Override
    void writeEnd() {
        if (waiting != null) {
            header.writeTo(out());
            waiting.drainTo(out());
        }
    }

    @Override
    public List<String> warnings() {
        return header.warnings();
    }

    @Override
    public void close() {
        header.close();
        if (waiting != null) {
            waiting.close();
        }
    }

    /** It takes one step to open each query, and then one for each of that query's rows. */
    private final class Records extends Rows {
        private final PairRows rows;
        private final PairList pairs;
        private final byte[][] names;
        private final AlignedRow view = new AlignedRow(measure);
        private int query = NONE;
        private int row;
        private int primary;

        Records(PairRows rows, byte[][] names) {
            super(0, rows.pairs().queries().count() + rows.size(), waiting == null ? out() : waiting);
            this.rows = rows;
            this.pairs = rows.pairs();
            this.names = names;
        }

        @Override
        void append(int step, TextBuffer to) {
            if (!belongsToQuery(row)) {
                query++;
                primary = bestRow();
                if (primary == NONE) {
                    SamRecord.appendUnaligned(pairs.queries(), query, to);
                }
                return;
            }
            if (SamRecord.isPlaced(view.at(rows, row))) {
                SamRecord.appendName(pairs.queries(), query, to).number(SamRecord.flags(view, row == primary));
                SamRecord.appendPlacement(view, names[pairs.target(row)], to);
            }
            row++;
        }

        private boolean belongsToQuery(int candidate) {
            return candidate < rows.size() && pairs.query(candidate) == query;
        }

        private int bestRow() {
            int best = NONE;
            int bestScore = 0;
            for (int candidate = row; belongsToQuery(candidate); candidate++) {
                if (SamRecord.isPlaced(view.at(rows, candidate)) && (best == NONE || view.score() > bestScore)) {
                    best = candidate;
                    bestScore = view.score();
                }
            }
            return best;
        }
    }
}
