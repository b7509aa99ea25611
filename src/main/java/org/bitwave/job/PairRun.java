package org.bitwave.job;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.io.report.PairReport;
import org.bitwave.io.write.Chunk;
import org.bitwave.io.write.OutputFormat;
import org.bitwave.io.write.PairWriter;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairComparison;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.PairOptions;
import org.bitwave.pairs.PairRows;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.InputException;

/** Streams the pairs of an align or distance job through the pipeline. */
final class PairRun implements Pipeline.Source<Chunk> {
    private static final int BYTES_PER_VALUE = 12;
    private static final int BYTES_PER_ROW = 100;
    private static final int BYTES_PER_TRACED_ROW = 300;
    /** The most rows that a block with a filter is expected to keep. */
    private static final int EXPECTED_ROWS = 1 << 16;

    private final Run run;
    private final PairInputs inputs;
    private final PairBatches batches;
    private final PairComparison comparison;
    private final PairWriter writer;
    private final PairReport report;
    private final RecordRange range;
    private final boolean zip;
    private final boolean traced;
    /** Whether the writer must see the targets outside the range too, for a header that lists them all. */
    private final boolean listsTargets;
    private final Deque<Pipeline.Block<Chunk>> ready = new ArrayDeque<>();
    private long queriesRead;
    private double progressBeforeRange;
    private double fractionRead;

    private PairRun(Job job, Run run, PairInputs inputs, Alphabet alphabet, PairComparison comparison, boolean traced) {
        this.run = run;
        this.inputs = inputs;
        this.comparison = comparison;
        this.traced = traced;
        range = SequenceOptions.records(job);
        zip = PairCommand.pairing(job) == Pairing.ZIP;
        listsTargets = zip && SequenceOptions.format(job) == OutputFormat.SAM;
        report = job.has(CommonOptions.REPORT)
                ? new PairReport(comparison.measure(), PairCommand.pairing(job)) : null;
        batches = inputs.begin(alphabet);
        run.count("queries", 0);
        run.count("targets", zip ? 0 : inputs.wholeTargets().count());
        run.count("pairs", 0);
        run.count("rows", 0);
        writer = PairWriter.open(run.output(), SequenceOptions.style(job, alphabet), comparison.measure(), traced,
                inputs.wholeTargets());
    }

    static <O extends PairOptions<O>> void run(PairCommand<O> command, Job job, Run run) throws IOException {
        run.preloadVectors();
        try (PairInputs inputs = new PairInputs(job, run)) {
            Alphabet alphabet = inputs.open();
            SequenceOptions.format(job).requireAlphabet(alphabet);
            O options = command.options(job);
            PairMethod method = command.plan(job, options, alphabet);
            new PairRun(job, run, inputs, alphabet, new PairComparison(method, options, alphabet), options.cigar())
                    .stream(method);
        }
    }

    private void stream(PairMethod method) throws IOException {
        RowStream.write(this, writer, run);
        if (report != null) {
            report.traceBest((pairs, values) ->
                    run.dispatcher().run(new Cost(0, 0), 0, engine -> method.trace(pairs, values, engine)));
            run.report(report);
        }
    }

    @Override
    public Pipeline.Block<Chunk> next() {
        while (ready.isEmpty() && (queriesRead < range.end() || (listsTargets && range.contains(0)))) {
            PairBatches.Recycler recycler = new PairBatches.Recycler();
            PairBlock batch = batches.next(range.alikeFrom(queriesRead), run.shapeSoFar(), recycler);
            if (batch == null) {
                return null;
            }
            boolean inside = range.contains(queriesRead);
            queriesRead += batch.queries().count();
            if (inside) {
                cut(batch, recycler);
            } else {
                progressBeforeRange = batches.progress();
                ready.add(new Skipped(batch, recycler));
            }
        }
        return ready.poll();
    }

    private void cut(PairBlock batch, Runnable recycler) {
        // A zip batch is small, so it need not wait for the device to be opened.
        List<PairBlock> blocks = comparison.split(batch, zip ? run.shapeSoFar() : run.dispatcher().shape());
        double before = fractionRead;
        fractionRead = range.fraction(queriesRead, progressBeforeRange, batches.progress());
        double share = (fractionRead - before) / blocks.size();
        double blocksUnread = share > 0 ? (1 - fractionRead) / share : 0;
        for (int i = 1; i <= blocks.size(); i++) {
            ready.add(new Compared(blocks.get(i - 1), before + i * share, blocks.size() - i + blocksUnread,
                    i == blocks.size() ? recycler : null));
        }
    }

    private long inputBytes(PairBlock block) {
        return 2L * block.queries().totalLength() + (zip ? 2L * block.targets().totalLength() : 0)
                + (long) BYTES_PER_ROW * block.queries().count();
    }

    /** Queries outside the range. */
    private final class Skipped implements Pipeline.Block<Chunk> {
        private final PairBlock block;
        private final Runnable recycler;

        Skipped(PairBlock block, Runnable recycler) {
            this.block = block;
            this.recycler = recycler;
        }

        @Override
        public long bytes() {
            return inputBytes(block);
        }

        @Override
        public void run(Consumer<Chunk> results) {
            results.accept(writer.skip(block.targets()).andThen(recycler));
        }
    }

    /** One block, from its comparison on a worker to the counting of its rows once they are written. */
    private final class Compared implements Pipeline.Block<Chunk>, Function<Engine, PairRows>, Runnable {
        private final PairBlock block;
        private final double fractionAfter;
        private final double blocksToCome;
        /** Null unless this is the last block of its batch. */
        private final Runnable recycler;
        private PairRows rows;

        Compared(PairBlock block, double fractionAfter, double blocksToCome, Runnable recycler) {
            this.block = block;
            this.fractionAfter = fractionAfter;
            this.blocksToCome = blocksToCome;
            this.recycler = recycler;
        }

        @Override
        public long bytes() {
            return inputBytes(block) + (long) BYTES_PER_VALUE * block.size()
                    + (long) (traced ? BYTES_PER_TRACED_ROW : BYTES_PER_ROW) * Math.min(block.size(), EXPECTED_ROWS);
        }

        @Override
        public void run(Consumer<Chunk> results) {
            try {
                rows = run.dispatcher().run(comparison.cost(block), blocksToCome, this);
            } catch (InputException e) {
                throw new InputException(inputs.names() + ": " + e.getMessage(), e);
            }
            results.accept(writer.format(rows).andThen(this));
        }

        @Override
        public PairRows apply(Engine engine) {
            return comparison.compare(block, engine);
        }

        /** What follows the writing of the rows. */
        @Override
        public void run() {
            if (report != null) {
                report.add(rows);
            }
            run.count("queries", block.queries().count());
            run.count("targets", zip ? block.targets().count() : 0);
            run.count("rows", rows.size());
            run.progress(fractionAfter, run.count("pairs", block.size()), "pairs");
            if (recycler != null) {
                recycler.run();
            }
        }
    }
}
