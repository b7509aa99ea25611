package org.bitwave.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitwave.io.write.Drawing;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairRows;
import org.bitwave.pairs.Pairing;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.Strand;

/** The report of {@code align} and {@code distance}. */
public final class PairReport extends Report {
    /** The largest pair that is aligned only to be shown, so that a report never adds much to a run. */
    private static final long MAX_TRACED_CELLS = 100_000_000;
    private static final int MAX_TRACED_LETTERS = 1_000_000;

    private final boolean higherIsBetter;
    private final String quantity;
    private final ValueChart values;
    private final HeatMap heatMap;
    private final Leaders<Best> best = new Leaders<>(Exhibit.SHOWN);

    /** Aligns pairs on their forward strands, as the run would have with {@code --cigar}. */
    public interface Tracer {
        /** The alignments of pairs whose values are known. */
        Traces trace(PairList pairs, int[] values);
    }

    /** Starts an empty report. */
    public PairReport(Measure measure, Pairing pairing) {
        higherIsBetter = measure == Measure.SCORE;
        quantity = higherIsBetter ? "score" : "distance";
        values = new ValueChart(quantity, "pair");
        heatMap = new HeatMap(pairing, quantity, higherIsBetter);
    }

    /** Takes in the next block. Blocks come in order, on one thread. */
    public void add(PairRows rows) {
        heatMap.add(rows);
        // Only the block's own leaders are copied, however many of its rows lead for a moment.
        Leaders<Integer> candidates = new Leaders<>(Exhibit.SHOWN);
        for (int row = 0; row < rows.size(); row++) {
            values.add(rows.value(row));
            if (best.admits(merit(rows, row)) && candidates.admits(merit(rows, row))) {
                candidates.offer(merit(rows, row), row);
            }
        }
        for (int row : candidates.items()) {
            best.offer(merit(rows, row), new Best(rows, row));
        }
    }

    private long merit(PairRows rows, int row) {
        return higherIsBetter ? rows.value(row) : -(long) rows.value(row);
    }

    /** Finds the alignments of the best rows that came without one. Call it after the last block. */
    public void traceBest(Tracer tracer) {
        for (Best row : best.items()) {
            if (row.untraced != null) {
                row.trace(tracer);
            }
        }
    }

    @Override
    void addFindings(Page page) {
        values.draw(page);
        if (!values.isEmpty()) {
            heatMap.draw(page);
        }
        List<Exhibit> exhibits = new ArrayList<>();
        for (Best row : best.items()) {
            exhibits.add(new Exhibit(row.title, quantity + " " + Page.grouped(row.value) + ", strand "
                    + row.strand.symbol() + ", " + row.identity, row.drawing));
        }
        Exhibit.drawAll(exhibits, page);
    }

    /** A leading row. It keeps copies, and so lets the block go. */
    private static final class Best {
        final String title;
        final int value;
        final Strand strand;
        String identity = "not drawn: add --cigar to align pairs this long";
        String drawing;
        PairList untraced;

        Best(PairRows rows, int row) {
            PairList pairs = rows.pairs();
            title = Exhibit.title(pairs.queries().name(pairs.query(row)), pairs.targets().name(pairs.target(row)));
            value = rows.value(row);
            strand = rows.strand(row);
            long queryLength = pairs.queryLength(row);
            long targetLength = pairs.targetLength(row);
            if (rows.traces() != null) {
                draw(rows, row);
            } else if (queryLength * targetLength <= MAX_TRACED_CELLS
                    && queryLength + targetLength <= MAX_TRACED_LETTERS) {
                untraced = new PairList(copy(pairs.queries(), pairs.query(row)),
                        copy(pairs.targets(), pairs.target(row)), new int[1], new int[1]);
            }
        }

        private static SequenceBatch copy(SequenceBatch batch, int record) {
            int length = batch.length(record);
            byte[] letters = Arrays.copyOfRange(batch.letters(), batch.start(record),
                    batch.start(record) + length + SequenceBatch.PADDING);
            byte[] name = Arrays.copyOfRange(batch.names(), batch.nameStart(record), batch.nameStart(record + 1));
            return new SequenceBatch(1, 0, letters, new int[] {0, length}, name, new int[] {0, name.length}, null);
        }

        void trace(Tracer tracer) {
            boolean reversed = strand == Strand.REVERSE;
            Traces traces = tracer.trace(
                    reversed ? untraced.withQueries(untraced.queries().reverseComplement()) : untraced,
                    new int[] {value});
            if (reversed) {
                int length = untraced.queryLength(0);
                traces.set(0, value, length - traces.queryEnd(0), length - traces.queryStart(0), traces.targetStart(0),
                        traces.targetEnd(0), traces.cigar(0));
            }
            draw(new PairRows(untraced, new int[] {value}, new boolean[] {reversed}, traces), 0);
            untraced = null;
        }

        private void draw(PairRows rows, int row) {
            identity = Exhibit.identity(rows.traces().cigar(row));
            drawing = Drawing.of(rows, row, Exhibit.MAX_BLOCKS);
        }
    }
}
