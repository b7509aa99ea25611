package org.bitwave.distance;

import static org.bitwave.testing.RandomSequences.DNA;
import static org.bitwave.testing.RandomSequences.named;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bitwave.pairs.AlignedRegion;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.Strand;
import org.bitwave.sequence.Strands;
import org.bitwave.testing.CigarReplay;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The Java API, the planner, the papers' examples and faults that other programs have had. */
class DistancesTest {
    private static Distance traced(DistanceOptions options, String query, String target) {
        return new Distances(options.cigar(true)).between(query, target).orElseThrow();
    }

    private static String describe(Distance found) {
        AlignedRegion region = found.region().orElseThrow();
        return found.distance() + " " + region.targetStart() + "-" + region.targetEnd() + " " + region.cigar();
    }

    private static List<String> rows(List<Distance> found) {
        return found.stream().map(d -> d.query().name() + " " + d.target().name() + " " + d.distance()).toList();
    }

    @ParameterizedTest
    @EnumSource(names = "BIT_LCS", mode = EnumSource.Mode.EXCLUDE)
    void reportedFaults(DistanceAlgorithm algorithm) {
        DistanceOptions options = new DistanceOptions().algorithm(algorithm);
        assertEquals("1 0-5 2=1D2=", describe(traced(options, "ACGT", "ACTGT")));
        assertEquals("3 0-3 3D", describe(traced(options, "", "ACG")));
        assertEquals("0 0-0 *", describe(traced(options, "", "")));
        assertEquals("0 0-4 4=", describe(traced(options, "acgu", "ACGT")));
        assertEquals("1 0-4 2=1X1=", describe(traced(options, "ANNT", "ANGT")));
        RandomSequences random = new RandomSequences(1, DNA);
        String left = random.next(300);
        String right = random.next(300);
        assertEquals(200, traced(options, left + random.next(200) + right, left + right).distance());
        assertEquals(Optional.empty(), new Distances(options.maxDistance(1)).between("", "ACG"));
    }

    @ParameterizedTest
    @CsvSource({
        "INFIX, GGG, NNNNN, 3 0-0 3I",
        "INFIX, '', ACG, 0 0-0 *",
        "INFIX, GACGTTCA, CCCACGTTCACC, 1 2-10 1X7=",
        "INFIX, ACGT, TTACGTTACGT, 0 2-6 4=",
        "PREFIX, ACGT, TACGTACGT, 1 0-5 1D4=",
        "PREFIX, ACGT, ACGA, 1 0-3 3=1I",
        "GLOBAL, CAAAAG, CAAAG, 1 0-5 1=1I4=",
    })
    void tiesAndEnds(DistanceMode mode, String query, String target, String expected) {
        for (DistanceAlgorithm algorithm : List.of(DistanceAlgorithm.AUTO, DistanceAlgorithm.MYERS_COOPERATIVE)) {
            assertEquals(expected,
                    describe(traced(new DistanceOptions().mode(mode).algorithm(algorithm), query, target)));
        }
    }

    @Test
    void theExampleOfChaconAndOthers() {
        Distance found = traced(new DistanceOptions().mode(DistanceMode.INFIX)
                .algorithm(DistanceAlgorithm.MYERS_COOPERATIVE), "TAGAC", "ATCGAG");
        assertEquals(2, found.distance());
        assertEquals(5, found.region().orElseThrow().targetEnd());
    }

    @ParameterizedTest
    @CsvSource({"BCAEDAC, EABEDCBAAC, 5", "abcdefghij, cfilorux, 3", "abcde, baexd, 2", "AC, AC, 2"})
    void theExamplesOfKawanamiAndFujimoto(String query, String target, int common) {
        Distance found = traced(new DistanceOptions().metric(Metric.LCS).alphabet(Alphabet.TEXT), query, target);
        assertEquals(query.length() + target.length() - 2 * common, found.distance());
        assertEquals(-1, found.region().orElseThrow().cigar().indexOf('X'));
    }

    @Test
    void pairingsBoundAndTop() {
        var sequences = named(List.of("ACGT", "ACGA", "TTTT"));
        Distances all = new Distances(new DistanceOptions());
        assertEquals(List.of("s0 s1 1", "s0 s2 3", "s1 s2 4"), rows(all.self(sequences)));
        assertEquals(List.of("s0 s1 1", "s1 s2 4"), rows(all.zip(sequences.subList(0, 2), sequences.subList(1, 3))));
        assertEquals(List.of(), all.cross(sequences, List.of()));
        assertEquals(List.of("s1 s0 1", "s1 s1 0"),
                rows(new Distances(new DistanceOptions().maxDistance(1)).cross(sequences.subList(1, 2), sequences)));
        assertEquals(List.of("s2 s2 0", "s2 s0 3"),
                rows(new Distances(new DistanceOptions().top(2)).cross(sequences.subList(2, 3), sequences)));
    }

    @Test
    void theBetterStrandIsTraced() {
        Distance found = traced(new DistanceOptions().strands(Strands.BOTH).mode(DistanceMode.INFIX), "AACCGATAGC",
                "TTGCTATCGAGTTTT");
        assertEquals(Strand.REVERSE, found.strand());
        assertEquals("1 2-13 7=1D3=", describe(found));
    }

    @Test
    void hammingNamesAPairOfUnequalLengthsEvenBeyondTheBound() {
        Distances hamming = new Distances(new DistanceOptions().metric(Metric.HAMMING).maxDistance(0));
        String message = assertThrows(InputException.class,
                () -> hamming.self(named(List.of("AAAAAAAAAAAA", "CCCCCCCCCCCC", "GGGGGGGGGGG")))).getMessage();
        assertTrue(message.startsWith("query s0 (12 letters) and target s2 (11 letters) differ in length"), message);
    }

    @ParameterizedTest
    @CsvSource({
        "LCS, INFIX, AUTO, --mode infix is not possible",
        "HAMMING, PREFIX, AUTO, --mode prefix is not possible",
        "HAMMING, GLOBAL, MYERS_COOPERATIVE, myers-cooperative computes only --metric edit",
        "LCS, GLOBAL, WFA, wfa computes only --metric edit",
        "EDIT, GLOBAL, BIT_LCS, bit-lcs computes only --metric lcs",
        "EDIT, INFIX, WFA_DIAMOND, wfa-diamond computes only --mode global",
    })
    void optionsThatDoNotGoTogether(Metric metric, DistanceMode mode, DistanceAlgorithm algorithm, String reason) {
        DistanceOptions options = new DistanceOptions().metric(metric).mode(mode).algorithm(algorithm);
        String message =
                assertThrows(OptionException.class, () -> DistancePlanner.plan(options, Alphabet.DNA)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void autoGivesOnlyLongSimilarPairsToWavefronts() {
        RandomSequences random = new RandomSequences(2, DNA);
        String sequence = random.next(AutoEdit.LONG_PAIR + 1000);
        PairBlock block = new DistanceSuite(Alphabet.DNA).add("GATTACA", "GATACA")
                .add(random.mutate(sequence, 0.002), sequence).add(random.next(sequence.length()), sequence).block();
        PairMethod auto = DistancePlanner.plan(new DistanceOptions(), Alphabet.DNA);
        PairMethod myers = DistancePlanner.plan(new DistanceOptions().algorithm(DistanceAlgorithm.MYERS), Alphabet.DNA);
        int[] expected = TestEngine.JVM.call(e -> myers.values(block, e));
        Traces together = TestEngine.JVM.call(e -> auto.trace(block.toList(), auto.values(block, e), e));
        List<Set<String>> ran = List.of(Set.of("myers"), Set.of("wfa"), Set.of("myers", "wfa"));
        for (int i = 0; i < expected.length; i++) {
            int pair = i;
            TestEngine.JVM.run(e -> {
                Traces alone = auto.trace(block.slice(pair, pair + 1).toList(), null, e);
                assertEquals(together.region(pair), alone.region(0));
                assertEquals(ran.get(pair), e.algorithms());
            });
            assertEquals(expected[pair], together.value(pair));
            assertEquals(-expected[pair], CigarReplay.edits(Character::equals).rescore(block.queries().text(pair),
                    block.targets().text(pair), together.region(pair).cigar()));
        }
    }
}
