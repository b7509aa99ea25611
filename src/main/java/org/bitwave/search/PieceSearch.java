package org.bitwave.search;

import java.util.BitSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bitwave.device.Cost;
import org.bitwave.device.Dispatcher;
import org.bitwave.device.Engine;
import org.bitwave.search.core.EndFinder;
import org.bitwave.search.core.Ends;
import org.bitwave.search.core.Window;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;

/** The search of one piece, a window at a time, so that its memory is bounded however many hits it has. Internal. */
public final class PieceSearch {
    /** Runs a window's kernels somewhere, as {@link Dispatcher#run} does. */
    interface Device {
        Ends run(Cost cost, double windowsToCome, Function<Engine, Ends> work);
    }

    /** About the heap that the ends of one window and the rows waiting to be written take. */
    private static final long WORKING_BYTES = 8 << 20;

    private final TextSearch search;
    private final TextPiece piece;
    private final double textLetters;
    private final double lettersToCome;
    private final CompletableFuture<BitSet> risingBefore;
    private final CompletableFuture<BitSet> risingAfter;

    PieceSearch(TextSearch search, TextPiece piece, double textLetters, double lettersToCome,
            CompletableFuture<BitSet> risingBefore, CompletableFuture<BitSet> risingAfter) {
        this.search = search;
        this.piece = piece;
        this.textLetters = textLetters;
        this.lettersToCome = lettersToCome;
        this.risingBefore = risingBefore;
        this.risingAfter = risingAfter;
    }

    /** About the heap that it takes while it runs. */
    public long bytes() {
        return piece.batch().letters().length + (long) piece.batch().names().length + WORKING_BYTES;
    }

    /**
     * Hands on the rows in order, in one or more parts of about a megabyte at most. It waits for the piece before only
     * if a run of equal distances crosses the cut between them.
     */
    public void run(Dispatcher dispatcher, Consumer<HitRows> sink) {
        run(new Device() {
            @Override
            public Ends run(Cost cost, double windowsToCome, Function<Engine, Ends> work) {
                return dispatcher.run(cost, windowsToCome, work);
            }
        }, sink);
    }

    void run(Device device, Consumer<HitRows> sink) {
        try {
            RowMaker rows = new RowMaker(search, piece, sink);
            risingAfter.complete(searchWindows(device, rows).join());
            rows.finish();
        } finally {
            // After a failure the job is over, but the next piece must not wait for ever.
            risingAfter.complete(new BitSet());
        }
    }

    /** Takes the ends that this piece answers for. Those just before a cut are left to the piece after it. */
    private CompletableFuture<BitSet> searchWindows(Device device, RowMaker rows) {
        SequenceBatch batch = piece.batch();
        int textEnd = batch.start(batch.count());
        int from = batch.start(0) + Math.max(0, piece.repeated() - search.lookahead);
        int to = piece.continues() ? Math.max(batch.start(batch.count() - 1), textEnd - search.lookahead) : textEnd;
        if (from >= to || search.patterns.count() == 0) {
            return risingBefore;
        }
        EndFinder finder = search.finder(textLetters);
        CompletableFuture<BitSet> rising = risingBefore;
        Ends ends = search.spareEnds.take();
        while (from < to) {
            int size = search.span(to - from);
            // One end on either side shows whether the distance goes on falling or rising there.
            Window window = new Window(batch.letters(), Math.max(1, from), Math.min(textEnd, from + size + 1), ends);
            device.run(finder.costPerLetter().times(size), lettersToCome > 0 ? (lettersToCome + to - from) / size : 0,
                    new Find(finder, window));
            search.adapt(size, ends);
            if (!ends.isFull()) {
                Selection selection = new Selection(search, batch, window, from, from + size, rising);
                from += size;
                rising = from < to ? new CompletableFuture<>() : risingAfter;
                rising.complete(selection.rising());
                rows.add(selection.hits());
            } else if (size == 1) {
                ends = new Ends(Math.multiplyExact(ends.capacity(), 2));
            }
        }
        search.spareEnds.give(ends);
        return rising;
    }

    private record Find(EndFinder finder, Window window) implements Function<Engine, Ends> {
        @Override
        public Ends apply(Engine engine) {
            window.ends().clear();
            finder.find(window, engine);
            return window.ends();
        }
    }
}
