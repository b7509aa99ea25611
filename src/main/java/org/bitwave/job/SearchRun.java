package org.bitwave.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bitwave.io.read.PatternList;
import org.bitwave.io.read.SequenceReader;
import org.bitwave.io.report.HitReport;
import org.bitwave.io.write.Chunk;
import org.bitwave.io.write.HitWriter;
import org.bitwave.io.write.OutputFormat;
import org.bitwave.search.HitRows;
import org.bitwave.search.PieceSearch;
import org.bitwave.search.SearchOptions;
import org.bitwave.search.TextSearch;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;

/** Streams the targets of a search through the pipeline, a piece at a time. */
final class SearchRun implements Pipeline.Source<Chunk> {
    private final Run run;
    private final SequenceReader targets;
    private final TextSearch search;
    private final HitWriter writer;
    private final HitReport report;
    private final RecordRange range;
    /** Whether the writer must see the targets after the range too, for a header that lists them all. */
    private final boolean listsTargets;
    private double progressBeforeRange;

    private SearchRun(Job job, Run run, SequenceReader targets) {
        this.run = run;
        this.targets = targets;
        SearchOptions options = SearchCommand.options(job).threads(run.dispatcher().workers().count());
        Alphabet alphabet = options.alphabet() == Alphabet.AUTO ? targets.guess().alphabet() : options.alphabet();
        SequenceOptions.format(job).requireAlphabet(alphabet);
        SequenceBatch patterns = patterns(job, run, alphabet);
        search = new TextSearch(options, patterns, alphabet);
        range = SequenceOptions.records(job);
        listsTargets = SequenceOptions.format(job) == OutputFormat.SAM && range.contains(0);
        report = job.has(CommonOptions.REPORT) ? new HitReport(patterns) : null;
        targets.begin(alphabet, false);
        run.count("patterns", patterns.count());
        run.count("targets", 0);
        run.count("letters", 0);
        run.count("rows", 0);
        writer = HitWriter.open(run.output(), SequenceOptions.style(job, alphabet), patterns,
                options.pam().isPresent());
    }

    static void run(Job job, Run run) throws IOException {
        try (SequenceReader targets = SequenceReader.open(Job.path(job.text(SearchCommand.TARGET)), run.warnings())) {
            new SearchRun(job, run, targets).stream();
        }
    }

    private static SequenceBatch patterns(Job job, Run run, Alphabet alphabet) {
        List<Sequence> patterns = new ArrayList<>();
        if (job.has(SearchCommand.PATTERN)) {
            for (String typed : job.texts(SearchCommand.PATTERN)) {
                String letters = PatternList.clean(typed, alphabet);
                patterns.add(new Sequence(letters, letters));
            }
        }
        if (job.has(SearchCommand.PATTERNS)) {
            patterns.addAll(PatternList.read(Job.path(job.text(SearchCommand.PATTERNS)), alphabet, run.warnings()));
        }
        return SequenceBatch.of(patterns, alphabet);
    }

    private void stream() throws IOException {
        RowStream.write(this, writer, run);
        if (report != null) {
            run.report(report);
        }
    }

    @Override
    public Pipeline.Block<Chunk> next() {
        TextPiece piece = targets.nextPiece(search.pieceLetters(run.shapeSoFar()), search.overlap());
        if (piece == null || (piece.batch().firstIndex() >= range.end() && !listsTargets)) {
            return null;
        }
        TextPiece inside = range.clip(piece);
        if (inside == null) {
            progressBeforeRange = targets.progress();
            return new Searched(piece, null, null, 0);
        }
        SequenceBatch batch = inside.batch();
        double fraction = Math.min(1, range.fraction(batch.firstIndex() + batch.count() - (inside.continues() ? 1 : 0),
                progressBeforeRange, targets.progress()));
        return new Searched(piece, inside, search.next(inside, fraction), fraction);
    }

    /** One piece, from its search on a worker to the counting of its records once their rows are written. */
    private final class Searched implements Pipeline.Block<Chunk>, Consumer<HitRows>, Runnable {
        private final TextPiece piece;
        /** The records that are in the range, and their search; null if there are none. */
        private final TextPiece inside;
        private final PieceSearch work;
        private final double fractionAfter;
        private Consumer<Chunk> results;
        /** Each part waits for the next, so that the last is known when it is handed on. */
        private Chunk latest;

        Searched(TextPiece piece, TextPiece inside, PieceSearch work, double fractionAfter) {
            this.piece = piece;
            this.inside = inside;
            this.work = work;
            this.fractionAfter = fractionAfter;
        }

        @Override
        public long bytes() {
            return work == null ? piece.batch().letters().length : work.bytes();
        }

        @Override
        public void run(Consumer<Chunk> consumer) {
            results = consumer;
            if (work == null) {
                accept(new HitRows());
            } else {
                work.run(run.dispatcher(), this);
            }
            results.accept(latest.andThen(this));
        }

        @Override
        public void accept(HitRows rows) {
            if (latest != null) {
                results.accept(latest);
            }
            run.count("rows", rows.size());
            latest = writer.format(piece, rows);
            if (report != null && inside != null) {
                latest = latest.andThen(() -> report.add(inside, rows));
            }
        }

        /** What follows the writing of the last rows. */
        @Override
        public void run() {
            if (inside != null) {
                run.count("targets", inside.batch().count() - (inside.continues() ? 1 : 0));
                long letters = run.count("letters", inside.batch().totalLength() - inside.repeated());
                run.progress(fractionAfter, letters, "letters");
            }
            targets.recycle(piece.batch());
        }
    }
}
