package org.bitwave.align.wfa;

import static org.bitwave.testing.RandomSequences.DNA;
import static org.bitwave.testing.RandomSequences.PROTEIN;
import static org.bitwave.testing.RandomSequences.UNTIDY_DNA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.bitwave.align.AlignAlgorithm;
import org.bitwave.align.AlignMode;
import org.bitwave.align.AlignPlanner;
import org.bitwave.align.AlignSuite;
import org.bitwave.align.GotohOracle;
import org.bitwave.pairs.AlignedRegion;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Pairing;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.Scoring;
import org.bitwave.sequence.SubstitutionMatrix;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Gap-affine {@code wfa} against the textbook table, with the same alignments on every engine. */
class WfaAlignmentTest {
    private static final GotohOracle NO_BONUS = dna(0, 4, 6, 2);
    private static final GotohOracle DEFAULTS = dna(2, 3, 5, 2);
    private static final List<GotohOracle> SCORINGS = List.of(NO_BONUS, DEFAULTS, dna(0, 1, 0, 1), dna(0, 3, 2, 1),
            dna(0, 5, 1, 2), dna(5, 20, 1, 1), dna(3, 0, 4, 0), dna(1, 2, 0, 0), dna(0, 1, 9, 4), dna(0, 9, 1, 1),
            dna(100_000, 100_000, 100_000, 100_000));

    private static GotohOracle dna(int match, int mismatch, int open, int extend) {
        return GotohOracle.dna(AlignMode.GLOBAL, match, mismatch, open, extend);
    }

    private static PairMethod planned(GotohOracle oracle, AlignAlgorithm algorithm) {
        return AlignPlanner.plan(oracle.options().algorithm(algorithm), oracle.alphabet());
    }

    /** A method that cuts short pairs as the real one does long ones. */
    private static PairMethod miniature(GotohOracle oracle, int historyCells, OptionalInt minScore) {
        return new WfaAlignment(new Scoring(SubstitutionMatrix.uniform(oracle.alphabet(), oracle.match(),
                oracle.mismatch()), oracle.open(), oracle.extend()), minScore, null, historyCells);
    }

    private static PairList pairs(List<String> queries, List<String> targets) {
        return PairBlock.of(Pairing.ZIP, RandomSequences.batch(queries, Alphabet.DNA),
                RandomSequences.batch(targets, Alphabet.DNA)).toList();
    }

    /** Pairs whose gaps lie at the ends and across the middle, and take alignments out of the first band. */
    private static AlignSuite gapped(GotohOracle oracle, RandomSequences random, int count) {
        List<String> queries = new ArrayList<>();
        List<String> targets = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            StringBuilder query = new StringBuilder();
            StringBuilder target = new StringBuilder();
            for (int part = 0; part < 4; part++) {
                (random.below(2) == 0 ? query : target).append(random.next(random.below(2) * random.below(70)));
                String shared = part == 3 ? "" : i % 5 == 0 ? random.repeat(60) : random.next(random.below(260));
                query.append(random.mutate(shared, i % 4 * 0.04));
                target.append(shared);
            }
            queries.add(query.toString());
            targets.add(target.toString());
        }
        return new AlignSuite(oracle, Pairing.ZIP, queries, targets);
    }

    private static void checkEverywhere(AlignSuite suite, PairMethod method) {
        List<AlignedRegion> first = null;
        for (TestEngine where : TestEngine.values()) {
            List<AlignedRegion> regions = where.call(engine -> suite.check(method, engine));
            first = first == null ? regions : first;
            assertEquals(first, regions, where.name());
        }
    }

    @Test
    void ordinaryAndExtremeScores() {
        for (GotohOracle oracle : SCORINGS) {
            String letters = oracle.mismatch() % 2 == 0 ? DNA : UNTIDY_DNA;
            checkEverywhere(AlignSuite.mixed(oracle, new RandomSequences(oracle.open(), letters)),
                    planned(oracle, AlignAlgorithm.WFA));
        }
    }

    @Test
    void proteinAndText() {
        for (Alphabet alphabet : List.of(Alphabet.PROTEIN, Alphabet.TEXT)) {
            GotohOracle oracle = new GotohOracle(alphabet, AlignMode.GLOBAL, null, 2, 1, 3, 1);
            String letters = alphabet == Alphabet.TEXT ? "aA \0\1N" : PROTEIN;
            checkEverywhere(AlignSuite.mixed(oracle, new RandomSequences(1, letters)),
                    planned(oracle, AlignAlgorithm.WFA));
        }
    }

    @Test
    void longGapsWithAndWithoutHandingOn() {
        for (GotohOracle oracle : List.of(NO_BONUS, DEFAULTS)) {
            AlignSuite suite = gapped(oracle, new RandomSequences(2, DNA), 30);
            checkEverywhere(suite, planned(oracle, AlignAlgorithm.WFA));
            checkEverywhere(suite, planned(oracle, AlignAlgorithm.AUTO));
        }
    }

    @Test
    void cutsInsideAndBetweenGaps() {
        for (GotohOracle oracle : SCORINGS) {
            for (String letters : List.of(DNA, "AC", UNTIDY_DNA)) {
                RandomSequences random = new RandomSequences(oracle.mismatch(), letters);
                AlignSuite suite = letters.equals("AC") ? AlignSuite.mixed(oracle, random) : gapped(oracle, random, 20);
                TestEngine.JVM.run(engine -> suite.check(miniature(oracle, 1, OptionalInt.empty()), engine));
            }
        }
    }

    @Test
    void cutsOnEveryEngine() {
        for (GotohOracle oracle : List.of(NO_BONUS, DEFAULTS)) {
            AlignSuite suite = gapped(oracle, new RandomSequences(3, DNA), 6);
            checkEverywhere(suite, miniature(oracle, 400, OptionalInt.empty()));
        }
    }

    @Test
    void leastScores() {
        for (GotohOracle oracle : List.of(NO_BONUS, DEFAULTS)) {
            AlignSuite suite = AlignSuite.mixed(oracle, new RandomSequences(4, DNA));
            for (int least : List.of(Integer.MIN_VALUE, -201, -60, -9, 0, 1, 77, Integer.MAX_VALUE)) {
                TestEngine.JVM.run(engine -> {
                    suite.checkScores(miniature(oracle, 1, OptionalInt.of(least)), engine);
                    suite.checkScores(miniature(oracle, AffineForm.FULL_HISTORY, OptionalInt.of(least)), engine);
                    suite.checkScores(AlignPlanner.plan(oracle.options().minScore(least), Alphabet.DNA), engine);
                    suite.checkScores(planned(oracle, AlignAlgorithm.WFA), engine);
                });
            }
        }
    }

    @Test
    void autoHandsOnOnlyTheDistantPair() {
        RandomSequences random = new RandomSequences(5, DNA);
        for (int length : List.of(1000, 100_000)) {
            String sequence = random.next(length);
            PairMethod auto = planned(DEFAULTS, AlignAlgorithm.AUTO);
            TestEngine.JVM.run(engine -> {
                auto.trace(pairs(List.of(random.mutate(sequence, 0.02)), List.of(sequence)), null, engine);
                assertEquals(Set.of("wfa"), engine.algorithms());
                auto.values(pairs(List.of(random.next(1000)), List.of(sequence)), engine);
                assertEquals(Set.of("lanes", "wfa"), engine.algorithms());
            });
        }
    }

    @ParameterizedTest
    @EnumSource
    void thePapersExamplesAndKnownFaults(TestEngine where) {
        where.run(engine -> {
            Traces examples = planned(NO_BONUS, AlignAlgorithm.WFA).trace(
                    pairs(List.of("GATTACA", "GATACA", "ACGT", "CA", "AAC", "", "ACGT"),
                            List.of("GAATA", "GAGATA", "AT", "A", "C", "ACG", "ACTT")), null, engine);
            assertEquals("[-14, -8, -10, -8, -10, -12, -4]", Arrays.toString(examples.values()));
            assertEquals("2=1X1=", examples.region(6).cigar());

            Traces faults = planned(DEFAULTS, AlignAlgorithm.WFA).trace(pairs(
                    List.of("A".repeat(17_000), "ACGTACGTAC", "ANT"), List.of("A".repeat(17_000), "ACGTAGTAC", "ANT")),
                    null, engine);
            assertEquals(List.of(34_000, 11, 1), List.of(faults.value(0), faults.value(1), faults.value(2)));
            assertEquals(List.of("17000=", "1=1X1="), List.of(faults.region(0).cigar(), faults.region(2).cigar()));
            assertEquals(-294, planned(dna(2, 3, 200, 100), AlignAlgorithm.WFA)
                    .values(pairs(List.of("ACGT"), List.of("AGT")), engine)[0]);
        });
    }

    @Test
    void whatItCannotDoIsRefusedWithTheReason() {
        Map.of(GotohOracle.protein(AlignMode.GLOBAL, "BLOSUM62", 11, 1), "matrix", dna(0, 0, 5, 2), "above 0",
                dna(0, 3, 5, 0), "above 0", dna(0, 1, 5000, 1), "common divisor",
                GotohOracle.dna(AlignMode.INFIX, 2, 3, 5, 2), "--mode global").forEach((oracle, reason) -> {
                    String message =
                            assertThrows(OptionException.class, () -> planned(oracle, AlignAlgorithm.WFA)).getMessage();
                    assertTrue(message.contains(reason), message);
                });
    }

    @Test
    @Tag("oclgrind")
    void tinyPairsInTheGpuShape() {
        PairList pairs = pairs(List.of("GATTACAGGCTTAACCGTAGCA"), List.of("GATCACAGGCCCGTANCA"));
        Traces traces = TestEngine.OPENCL_GPU_SHAPE.call(engine ->
                miniature(NO_BONUS, 1, OptionalInt.empty()).trace(pairs, new int[] {-22}, engine));
        assertEquals("3=1X6=4I5=1X2=", traces.region(0).cigar());
    }
}
