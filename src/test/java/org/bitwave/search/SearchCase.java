package org.bitwave.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.bitwave.device.Engine;
import org.bitwave.search.SearchOracle.Row;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;
import org.bitwave.testing.CigarReplay;
import org.bitwave.testing.RandomSequences;

/** One search, with the oracle's rows for it, which can be run in pieces of any size on any engine. */
final class SearchCase {
    /** Room for any case's ends, and a piece that holds any case's text. */
    static final int AMPLE = 1 << 16;

    private final String name;
    private final SearchOptions options;
    private final Alphabet alphabet;
    private final List<String> patterns;
    private final List<String> targets;
    private final SearchOracle oracle;
    private final List<Row> expected;

    SearchCase(String name, SearchOptions options, Alphabet alphabet, List<String> patterns, List<String> targets) {
        this.name = name;
        this.options = options;
        this.alphabet = alphabet;
        this.patterns = patterns;
        this.targets = targets;
        this.oracle = new SearchOracle(options, alphabet);
        this.expected = oracle.rows(patterns, targets);
    }

    boolean hasHits() {
        return !expected.isEmpty();
    }

    /** Whether the algorithm is meant to take this case. */
    boolean suits(SearchAlgorithm algorithm) {
        return options.maxErrors() == 0 || switch (algorithm) {
            case RABIN_KARP -> false;
            case MYERS, X_MATRIX -> options.errors() == ErrorKind.EDITS;
            default -> true;
        };
    }

    /**
     * Asserts that the rows are the oracle's, and that each CIGAR is right.
     *
     * @param progress what the planner is told of the first piece; a tiny share makes it plan for a long text
     */
    void check(SearchAlgorithm algorithm, Engine engine, int pieceLetters, int capacity, double progress) {
        TextSearch search = new TextSearch(options.algorithm(algorithm), RandomSequences.batch(patterns, alphabet),
                alphabet, capacity);
        List<Row> actual = new ArrayList<>();
        for (TextPiece piece : pieces(pieceLetters, search.overlap())) {
            search.next(piece, progress).run((cost, toCome, work) -> work.apply(engine), rows -> {
                for (int row = 0; row < rows.size(); row++) {
                    actual.add(replayed(rows, row));
                }
            });
        }
        String where = name + ", pieces of " + pieceLetters + ", room for " + capacity;
        for (int row = 0; row < Math.min(expected.size(), actual.size()); row++) {
            assertEquals(expected.get(row), actual.get(row), where);
        }
        assertEquals(expected.size(), actual.size(), where);
    }

    private Row replayed(HitRows rows, int row) {
        char strand = rows.strand(row).symbol();
        String matched = new String(rows.matched(row), ISO_8859_1);
        String cigar = Cigar.text(rows.cigar(row));
        assertEquals(-rows.distance(row), CigarReplay.edits(oracle::matches)
                .rescore(oracle.oriented(patterns.get(rows.pattern(row)), strand), matched, cigar), name);
        assertFalse(options.errors() == ErrorKind.MISMATCHES && (cigar.contains("I") || cigar.contains("D")), name);
        return new Row((int) rows.target(row).index(), (int) rows.end(row), rows.pattern(row), strand,
                (int) rows.start(row), rows.distance(row), matched,
                rows.pam(row) == null ? "" : new String(rows.pam(row), ISO_8859_1));
    }

    /** Cuts the targets as a reader would. Each batch starts with a record that is not the piece's, as a slice does. */
    private List<TextPiece> pieces(int size, int overlap) {
        List<TextPiece> pieces = new ArrayList<>();
        int record = 0;
        int taken = 0;
        while (record < targets.size()) {
            int first = record;
            int repeated = Math.min(taken, overlap);
            int offset = taken - repeated;
            List<String> parts = new ArrayList<>(List.of(pieces.size() % 2 == 0 ? "" : patterns.get(0)));
            for (int room = size; room > 0 && record < targets.size(); ) {
                String target = targets.get(record);
                int end = Math.min(target.length(), taken + room);
                parts.add(target.substring(record == first ? offset : 0, end));
                room -= end - taken;
                taken = end == target.length() ? 0 : end;
                record += end == target.length() ? 1 : 0;
            }
            SequenceBatch all = RandomSequences.batch(parts, alphabet);
            SequenceBatch slice = all.slice(1, parts.size());
            pieces.add(new TextPiece(new SequenceBatch(slice.count(), first, slice.letters(), slice.starts(),
                    all.names(), new int[parts.size()], null), offset, repeated, taken > 0));
        }
        return pieces;
    }

    @Override
    public String toString() {
        return name;
    }
}
