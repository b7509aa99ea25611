package org.bitwave.job;

import java.util.ArrayList;
import java.util.List;
import org.bitwave.device.Shape;
import org.bitwave.io.read.SequenceReader;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.SequenceBatch;

/** A job's pairs, some queries at a time. */
interface PairBatches {
    /** The next queries, {@code most} at most, with their targets; null at the end. */
    PairBlock next(int most, Shape shape, Recycler recycler);

    /** About how much has been handed out, from 0 to 1; 0 where that is unknown. */
    double progress();

    /** Collects the batches that nothing will need once some pairs, and all before them, have been written. */
    final class Recycler implements Runnable {
        private final List<SequenceReader> readers = new ArrayList<>();
        private final List<SequenceBatch> batches = new ArrayList<>();

        void add(SequenceReader reader, SequenceBatch batch) {
            readers.add(reader);
            batches.add(batch);
        }

        @Override
        public void run() {
            for (int i = 0; i < readers.size(); i++) {
                readers.get(i).recycle(batches.get(i));
            }
        }
    }

    /** Streams the queries past targets that are held whole. */
    final class Cross implements PairBatches {
        private static final int MAX_QUERIES = 1 << 17;
        private static final int MAX_LETTERS = 4 << 20;
        private static final int GPU_FACTOR = 4;

        private final SequenceReader queries;
        private final SequenceBatch targets;

        Cross(SequenceReader queries, SequenceBatch targets) {
            this.queries = queries;
            this.targets = targets;
        }

        @Override
        public PairBlock next(int most, Shape shape, Recycler recycler) {
            int factor = shape == Shape.GPU ? GPU_FACTOR : 1;
            SequenceBatch batch = queries.next(Math.min(most, factor * MAX_QUERIES),
                    (int) Math.min((long) factor * MAX_LETTERS, Pipeline.budget() / 16));
            if (batch == null) {
                return null;
            }
            recycler.add(queries, batch);
            return PairBlock.of(Pairing.CROSS, batch, targets);
        }

        @Override
        public double progress() {
            return queries.progress();
        }
    }

    /** Pairs the sequences of one batch with each other. */
    final class Self implements PairBatches {
        private final PairBlock all;
        private final int count;
        private int done;

        Self(SequenceBatch sequences) {
            all = PairBlock.of(Pairing.SELF, sequences, sequences);
            count = sequences.count();
        }

        @Override
        public PairBlock next(int most, Shape shape, Recycler recycler) {
            int from = done;
            done += Math.min(most, count - done);
            return from == count ? null : all.slice(from, done);
        }

        @Override
        public double progress() {
            return (double) all.pairsBefore(done) / Math.max(1, all.pairsBefore(count));
        }
    }
}
