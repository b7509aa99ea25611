package org.bitwave.align;

import static org.bitwave.testing.RandomSequences.AWKWARD_LENGTHS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bitwave.device.Engine;
import org.bitwave.pairs.AlignedRegion;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Pairing;
import org.bitwave.pairs.Traces;
import org.bitwave.testing.CigarReplay;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.TestEngine;

/** Some pairs and the oracle's answers for them, to hold any algorithm on any engine against. */
public final class AlignSuite {
    private final GotohOracle oracle;
    private final PairList pairs;
    private final List<String> queries;
    private final List<String> targets;
    private final List<GotohOracle.Best> expected = new ArrayList<>();

    /** Asks the oracle about every pair. */
    public AlignSuite(GotohOracle oracle, Pairing pairing, List<String> queries, List<String> targets) {
        this.oracle = oracle;
        this.queries = queries.stream().map(oracle::tidy).toList();
        this.targets = targets.stream().map(oracle::tidy).toList();
        pairs = PairBlock.of(pairing, RandomSequences.batch(queries, oracle.alphabet()),
                RandomSequences.batch(targets, oracle.alphabet())).toList();
        int[][] scores = oracle.scores();
        for (int pair = 0; pair < pairs.size(); pair++) {
            expected.add(
                    oracle.best(this.queries.get(pairs.query(pair)), this.targets.get(pairs.target(pair)), scores));
        }
    }

    /** Unrelated pairs of every awkward length, then relatives, repeats, overlaps and long gaps. */
    public static AlignSuite mixed(GotohOracle oracle, RandomSequences random) {
        List<String> queries = new ArrayList<>();
        List<String> targets = new ArrayList<>();
        for (int m : AWKWARD_LENGTHS) {
            for (int n : AWKWARD_LENGTHS) {
                queries.add(random.next(m));
                targets.add(random.next(n));
            }
        }
        for (int i = 0; i < 80; i++) {
            String core = i % 4 == 0 ? random.repeat(1 + random.below(90)) : random.next(1 + random.below(3 * i + 9));
            int cut = random.below(core.length());
            String gapped = core.substring(0, cut) + random.next(i % 3 * random.below(30)) + core.substring(cut);
            String flanked = random.next(i % 5 * random.below(9)) + random.mutate(gapped, i % 7 * 0.03);
            (i % 2 == 0 ? queries : targets).add(core + random.next(i % 3 * random.below(9)));
            (i % 2 == 0 ? targets : queries).add(flanked);
        }
        return new AlignSuite(oracle, Pairing.ZIP, queries, targets);
    }

    /** Checks the scores, ends and CIGARs, and that this algorithm ran. Returns the alignments. */
    public List<AlignedRegion> check(AlignAlgorithm algorithm, TestEngine where) {
        PairMethod method = AlignPlanner.plan(oracle.options().algorithm(algorithm), oracle.alphabet());
        return where.call(engine -> {
            int[] scores = checkScores(method, engine);
            if (algorithm != AlignAlgorithm.AUTO) {
                assertEquals(Set.of(algorithm.name().toLowerCase(Locale.ROOT)), engine.algorithms());
            }
            return checkTraces(method.trace(pairs, scores, engine));
        });
    }

    /** The same for a method with no bound, which must trace alike whether or not it is told the scores. */
    public List<AlignedRegion> check(PairMethod method, Engine engine) {
        List<AlignedRegion> regions = checkTraces(method.trace(pairs, checkScores(method, engine), engine));
        assertEquals(regions, checkTraces(method.trace(pairs, null, engine)));
        return regions;
    }

    /** Checks that each score is right, or else below the method's bound as it should be. */
    public int[] checkScores(PairMethod method, Engine engine) {
        int[] scores = method.values(pairs, engine);
        long below = method.bound().orElse(Integer.MIN_VALUE) - 1L;
        for (int pair = 0; pair < pairs.size(); pair++) {
            assertEquals(Math.max(below, expected.get(pair).score()), Math.max(below, scores[pair]), describe(pair));
        }
        return scores;
    }

    private List<AlignedRegion> checkTraces(Traces traces) {
        CigarReplay replay = oracle.replay();
        List<AlignedRegion> regions = new ArrayList<>();
        for (int pair = 0; pair < pairs.size(); pair++) {
            AlignedRegion region = traces.region(pair);
            assertEquals(expected.get(pair),
                    new GotohOracle.Best(traces.value(pair), region.queryEnd(), region.targetEnd()), describe(pair));
            assertTrue(oracle.mayStart(region.queryStart(), region.targetStart()), describe(pair));
            assertEquals(traces.value(pair), replay.rescore(
                    queries.get(pairs.query(pair)).substring(region.queryStart(), region.queryEnd()),
                    targets.get(pairs.target(pair)).substring(region.targetStart(), region.targetEnd()),
                    region.cigar()), describe(pair));
            regions.add(region);
        }
        return regions;
    }

    private String describe(int pair) {
        return oracle + ": " + pairs.describe(pair);
    }
}
