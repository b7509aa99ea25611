package org.bitwave.distance.wfa;

import static org.bitwave.testing.RandomSequences.DNA;
import static org.bitwave.testing.RandomSequences.PROTEIN;
import static org.bitwave.testing.RandomSequences.UNTIDY_DNA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.bitwave.device.Engine;
import org.bitwave.distance.DistanceSuite;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Cigar;
import org.bitwave.testing.CigarReplay;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.TestEngine;
import org.bitwave.wavefront.Penalties;
import org.bitwave.wavefront.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code wfa} and {@code wfa-diamond} against the textbook table, with the same alignments on every engine. */
class WfaDistanceTest {
    private static final OptionalInt NO_BOUND = OptionalInt.empty();

    /** A method that cuts, trims and tiles short pairs as the real one does long ones. */
    private static PairMethod miniature(int budget, int longest, int tileRadius, OptionalInt bound) {
        return new WfaDistance(new EditForm(budget, longest, tileRadius), bound, null, null, true);
    }

    private static void checkEverywhere(DistanceSuite suite, PairMethod method) {
        List<String> first = TestEngine.JVM.call(engine -> suite.check(method, engine));
        for (TestEngine where : TestEngine.values()) {
            assertEquals(first, where.call(engine -> suite.check(method, engine)), where.name());
        }
    }

    private static Traces trace(PairMethod method, String query, String target, Engine engine) {
        return method.trace(new DistanceSuite(Alphabet.DNA).add(query, target).block().toList(), null, engine);
    }

    @Test
    void everyAlphabet() {
        PairMethod method = new WfaDistance(NO_BOUND);
        checkEverywhere(DistanceSuite.awkward(1, DNA, Alphabet.DNA), method);
        checkEverywhere(DistanceSuite.awkward(2, UNTIDY_DNA, Alphabet.DNA), method);
        checkEverywhere(DistanceSuite.awkward(3, PROTEIN, Alphabet.PROTEIN), method);
        checkEverywhere(DistanceSuite.awkward(4, "aA \0\177\u00e9", Alphabet.TEXT), method);
        checkEverywhere(DistanceSuite.awkward(5, "AC", Alphabet.DNA), method);
    }

    @Test
    void noOtherLetterPassesForABase() {
        DistanceSuite suite = new DistanceSuite(Alphabet.TEXT);
        for (char letter = 0; letter < 128; letter++) {
            for (String base : List.of("A", "C", "G", "T")) {
                String before = "ACGT".repeat(9).substring(letter % 37);
                suite.addBothWays(before + letter + "TTG", before + base + "TTG");
            }
        }
        TestEngine.JVM.run(engine -> suite.check(new WfaDistance(NO_BOUND), engine));
    }

    @Test
    void boundsAroundTheFirstBand() {
        for (int bound : List.of(0, 1, 5, 33, 65, 66, 67, 200, Integer.MAX_VALUE)) {
            checkEverywhere(DistanceSuite.awkward(6, DNA, Alphabet.DNA), new WfaDistance(OptionalInt.of(bound)));
            TestEngine.JVM.run(engine -> DistanceSuite.awkward(6, DNA, Alphabet.DNA)
                    .check(WfaDistance.diamond(OptionalInt.of(bound)), engine));
        }
    }

    @Test
    void tilesAndCutsOfEverySize() {
        for (int size : List.of(1, 2, 3, 7, 40)) {
            DistanceSuite suite = DistanceSuite.awkward(size, size == 2 ? "AC" : size == 3 ? UNTIDY_DNA : DNA,
                    Alphabet.DNA);
            TestEngine.JVM.run(engine -> suite.check(miniature(size + 2, 20 * size, size, NO_BOUND), engine));
        }
    }

    @Test
    void tilesAndCutsOnEveryEngine() {
        RandomSequences random = new RandomSequences(7, DNA);
        String sequence = random.next(2500);
        DistanceSuite suite = new DistanceSuite(Alphabet.DNA).add(random.mutate(sequence, 0.1), sequence)
                .add(random.next(2200), sequence).addBothWays(random.next(90) + "N", random.next(800)).add("", "ACG");
        checkEverywhere(suite, miniature(100, 1000, 24, NO_BOUND));
        checkEverywhere(suite, WfaDistance.diamond(NO_BOUND));
    }

    @Test
    void aPairThatOutgrowsAWorkGroupIsSwept() {
        RandomSequences random = new RandomSequences(8, DNA);
        DistanceSuite suite = new DistanceSuite(Alphabet.DNA).add(random.next(8200), random.next(8000))
                .add("ACGT", "AGT").add(random.next(10), random.next(4010)).add(random.next(4011), random.next(10));
        for (TestEngine where : List.of(TestEngine.JVM, TestEngine.OPENCL)) {
            where.run(engine -> {
                suite.check(new WfaDistance(NO_BOUND), engine);
                assertEquals(Set.of("wfa", "wfa-diamond"), engine.algorithms());
            });
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFewEditsInMillionsOfLetters(TestEngine where) {
        String half = new RandomSequences(9, DNA).next(2_200_000);
        Traces traces = where.call(engine -> trace(new WfaDistance(NO_BOUND), half + "ACGA" + half + "T",
                half + "AGA" + half + "G", engine));
        assertEquals(2, traces.value(0));
        assertEquals("2200001=1I2200002=1X", Cigar.text(traces.cigar(0)));
    }

    @Test
    void aLongPairHasTheDistanceOfItsCigar() {
        RandomSequences random = new RandomSequences(10, DNA);
        String target = random.next(150_000);
        String query = random.mutate(target, 0.07);
        Traces traces = TestEngine.JVM.call(engine -> trace(new WfaDistance(NO_BOUND), query, target, engine));
        assertEquals(-traces.value(0),
                CigarReplay.edits(Character::equals).rescore(query, target, Cigar.text(traces.cigar(0))));
        assertEquals(traces.region(0),
                TestEngine.OPENCL.call(engine -> trace(new WfaDistance(NO_BOUND), query, target, engine)).region(0));
    }

    @Test
    void distantPairsAreHandedOnAndNoOthers() {
        DistanceSuite suite = DistanceSuite.awkward(11, DNA, Alphabet.DNA);
        for (OptionalInt bound : List.of(NO_BOUND, OptionalInt.of(10), OptionalInt.of(150))) {
            PairMethod method = new WfaDistance(bound, WfaDistance.diamond(bound), (m, n, traced) -> 8 + n / 8);
            TestEngine.JVM.run(engine -> suite.check(method, engine));
        }
        RandomSequences random = new RandomSequences(12, DNA);
        String sequence = random.next(1000);
        PairMethod method = new WfaDistance(NO_BOUND, WfaDistance.diamond(NO_BOUND), (m, n, traced) -> n / 8);
        TestEngine.JVM.run(engine -> {
            trace(method, random.mutate(sequence, 0.05), sequence, engine);
            assertEquals(Set.of("wfa"), engine.algorithms());
            trace(method, random.next(1000), sequence, engine);
            assertEquals(Set.of("wfa", "wfa-diamond"), engine.algorithms());
        });
    }

    @ParameterizedTest
    @EnumSource
    void thePapersExamplesAndKnownFaults(TestEngine where) {
        RandomSequences random = new RandomSequences(13, DNA);
        String left = random.next(300);
        String right = random.next(300);
        PairList pairs = new DistanceSuite(Alphabet.DNA).add("GATTACA", "GAATA").add("CACCTGACTTA", "ACCATGGACTG")
                .add("G", "AC").add(left + random.next(200) + right, left + right).add("ACGT", "ACTGT").add("", "ACG")
                .add("acgu", "ACGT").add("ANNT", "AGNT").block().toList();
        for (PairMethod method : List.of(new WfaDistance(NO_BOUND), WfaDistance.diamond(NO_BOUND))) {
            Traces traces = where.call(engine -> method.trace(pairs, null, engine));
            assertEquals(List.of(3, 5, 2, 200), List.of(traces.value(0), traces.value(1), traces.value(2),
                    traces.value(3)));
            assertEquals(List.of("2=1D2=", "3D", "4=", "1=1X2="), List.of(traces.region(4).cigar(),
                    traces.region(5).cigar(), traces.region(6).cigar(), traces.region(7).cigar()));
        }
    }

    @Test
    @Tag("oclgrind")
    void tinyPairsInTheGpuShape() {
        PairList pairs = new DistanceSuite(Alphabet.DNA).add("GATTACAGGCTTAACCGTAGCA", "GATCACAGCTTAACGGTAGGCA").block()
                .toList();
        Traces traces = TestEngine.OPENCL_GPU_SHAPE.call(engine ->
                miniature(3, 100, 2, NO_BOUND).trace(pairs, new int[] {4}, engine));
        assertEquals("3=1X3=1I7=1X3=1D3=", traces.region(0).cigar());

        // A band wide enough to need this kernel would take too long in a simulator.
        Function<Engine, Object> wide = engine ->
                new EditPairKernel(Samples.tasks(Penalties.EDITS), engine, EditPairKernel.WIDEST).selfCheck(engine);
        assertTrue(Objects.deepEquals(TestEngine.PLAIN_JVM.call(wide), TestEngine.OPENCL_GPU_SHAPE.call(wide)));
    }
}
