package org.bitwave.distance;

import static org.bitwave.distance.DistanceAlgorithm.AUTO;
import static org.bitwave.distance.DistanceAlgorithm.BIT_LCS;
import static org.bitwave.distance.DistanceAlgorithm.MYERS;
import static org.bitwave.distance.DistanceAlgorithm.MYERS_COOPERATIVE;
import static org.bitwave.testing.RandomSequences.DNA;
import static org.bitwave.testing.RandomSequences.PROTEIN;
import static org.bitwave.testing.RandomSequences.UNTIDY_DNA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bitwave.device.Engine;
import org.bitwave.distance.tiles.Form;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Myers, its cooperative form, the LCS and Hamming against the textbook, on every engine. */
class OracleTest {
    private static final String TEXT = "aAbB ,.\t019~é中";

    @BeforeAll
    static void useVectorsForSmallCases() {
        Form.preferVectors();
    }

    private static DistanceOptions edit(DistanceAlgorithm algorithm, DistanceMode mode) {
        return new DistanceOptions().algorithm(algorithm).mode(mode);
    }

    private static DistanceOptions lcs() {
        return new DistanceOptions().metric(Metric.LCS).algorithm(BIT_LCS);
    }

    private static List<DistanceOptions> tiled() {
        return List.of(edit(MYERS, DistanceMode.GLOBAL), edit(MYERS, DistanceMode.PREFIX),
                edit(MYERS, DistanceMode.INFIX), lcs());
    }

    private static List<String> check(PairBlock block, DistanceOptions options, Engine engine) {
        return DistanceSuite.check(block, DistancePlanner.plan(options, Alphabet.DNA), options.metric(), options.mode(),
                engine);
    }

    /** Also checks that the alignments are those of the plain JVM. */
    private static void check(PairBlock block, DistanceOptions options, TestEngine engine) {
        List<String> alignments = engine.call(e -> check(block, options, e));
        if (engine != TestEngine.PLAIN_JVM) {
            assertEquals(TestEngine.PLAIN_JVM.call(e -> check(block, options, e)), alignments);
        }
    }

    @ParameterizedTest
    @EnumSource
    void awkwardPairsInEveryAlphabet(TestEngine engine) {
        for (DistanceSuite suite : List.of(DistanceSuite.awkward(1, DNA, Alphabet.DNA),
                DistanceSuite.awkward(2, UNTIDY_DNA, Alphabet.DNA), DistanceSuite.awkward(3, PROTEIN, Alphabet.PROTEIN),
                DistanceSuite.awkward(4, TEXT, Alphabet.TEXT))) {
            for (DistanceOptions options : tiled()) {
                check(suite.block(), options, engine);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void boundsAroundEachBandWidth(TestEngine engine) {
        PairBlock block = DistanceSuite.awkward(1, DNA, Alphabet.DNA).block();
        for (int bound : List.of(0, 1, 31, 32, 33, 64, 200, Integer.MAX_VALUE)) {
            for (DistanceOptions options : tiled()) {
                engine.run(e -> check(block, options.maxDistance(bound), e));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void gapsThatJustFitTheBandAndJustDoNot(TestEngine engine) {
        RandomSequences random = new RandomSequences(5, DNA);
        DistanceSuite suite = new DistanceSuite(Alphabet.DNA);
        for (int first = 0; first <= 34; first++) {
            String core = random.next(190 + first);
            for (int second = Math.max(0, 31 - first); second <= 34 - first; second++) {
                suite.addBothWays("N".repeat(first) + core, core + "R".repeat(second));
            }
        }
        for (DistanceOptions options : tiled()) {
            check(suite.block(), options, engine);
            engine.run(e -> check(suite.block(), options.maxDistance(32), e));
        }
    }

    @ParameterizedTest
    @EnumSource
    void batchesAroundTheLaneWidthWithLettersThatOnlyOneSideHas(TestEngine engine) {
        RandomSequences random = new RandomSequences(6, DNA);
        String root = random.next(100);
        SequenceBatch queries = RandomSequences.batch(List.of(root.replace("GG", "GN")), Alphabet.DNA);
        for (int count : List.of(1, 15, 16, 17, 32, 33, 70)) {
            SequenceBatch targets = RandomSequences.batch(
                    IntStream.range(0, count).mapToObj(i -> random.mutate(root, 0.01 * i)).toList(), Alphabet.DNA);
            for (DistanceOptions options : tiled()) {
                check(PairBlock.of(Pairing.CROSS, queries, targets), options, engine);
                check(PairBlock.of(Pairing.CROSS, targets, queries).slice(count / 2, count), options, engine);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void longPairsInStripsAndByHirschberg(TestEngine engine) {
        RandomSequences random = new RandomSequences(7, DNA);
        String sequence = random.next(5000);
        String repeat = random.repeat(4000);
        DistanceSuite suite = new DistanceSuite(Alphabet.DNA)
                .add(random.mutate(sequence, 0.2), sequence)
                .add(random.mutate(repeat, 0.3) + "N", repeat)
                .addBothWays(random.next(3100), sequence)
                .addBothWays(sequence.substring(0, 1500) + sequence.substring(3000), sequence)
                .addBothWays(random.next(40), random.next(70_000))
                .addBothWays("G", "AC".repeat(35_000))
                .add("G", "AC".repeat(20_000) + "GAG" + "AC".repeat(20_000))
                .add("ACGT", "AGT");
        for (DistanceOptions options : tiled()) {
            check(suite.block(), options, engine);
            engine.run(e -> check(suite.block(), options.maxDistance(1500), e));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anInfixIsFoundAcrossThePiecesOfALongTarget(TestEngine engine) {
        RandomSequences random = new RandomSequences(8, DNA);
        String target = random.next(4096);
        DistanceSuite suite = new DistanceSuite(Alphabet.DNA);
        for (int end = 2040; end < 2100; end++) {
            suite.add(target.substring(end - 40, end - 20) + target.substring(end - 17, end), target);
        }
        suite.add(target.substring(10, 50), target + target + target);
        suite.add(random.mutate(target.substring(3000, 3700), 0.04), random.next(20_000) + target);
        check(suite.block(), edit(MYERS, DistanceMode.INFIX), engine);
        check(suite.block(), edit(MYERS, DistanceMode.INFIX).maxDistance(3), engine);
    }

    @ParameterizedTest
    @EnumSource
    void cooperativeMyers(TestEngine engine) {
        RandomSequences random = new RandomSequences(9, DNA);
        // The runs send carries through many slices, and the last query needs more slices than a group has.
        PairBlock longQueries = new DistanceSuite(Alphabet.DNA)
                .add("C" + "A".repeat(1000) + "CG", "CAACG" + "A".repeat(300))
                .add(random.next(33_000), random.next(150)).block();
        for (DistanceMode mode : DistanceMode.values()) {
            DistanceOptions options = edit(MYERS_COOPERATIVE, mode);
            check(DistanceSuite.awkward(4, TEXT, Alphabet.TEXT).block(), options, engine);
            check(longQueries, options, engine);
            engine.run(e -> {
                check(DistanceSuite.awkward(2, UNTIDY_DNA, Alphabet.DNA).block(), options.maxDistance(20), e);
                assertTrue(e.algorithms().contains("myers-cooperative"));
            });
        }
    }

    @ParameterizedTest
    @EnumSource
    void hamming(TestEngine engine) {
        RandomSequences random = new RandomSequences(10, UNTIDY_DNA);
        DistanceSuite suite = new DistanceSuite(Alphabet.DNA);
        for (int i = 0; i < 300; i++) {
            String sequence = random.next(i % 131);
            suite.add(sequence, i % 2 == 0 ? random.next(sequence.length()) : sequence.replace('N', 'G'));
        }
        check(suite.block(), new DistanceOptions().metric(Metric.HAMMING), engine);
        check(suite.block(), new DistanceOptions().metric(Metric.HAMMING).maxDistance(5), engine);
    }

    @Test
    void theFilterForShortSequencesLosesNoPair() {
        for (Alphabet alphabet : List.of(Alphabet.DNA, Alphabet.PROTEIN)) {
            RandomSequences random = new RandomSequences(11, alphabet == Alphabet.DNA ? UNTIDY_DNA : PROTEIN);
            List<String> barcodes = new ArrayList<>();
            for (int i = 0; i < 90; i++) {
                barcodes.add(i < 9 ? random.next(16) : random.mutate(barcodes.get(i - 9), 0.07));
            }
            SequenceBatch ragged = RandomSequences.batch(barcodes, alphabet);
            SequenceBatch even =
                    RandomSequences.batch(barcodes.stream().filter(b -> b.length() == 16).toList(), alphabet);
            for (DistanceOptions options : List.of(edit(AUTO, DistanceMode.GLOBAL), edit(AUTO, DistanceMode.INFIX),
                    lcs().algorithm(AUTO), new DistanceOptions().metric(Metric.HAMMING))) {
                SequenceBatch batch = options.metric() == Metric.HAMMING ? even : ragged;
                TestEngine.JVM.run(e -> {
                    for (int bound = 0; bound <= 3; bound++) {
                        Pairing pairing = bound % 2 == 0 ? Pairing.SELF : Pairing.CROSS;
                        DistanceSuite.check(PairBlock.of(pairing, batch, batch).slice(3, batch.count()),
                                DistancePlanner.plan(options.maxDistance(bound), alphabet), options.metric(),
                                options.mode(), e);
                    }
                    assertTrue(e.algorithms().contains("q-gram"));
                });
            }
        }
    }

    @Test
    void morePairsThanAreTakenAtATime() {
        RandomSequences random = new RandomSequences(13, DNA);
        SequenceBatch batch = RandomSequences.batch(
                IntStream.range(0, 280).mapToObj(i -> random.next(i % 9)).toList(), Alphabet.DNA);
        TestEngine.JVM.run(e -> check(PairBlock.of(Pairing.SELF, batch, batch), edit(AUTO, DistanceMode.INFIX), e));
        TestEngine.JVM.run(e -> check(PairBlock.of(Pairing.SELF, batch, batch), edit(AUTO, DistanceMode.GLOBAL), e));
    }

    @Test
    void anAlignmentDoesNotDependOnThePairsBesideIt() {
        PairBlock block = DistanceSuite.awkward(1, DNA, Alphabet.DNA).block();
        for (DistanceOptions options : tiled()) {
            TestEngine.JVM.run(e -> {
                List<String> alone = new ArrayList<>();
                for (int pair = 0; pair < block.size(); pair++) {
                    alone.addAll(check(block.slice(pair, pair + 1), options, e));
                }
                assertEquals(check(block, options, e), alone);
            });
        }
    }

    @Test
    @Tag("oclgrind")
    void tinyCaseInTheGpuShape() {
        RandomSequences random = new RandomSequences(12, UNTIDY_DNA);
        String sequence = random.next(140);
        PairBlock block = new DistanceSuite(Alphabet.DNA).add(sequence, random.mutate(sequence.substring(100), 0.1))
                .add("GATTACA", "GCTTAGA").block();
        TestEngine.OPENCL_GPU_SHAPE.run(e -> {
            check(block, edit(MYERS_COOPERATIVE, DistanceMode.INFIX), e);
            check(block, lcs(), e);
            check(block.slice(1, 2), new DistanceOptions().metric(Metric.HAMMING), e);
        });
    }
}
