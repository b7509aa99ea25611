package org.bitwave.job;

import org.bitwave.device.Shape;
import org.bitwave.io.read.SequenceReader;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.SequenceBatch;

/** Reads two files at once, in step. Each batch is sized from the lengths in the one before. */
final class ZipBatches implements PairBatches {
    private static final int FIRST_PAIRS = 1024;
    private static final int MAX_PAIRS = 1 << 16;
    private static final int USUAL_LETTERS = 2 << 20;
    /** With fewer, however long they are, lanes would stand empty. */
    private static final int PAIRS_TO_FILL_LANES = 256;
    private static final int LANES = 64;
    private static final int GPU_FACTOR = 16;

    /** One of the files, and what has been read of it beyond the other. */
    private static final class Side {
        final SequenceReader source;
        SequenceBatch whole;
        SequenceBatch held;

        Side(SequenceReader source) {
            this.source = source;
        }

        /** Reads a batch, unless part of the last is still held. */
        void fill(int records, int letters) {
            if (held == null) {
                whole = source.next(records, letters);
                held = whole;
            }
        }

        SequenceBatch take(int count, Recycler recycler) {
            SequenceBatch taken = held.slice(0, count);
            if (count == held.count()) {
                recycler.add(source, whole);
            }
            held = count == held.count() ? null : held.slice(count, held.count());
            return taken;
        }
    }

    private final Side queries;
    private final Side targets;
    private final int threads;
    /** The letters of one side of a batch that the heap has room for, with a batch on every worker. */
    private final long room;
    private long meanLength;
    private long done;

    ZipBatches(SequenceReader queries, SequenceReader targets, int threads) {
        this.queries = new Side(queries);
        this.targets = new Side(targets);
        this.threads = threads;
        room = Math.min(1 << 28, Math.max(1 << 18, Pipeline.budget() / (8L * (threads + 2))));
    }

    @Override
    public PairBlock next(int most, Shape shape, Recycler recycler) {
        int factor = shape == Shape.GPU ? GPU_FACTOR : 1;
        long letters = Math.min(room, factor * Math.max(USUAL_LETTERS, PAIRS_TO_FILL_LANES * meanLength));
        long wanted = meanLength == 0 ? FIRST_PAIRS : Math.min((long) factor * MAX_PAIRS, letters / meanLength + 1);
        // The bound on letters is loose, so that both files usually stop at the same record.
        read((int) Math.min(most, wanted > LANES ? wanted - wanted % LANES : wanted), (int) (2 * letters));
        if (queries.held == null || targets.held == null) {
            requireBothEnded();
            return null;
        }
        int count = Math.min(most, Math.min(queries.held.count(), targets.held.count()));
        PairBlock block = PairBlock.of(Pairing.ZIP, queries.take(count, recycler), targets.take(count, recycler));
        meanLength = Math.max(block.queries().totalLength(), block.targets().totalLength()) / count + 1L;
        done += count;
        return block;
    }

    private void read(int records, int letters) {
        if (queries.held != null || targets.held != null || threads == 1) {
            queries.fill(targets.held == null ? records : targets.held.count(), letters);
            targets.fill(queries.held == null ? records : queries.held.count(), letters);
            return;
        }
        Background<Void> other = new Background<Void>("target-reader") {
            @Override
            Void compute() {
                targets.fill(records, letters);
                return null;
            }
        }.start();
        queries.fill(records, letters);
        other.get();
    }

    private void requireBothEnded() {
        if (queries.held != null || targets.held != null) {
            Side shorter = queries.held == null ? queries : targets;
            Side longer = queries.held == null ? targets : queries;
            throw new InputException(shorter.source.name() + " ran out after " + done
                    + (done == 1 ? " record" : " records") + ", but " + longer.source.name() + " goes on with "
                    + Words.quote(longer.held.name(0)) + "; --pairing zip needs as many targets as queries");
        }
    }

    @Override
    public double progress() {
        return Math.max(queries.source.progress(), targets.source.progress());
    }
}
