package org.bitwave.distance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.bitwave.device.Engine;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Pairing;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Cigar;
import org.bitwave.testing.CigarReplay;
import org.bitwave.testing.RandomSequences;

/** Pairs of sequences, and the check of any distance method on them against {@link TextbookDistance}. */
public final class DistanceSuite {
    /** The oracle is slow, and every engine asks it the same questions. */
    private static final Map<List<Object>, TextbookDistance> KNOWN = new ConcurrentHashMap<>();

    private final List<String> queries = new ArrayList<>();
    private final List<String> targets = new ArrayList<>();
    private final Alphabet alphabet;

    /** Starts with no pairs. */
    public DistanceSuite(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    /** Awkward and very unequal lengths, near and unrelated pairs, repeats and long gaps, of up to 900 letters. */
    public static DistanceSuite awkward(long seed, String letters, Alphabet alphabet) {
        RandomSequences random = new RandomSequences(seed, letters);
        DistanceSuite suite = new DistanceSuite(alphabet);
        for (int length : RandomSequences.AWKWARD_LENGTHS) {
            String sequence = random.next(length);
            String repeat = random.repeat(length);
            suite.add(sequence, sequence).add(random.mutate(repeat, 0.1), repeat);
            suite.addBothWays(random.mutate(sequence, 0.05), sequence).add(random.mutate(sequence, 0.3), sequence);
            suite.add(sequence, random.next(40) + random.mutate(sequence, 0.1) + random.next(70));
            suite.add(sequence, random.mutate(sequence, 0.1) + random.next(70));
            for (int other : List.of(0, 1, 32, 65, 128)) {
                suite.add(sequence, random.next(other));
            }
        }
        for (int gap : List.of(15, 16, 31, 32, 33, 64, 200)) {
            String left = random.next(100 + gap);
            String right = random.next(100 + gap);
            suite.addBothWays(left + random.next(gap) + right, left + right);
            suite.addBothWays(random.next(gap) + left + right, left + right + random.next(gap));
        }
        for (double rate : List.of(0.01, 0.05, 0.1, 0.2, 0.5)) {
            String sequence = random.next(500 + random.below(300));
            suite.add(random.mutate(sequence, rate), sequence);
        }
        return suite.addBothWays(random.next(3), random.next(900)).add(random.next(600), random.next(600));
    }

    /** Adds a pair. */
    public DistanceSuite add(String query, String target) {
        queries.add(query);
        targets.add(target);
        return this;
    }

    /** Adds a pair, and the same with query and target exchanged. */
    public DistanceSuite addBothWays(String first, String second) {
        return add(first, second).add(second, first);
    }

    /** The pairs so far. */
    public PairBlock block() {
        return PairBlock.of(Pairing.ZIP, RandomSequences.batch(queries, alphabet),
                RandomSequences.batch(targets, alphabet));
    }

    /** Checks a method of global edit distance on the pairs so far. */
    public List<String> check(PairMethod method, Engine engine) {
        return check(block(), method, Metric.EDIT, DistanceMode.GLOBAL, engine);
    }

    /**
     * Checks the value of every pair, and the ends and the CIGAR of every pair within the method's bound.
     *
     * @return each traced pair's start and CIGAR, which must be the same on every engine
     */
    public static List<String> check(PairBlock block, PairMethod method, Metric metric, DistanceMode mode,
            Engine engine) {
        PairList pairs = block.toList();
        int[] values = method.values(block, engine);
        int bound = method.bound().orElse(Integer.MAX_VALUE);
        List<TextbookDistance> expected = new ArrayList<>();
        for (int pair = 0; pair < pairs.size(); pair++) {
            String query = query(pairs, pair);
            String target = target(pairs, pair);
            expected.add(KNOWN.computeIfAbsent(List.of(query, target, metric, mode),
                    key -> TextbookDistance.of(query, target, metric, mode)));
            int distance = expected.get(pair).distance();
            if (distance <= bound) {
                assertEquals(distance, values[pair], pairs.describe(pair));
            } else {
                assertTrue(values[pair] > bound, pairs.describe(pair));
            }
        }
        int[] kept = IntStream.range(0, pairs.size()).filter(pair -> values[pair] <= bound).toArray();
        PairList survivors = pairs.select(kept, kept.length);
        Traces traces = method.trace(survivors, Arrays.stream(kept).map(pair -> values[pair]).toArray(), engine);
        Traces direct = method.bound().isEmpty() ? method.trace(pairs, null, engine) : traces;
        List<String> alignments = new ArrayList<>();
        for (int row = 0; row < kept.length; row++) {
            checkTrace(survivors, row, traces, expected.get(kept[row]), metric, mode);
            assertEquals(traces.value(row), direct.value(row), survivors.describe(row));
            assertEquals(traces.region(row), direct.region(row), survivors.describe(row));
            alignments.add(traces.targetStart(row) + ":" + Cigar.text(traces.cigar(row)));
        }
        return alignments;
    }

    private static void checkTrace(PairList pairs, int pair, Traces traces, TextbookDistance expected, Metric metric,
            DistanceMode mode) {
        String name = pairs.describe(pair);
        assertEquals(expected.distance(), traces.value(pair), name);
        assertEquals(0, traces.queryStart(pair), name);
        assertEquals(pairs.queryLength(pair), traces.queryEnd(pair), name);
        assertTrue(mode == DistanceMode.INFIX || traces.targetStart(pair) == 0, name);
        assertEquals(expected.targetEnd(), traces.targetEnd(pair), name);
        // An X costs more than an I and a D, so that an LCS alignment with one is refused.
        int substitution = metric == Metric.LCS ? -3 : -1;
        CigarReplay replay = new CigarReplay(Character::equals, (a, b) -> a.equals(b) ? 0 : substitution, 0, 1);
        String stretch = target(pairs, pair).substring(traces.targetStart(pair), traces.targetEnd(pair));
        assertEquals(-expected.distance(), replay.rescore(query(pairs, pair), stretch, Cigar.text(traces.cigar(pair))),
                name);
    }

    private static String query(PairList pairs, int pair) {
        return pairs.queries().text(pairs.query(pair));
    }

    private static String target(PairList pairs, int pair) {
        return pairs.targets().text(pairs.target(pair));
    }
}
