package org.bitwave.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.bitwave.device.Dispatcher;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.AlphabetGuess;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;

/**
 * Finds every occurrence of patterns in sequences held in memory, as {@code bitwave search} does in files.
 *
 * <pre>{@code
 * List<Hit> hits = new Searcher(new SearchOptions().maxErrors(1)).search("GATTACA", "CCGATNACACC");
 * }</pre>
 *
 * <p>Several threads may share one, as long as none changes its options. Each search throws
 * {@link org.bitwave.sequence.OptionException} if the options do not suit the patterns or the alphabet, and
 * {@link org.bitwave.sequence.InputException} if a sequence has a character that is no letter.
 */
public final class Searcher {
    private final SearchOptions options;

    /** Makes one that finds exact hits. */
    public Searcher() {
        this(new SearchOptions());
    }

    /** Makes one that reads the options at each search. */
    public Searcher(SearchOptions options) {
        this.options = Objects.requireNonNull(options);
    }

    /** The hits of one pattern in one target. The pattern is its own name, and the target is named "target". */
    public List<Hit> search(String pattern, String target) {
        return search(List.of(new Sequence(pattern, pattern)), List.of(new Sequence("target", target)));
    }

    /** All the hits: in target order, then by end, then in pattern order, then forward before reverse. */
    public List<Hit> search(List<Sequence> patterns, List<Sequence> targets) {
        List<Hit> hits = new ArrayList<>();
        search(patterns, targets, hits::add);
        return hits;
    }

    /** Hands the same hits to a consumer, in order and on the calling thread, without keeping them. */
    public void search(List<Sequence> patterns, List<Sequence> targets, Consumer<? super Hit> consumer) {
        List<Sequence> patternList = List.copyOf(patterns);
        List<Sequence> targetList = List.copyOf(targets);
        Alphabet alphabet =
                options.alphabet() == Alphabet.AUTO ? AlphabetGuess.of(targetList).alphabet() : options.alphabet();
        TextSearch search = new TextSearch(options, SequenceBatch.of(patternList, alphabet), alphabet);
        TextPiece whole = new TextPiece(SequenceBatch.of(targetList, alphabet), 0, 0, false);
        try (Dispatcher dispatcher = Dispatcher.forLibrary(options.device(), options.threads())) {
            search.next(whole, 1).run(dispatcher, rows -> {
                for (int row = 0; row < rows.size(); row++) {
                    consumer.accept(new Hit(patternList.get(rows.pattern(row)),
                            targetList.get((int) rows.target(row).index()), rows.strand(row), rows.distance(row),
                            (int) rows.start(row), (int) rows.end(row), new String(rows.matched(row), UTF_8),
                            Cigar.text(rows.cigar(row)),
                            Optional.ofNullable(rows.pam(row)).map(pam -> new String(pam, UTF_8))));
                }
            });
        }
    }
}
