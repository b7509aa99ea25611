package org.bitwave.search;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.BitSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.bitwave.device.Cost;
import org.bitwave.device.Pool;
import org.bitwave.device.Shape;
import org.bitwave.search.core.EndFinder;
import org.bitwave.search.core.Ends;
import org.bitwave.search.core.Patterns;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;

/**
 * One search through one stream of text. Hand it the pieces in order; each gives a {@link PieceSearch}, and those may
 * run at the same time if they are started in that order. The rows do not depend on where the pieces are cut. Internal.
 */
public final class TextSearch {
    /** The ends that a launch has room for, unless there are very many patterns. */
    private static final int CAPACITY = 1 << 17;
    private static final int FIRST_PIECE = 1 << 20;
    private static final int CPU_PIECE = 1 << 21;
    private static final int GPU_PIECE = 1 << 24;
    private static final int SMALLEST_PIECE = 1 << 14;
    /** The work for one core in a launch, during which the collector must wait. */
    private static final double LAUNCH_SECONDS = 0.4;

    final Patterns patterns;
    final int strands;
    /** The PAM's letters, or null. */
    final byte[] pam;
    /** Whether only the bottom of each valley is a row. */
    final boolean valleysOnly;
    /** The letters after an end that decide its rows. */
    final int lookahead;
    final int capacity;
    final Pool<Ends> spareEnds;

    private final SearchAlgorithm algorithm;
    private final int threads;
    private EndFinder finder;
    private CompletableFuture<BitSet> lastRising = CompletableFuture.completedFuture(new BitSet());
    private double lettersSeen;
    /** The most ends in a window: few enough for one launch's time, and for its hits to fit, going by the last. */
    private volatile int span = FIRST_PIECE;
    private volatile int longestSpan = FIRST_PIECE;

    /**
     * Checks the options against the patterns. Tables are built later, by the first piece to run.
     *
     * @param given normalised for the alphabet, which is not {@code AUTO}
     * @throws org.bitwave.sequence.OptionException if they do not go together
     */
    public TextSearch(SearchOptions options, SequenceBatch given, Alphabet alphabet) {
        this(options, given, alphabet, CAPACITY);
    }

    TextSearch(SearchOptions options, SequenceBatch given, Alphabet alphabet, int leastCapacity) {
        patterns = SearchPlanner.patterns(options, given, alphabet);
        strands = patterns.count() > given.count() ? 2 : 1;
        pam = options.pam().isPresent() ? options.pam().get().getBytes(US_ASCII) : null;
        valleysOnly = patterns.hasIndels() && pam == null && options.hits() == HitChoice.BEST;
        lookahead = 1 + (pam == null ? 0 : pam.length + 2 * patterns.maxErrors());
        algorithm = options.algorithm();
        threads = options.threads();
        capacity = Math.max(leastCapacity, patterns.count() / 4);
        spareEnds = new Pool<>(new Supplier<>() {
            @Override
            public Ends get() {
                return new Ends(capacity);
            }
        });
    }

    /** The letters that a record must carry from one piece into the next. */
    public int overlap() {
        return lookahead + patterns.reach(patterns.longest()) + (pam == null ? 0 : pam.length) + 1;
    }

    /** How many new letters the next piece should have. It follows the cost and the density of hits. */
    public int pieceLetters(Shape shape) {
        long affordable = Runtime.getRuntime().maxMemory() / 32 / threads;
        long most = Math.min(affordable, shape == Shape.GPU ? GPU_PIECE : CPU_PIECE);
        return (int) Math.max(Math.max(SMALLEST_PIECE, overlap()), Math.min(most, span));
    }

    /**
     * Takes the next piece, which must have {@link #overlap()} letters of context.
     *
     * @param progress the share of the text up to the end of this piece, or 0 if that is unknown
     */
    public PieceSearch next(TextPiece piece, double progress) {
        lettersSeen += piece.batch().totalLength() - piece.repeated();
        double lettersToCome = progress > 0 ? lettersSeen / progress - lettersSeen : 0;
        // A pipe that has filled a piece is likely to fill many.
        double inSight = progress == 0 && lettersSeen >= SMALLEST_PIECE ? 100 * lettersSeen
                : lettersSeen + lettersToCome;
        CompletableFuture<BitSet> before = lastRising;
        lastRising = new CompletableFuture<>();
        return new PieceSearch(this, piece, inSight, lettersToCome, before, lastRising);
    }

    /** The algorithm, which the first caller prepares. */
    synchronized EndFinder finder(double textLetters) {
        if (finder == null) {
            finder = SearchPlanner.finder(algorithm, patterns, textLetters);
            Cost cost = finder.costPerLetter();
            double timely = LAUNCH_SECONDS / Math.min(cost.jvmSeconds(), cost.openClSeconds());
            longestSpan = (int) Math.max(Math.min(GPU_PIECE, timely), Math.min(1 << 28, 8.0 * overlap()));
            span = longestSpan;
        }
        return finder;
    }

    /** The ends to take in the next window, of so many that are left. It avoids leaving a few for a window alone. */
    int span(int left) {
        int most = span;
        return left <= most + most / 4 ? left : most;
    }

    /** Learns from how full a window of so many ends left its list. */
    void adapt(int size, Ends ends) {
        if (ends.isFull()) {
            span = Math.max(1, size / 4);
        } else if (ends.size() < capacity / 4 && size >= span / 2) {
            span = Math.min(longestSpan, 2 * span);
        }
    }
}
