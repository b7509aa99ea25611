package org.bitwave.align;

import static org.bitwave.testing.RandomSequences.DNA;
import static org.bitwave.testing.RandomSequences.PROTEIN;
import static org.bitwave.testing.RandomSequences.UNTIDY_DNA;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bitwave.pairs.AlignedRegion;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.SubstitutionMatrix;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code lanes} and {@code bpbc} against the textbook table, on every engine, with the same alignments on each. */
class AlignOracleTest {
    private static final String LOPSIDED = """
               A  C  G  T  N
            A  3 -1 -7  2  0
            C -4  5  0 -2 -1
            G  1 -3  2 -6  0
            T -2 -2  1  4 -9
            N -1  0 -2 -1  1
            """;

    private static void checkEverywhere(AlignSuite suite, AlignAlgorithm... algorithms) {
        List<AlignedRegion> first = suite.check(algorithms[0], TestEngine.JVM);
        for (TestEngine where : TestEngine.values()) {
            for (AlignAlgorithm algorithm : algorithms) {
                assertEquals(first, suite.check(algorithm, where), algorithm + " on " + where);
            }
        }
    }

    private static AlignAlgorithm[] forDna(AlignMode mode) {
        return mode == AlignMode.LOCAL ? new AlignAlgorithm[] {AlignAlgorithm.LANES, AlignAlgorithm.BPBC}
                : new AlignAlgorithm[] {AlignAlgorithm.LANES};
    }

    @ParameterizedTest
    @EnumSource
    void dnaUnderOrdinaryAndExtremeScores(AlignMode mode) {
        int[][] scorings = {{2, 3, 5, 2}, {1, 1, 0, 1}, {5, 20, 1, 1}, {3, 0, 4, 0}, {1, 2, 0, 0}, {2, 3, 200, 100},
            {300, 200, 500, 90}, {100_000, 100_000, 100_000, 100_000}, {mode == AlignMode.LOCAL ? 1 : 0, 4, 6, 2}};
        for (int[] s : scorings) {
            checkEverywhere(AlignSuite.mixed(GotohOracle.dna(mode, s[0], s[1], s[2], s[3]),
                    new RandomSequences(s[0] + s[2], UNTIDY_DNA)), forDna(mode));
        }
    }

    @ParameterizedTest
    @EnumSource
    void matricesAndText(AlignMode mode) {
        for (GotohOracle oracle : List.of(GotohOracle.protein(mode, "BLOSUM62", 11, 1),
                GotohOracle.protein(mode, "PAM30", 2, 3), new GotohOracle(Alphabet.PROTEIN, mode, null, 2, 1, 3, 1),
                new GotohOracle(Alphabet.DNA, mode, SubstitutionMatrix.builtInText("EDNAFULL"), 0, 0, 9, 1),
                new GotohOracle(Alphabet.TEXT, mode, null, 2, 3, 5, 2))) {
            String letters = oracle.alphabet() == Alphabet.TEXT ? "aA ~\177\0N"
                    : oracle.alphabet() == Alphabet.DNA ? UNTIDY_DNA : PROTEIN;
            checkEverywhere(AlignSuite.mixed(oracle, new RandomSequences(7, letters)), AlignAlgorithm.LANES);
        }
    }

    @ParameterizedTest
    @EnumSource
    void fewAgainstManyEitherWayRound(AlignMode mode) {
        for (GotohOracle oracle : List.of(GotohOracle.protein(mode, "BLOSUM62", 11, 1),
                new GotohOracle(Alphabet.DNA, mode, LOPSIDED, 0, 0, 4, 1), GotohOracle.dna(mode, 7, 3, 5, 2))) {
            RandomSequences random = new RandomSequences(3, oracle.alphabet() == Alphabet.DNA ? UNTIDY_DNA : PROTEIN);
            List<String> few = List.of(random.next(600), random.next(9));
            List<String> many = IntStream.range(0, 280)
                    .mapToObj(i -> random.mutate(few.get(0).substring(2 * i, 2 * i + i % 41), 0.1)).toList();
            checkEverywhere(new AlignSuite(oracle, Pairing.CROSS, few, many), AlignAlgorithm.LANES);
            checkEverywhere(new AlignSuite(oracle, Pairing.CROSS, many, few), AlignAlgorithm.LANES);
        }
    }

    @Test
    void batchesAroundTheLaneAndWordCounts() {
        RandomSequences random = new RandomSequences(4, UNTIDY_DNA);
        for (int count : List.of(1, 15, 17, 32, 33, 63, 64, 65, 128, 129, 1023, 1024, 1025)) {
            List<String> queries = IntStream.range(0, count).mapToObj(i -> random.next(5 + random.below(20))).toList();
            checkEverywhere(new AlignSuite(GotohOracle.dna(AlignMode.LOCAL, 2, 3, 5, 2), Pairing.ZIP, queries,
                    queries.stream().map(query -> random.mutate(query, 0.1)).toList()), forDna(AlignMode.LOCAL));
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyScoreAroundEachOverflow(AlignMode mode) {
        String whole = new RandomSequences(5, DNA).next(270);
        List<String> prefixes = IntStream.rangeClosed(1, 270).filter(n -> n < 70 || n > 235 || Math.abs(n - 128) < 4)
                .mapToObj(n -> whole.substring(0, n)).toList();
        for (int match : List.of(1, 127, 253)) {
            checkEverywhere(new AlignSuite(GotohOracle.dna(mode, match, 3, 5, match == 127 ? 64 : 2), Pairing.ZIP,
                    prefixes, prefixes), forDna(mode));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aReadAnywhereInALongTarget(AlignMode mode) {
        RandomSequences random = new RandomSequences(6, DNA);
        String genome = random.next(70_000);
        List<String> reads = new ArrayList<>(List.of(random.next(20) + genome.substring(0, 30),
                genome.substring(69_970) + random.next(20), random.next(40)));
        // Half of a read's score goes on one deletion, which stretches its alignment as far as a window must overlap.
        for (int start = 1000; start < 1600; start += 150) {
            reads.add(genome.substring(start, start + 24) + genome.substring(start + 44, start + 68));
        }
        GotohOracle oracle = GotohOracle.dna(mode, 2, 3, 5, 2);
        checkEverywhere(new AlignSuite(oracle, Pairing.CROSS, reads, List.of(genome)), forDna(mode));
        String tandem = genome.substring(1000, 1068).repeat(150);
        checkEverywhere(new AlignSuite(oracle, Pairing.CROSS, reads.subList(3, 4), List.of(tandem)), forDna(mode));
    }

    @Test
    void noWindowBoundaryCutsAStretchedAlignment() {
        RandomSequences random = new RandomSequences(8, DNA);
        String site = random.next(68);
        List<String> read = List.of(site.substring(0, 24) + site.substring(44));
        for (int at = 1000; at < 1900; at += 23) {
            AlignSuite suite = new AlignSuite(GotohOracle.dna(AlignMode.LOCAL, 2, 3, 5, 2), Pairing.CROSS, read,
                    List.of("N".repeat(at) + site + "N".repeat(3000 - at)));
            assertEquals(at, suite.check(AlignAlgorithm.LANES, TestEngine.JVM).get(0).targetStart());
            suite.check(AlignAlgorithm.BPBC, TestEngine.JVM);
        }
    }

    @ParameterizedTest
    @EnumSource
    void longPairsInTiles(AlignMode mode) {
        RandomSequences random = new RandomSequences(9, DNA);
        String shared = random.next(2500);
        List<String> queries = List.of(random.next(450) + shared, random.next(2100), "ACGT");
        List<String> targets = List.of(random.mutate(shared, 0.08) + random.next(500), random.next(4100), "AGT");
        checkEverywhere(new AlignSuite(GotohOracle.dna(mode, mode == AlignMode.INFIX ? 2 : 40, 30, 5,
                mode == AlignMode.INFIX ? 0 : 9), Pairing.ZIP, queries, targets), AlignAlgorithm.LANES);
        checkEverywhere(new AlignSuite(new GotohOracle(Alphabet.DNA, mode, LOPSIDED, 0, 0, 6, 2), Pairing.ZIP,
                queries.subList(0, 1), targets.subList(0, 1)), AlignAlgorithm.LANES);
    }

    @Test
    @Tag("oclgrind")
    void tinyPairsInTheGpuShape() {
        List<String> queries = List.of("TACTG", "GATTACANGATTACAGGCT", "");
        List<String> targets = List.of("GAACTGA", "GATTACAGATTTACAGGCT", "A");
        for (int match : List.of(2, 20, 200, 3000, 90_000)) {
            new AlignSuite(GotohOracle.dna(AlignMode.LOCAL, match, 1, 0, 1), Pairing.ZIP, queries, targets)
                    .check(AlignAlgorithm.BPBC, TestEngine.OPENCL_GPU_SHAPE);
        }
        new AlignSuite(GotohOracle.protein(AlignMode.OVERLAP, "BLOSUM62", 11, 1), Pairing.CROSS, queries, targets)
                .check(AlignAlgorithm.LANES, TestEngine.OPENCL_GPU_SHAPE);
    }
}
