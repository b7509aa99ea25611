package org.bitwave.search;

import static org.bitwave.search.SearchCase.AMPLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Strands;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every algorithm on every engine against the oracle. */
class SearchOracleTest {
    /** Makes the planner expect a long text, and so use large tables and the Vector API. */
    private static final double LONG_TEXT = 1e-6;
    private static final String CODES = "ACGTACGTACGTACGTRYSWKMBDHVNacgu";
    private static final List<SearchCase> CASES = cases();

    static Stream<Arguments> algorithmsAndEngines() {
        return Stream.of(SearchAlgorithm.values())
                .flatMap(algorithm -> Stream.of(TestEngine.values()).map(engine -> Arguments.of(algorithm, engine)));
    }

    @ParameterizedTest
    @MethodSource("algorithmsAndEngines")
    void givesTheOraclesRows(SearchAlgorithm algorithm, TestEngine where) {
        where.run(engine -> {
            for (SearchCase sample : CASES) {
                assertTrue(sample.hasHits(), sample.toString());
                if (sample.suits(algorithm)) {
                    sample.check(algorithm, engine, AMPLE, AMPLE, 1);
                }
            }
            if (algorithm != SearchAlgorithm.AUTO) {
                assertEquals(Set.of(algorithm.word()), engine.algorithms());
            }
        });
    }

    @ParameterizedTest
    @MethodSource("algorithmsAndEngines")
    void losesNothingAtACutOrWhenItsListFills(SearchAlgorithm algorithm, TestEngine where) {
        RandomSequences random = new RandomSequences(2, RandomSequences.DNA);
        List<String> patterns = List.of(random.next(33), "AAAAC", random.next(9));
        List<String> targets = List.of(planted(random, patterns, 2, 0.05), "", "A".repeat(60), "AAAAC");
        where.run(engine -> {
            for (SearchOptions options : List.of(exact(), edits(2), mismatches(2))) {
                SearchCase sample = dna("cuts", options, patterns, targets);
                if (sample.suits(algorithm)) {
                    sample.check(algorithm, engine, 23, AMPLE, LONG_TEXT);
                    sample.check(algorithm, engine, AMPLE, 40, 1);
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void plansForALongTextGiveTheSameRows(TestEngine where) {
        where.run(engine -> {
            for (SearchCase sample : CASES) {
                sample.check(SearchAlgorithm.AUTO, engine, AMPLE, AMPLE, 1e-4);
                for (SearchAlgorithm withTwin : List.of(SearchAlgorithm.MYERS, SearchAlgorithm.SHIFT_OR)) {
                    if (sample.suits(withTwin) && where == TestEngine.JVM) {
                        sample.check(withTwin, engine, AMPLE, AMPLE, 1e-9);
                    }
                }
            }
        });
    }

    /** Few letters make long plateaus, ties and overlapping PAMs common. All of this is host code. */
    @Test
    void rowsDoNotDependOnWherePiecesAreCut() {
        TestEngine.PLAIN_JVM.run(engine -> {
            for (int seed = 0; seed < Integer.getInteger("bitwave.seeds", 400); seed++) {
                RandomSequences random = new RandomSequences(seed, List.of("AC", "AAAAAACG", "CCGGAN").get(seed % 3));
                int limit = random.below(4);
                List<String> patterns = List.of(random.next(limit + 1 + random.below(8)), random.next(limit + 9));
                List<String> targets = List.of(random.next(random.below(40)), random.repeat(50) + random.next(9),
                        random.next(random.below(3)), random.next(8) + random.repeat(30));
                SearchOptions options = List.of(edits(limit), edits(limit), edits(limit).hits(HitChoice.ALL),
                        edits(limit).pam("NS"), mismatches(limit), mismatches(limit).pam("CN")).get(random.below(6));
                SearchAlgorithm algorithm = seed % 2 == 0 ? SearchAlgorithm.Q_GRAM : SearchAlgorithm.AUTO;
                dna("seed " + seed, options, patterns, targets).check(algorithm, engine, 1 + random.below(30),
                        1 + random.below(60), Math.pow(10, -random.below(7)));
            }
        });
    }

    /** Long gaps push an alignment to the edge of the band that verification keeps to. */
    @Test
    void gapsAsLongAsTheLimitAreFound() {
        TestEngine.PLAIN_JVM.run(engine -> {
            for (int seed = 0; seed < Integer.getInteger("bitwave.seeds", 400) / 8; seed++) {
                RandomSequences random = new RandomSequences(seed, RandomSequences.DNA);
                int limit = 1 + random.below(seed % 3 == 0 ? 40 : 9);
                String pattern = random.next(90 + random.below(120));
                int at = random.below(pattern.length() - limit);
                List<String> targets = List.of(pattern.substring(0, at) + pattern.substring(at + limit),
                        random.next(random.below(70)) + pattern.substring(0, at) + random.next(limit)
                                + pattern.substring(at), pattern.substring(limit), pattern.substring(limit + 40));
                SearchOptions options = edits(limit).hits(HitChoice.ALL).strands(Strands.FORWARD);
                dna("seed " + seed, options, List.of(pattern), targets)
                        .check(seed % 2 == 0 ? SearchAlgorithm.Q_GRAM : SearchAlgorithm.MYERS, engine,
                                1 + random.below(400), AMPLE, Math.pow(10, -random.below(6)));
            }
        });
    }

    @Test
    void autoLeavesTheFilterWhereRepeatsDefeatIt() {
        RandomSequences random = new RandomSequences(7, RandomSequences.DNA);
        List<String> pattern = List.of("A".repeat(100) + random.next(100));
        SearchOptions options = edits(10).strands(Strands.FORWARD);
        SearchCase repeats = dna("repeats", options, pattern,
                List.of("A".repeat(5000) + random.mutate(pattern.get(0), 0.02) + "A".repeat(5000)));
        assertTrue(repeats.hasHits());
        TestEngine.PLAIN_JVM.run(engine -> {
            dna("no repeats", options, pattern, List.of(random.next(10_000)))
                    .check(SearchAlgorithm.AUTO, engine, AMPLE, AMPLE, LONG_TEXT);
            assertEquals(Set.of("q-gram"), engine.algorithms());
            repeats.check(SearchAlgorithm.AUTO, engine, AMPLE, AMPLE, LONG_TEXT);
            assertEquals(Set.of("q-gram", "myers"), engine.algorithms());
        });
    }

    @Test
    void tracesHitsWithHundredsOfErrors() {
        RandomSequences random = new RandomSequences(3, RandomSequences.DNA);
        String pattern = random.next(2500);
        SearchCase sample = dna("many errors", edits(400).strands(Strands.FORWARD), List.of(pattern),
                List.of(random.mutate(pattern, 0.17)));
        assertTrue(sample.hasHits());
        TestEngine.PLAIN_JVM.run(engine -> sample.check(SearchAlgorithm.AUTO, engine, AMPLE, AMPLE, 1));
    }

    private static List<SearchCase> cases() {
        List<SearchCase> cases = new ArrayList<>();
        RandomSequences random = new RandomSequences(1, RandomSequences.DNA);
        List<String> awkward = Stream.of(31, 32, 33, 63, 64, 65, 129).map(random::next).toList();
        List<String> texts =
                List.of(planted(random, awkward, 4, 0.03), "", awkward.get(1), awkward.get(5).substring(1));
        List<String> withShort = Stream.concat(Stream.of("G", "TA"), awkward.stream()).toList();
        cases.add(dna("word sizes, exact", exact(), withShort, texts));
        cases.add(dna("word sizes, edits", edits(3).hits(HitChoice.ALL), awkward, texts));
        cases.add(dna("word sizes, mismatches", mismatches(3), awkward, texts));
        cases.add(dna("more errors than a word", edits(34), awkward.subList(5, 6), List.of(random.next(300))));

        List<String> thousand = List.of(random.next(1000));
        List<String> copies = List.of(random.next(50) + thousand.get(0) + random.mutate(thousand.get(0), 0.008));
        cases.add(dna("1000 letters, exact", exact().strands(Strands.FORWARD), thousand, copies));
        cases.add(dna("1000 letters, edits", edits(12).strands(Strands.FORWARD), thousand, copies));
        cases.add(dna("1000 letters, mismatches", mismatches(5).strands(Strands.FORWARD), thousand, copies));

        // Long enough to be cut into segments, tiles and blocks, with a hit across every cut.
        String unit = random.next(19);
        List<String> tandem = List.of(unit.repeat(1900));
        cases.add(dna("tandem, exact", exact(), List.of(unit + unit.substring(0, 5)), tandem));
        cases.add(dna("tandem, stretched by deletions", edits(2).strands(Strands.FORWARD),
                List.of(unit.substring(0, 9) + unit.substring(10) + unit.substring(0, 7) + unit.substring(8, 15)),
                tandem));
        List<String> poly = List.of("A".repeat(2500), "A".repeat(20));
        cases.add(dna("everywhere, exact", exact(), List.of("A", "A".repeat(33), "NN"), poly));
        cases.add(dna("everywhere, edits", edits(1).hits(HitChoice.ALL), List.of("AAAAAAAAAAAC", "NN"), poly));
        cases.add(dna("everywhere, one plateau", edits(2), List.of("AAAAACAAAAA"), poly));

        List<String> barcodes = Stream.generate(() -> random.next(10 + random.below(8))).limit(37).toList();
        List<String> reads = new ArrayList<>();
        for (String barcode : barcodes) {
            reads.add(random.mutate(barcode, 0.05) + random.next(random.below(30)));
        }
        cases.add(dna("barcodes, exact", exact(), barcodes, reads));
        cases.add(dna("barcodes, edits", edits(2), barcodes, reads));
        cases.add(dna("barcodes, mismatches", mismatches(2), barcodes, reads));
        addOtherLetters(cases);
        return cases;
    }

    private static void addOtherLetters(List<SearchCase> cases) {
        RandomSequences codes = new RandomSequences(4, CODES);
        List<String> primers = List.of(codes.next(5), codes.next(8), "NNNNRNN", "AC" + "N".repeat(33) + "GT");
        List<String> untidy = List.of(new RandomSequences(5, RandomSequences.UNTIDY_DNA).next(700));
        for (SearchOptions options : List.of(exact(), edits(1), mismatches(1), exact().pam("NRG"),
                edits(2).pam("NGG"), mismatches(2).pam("NGG"))) {
            cases.add(dna("IUPAC " + cases.size(), options, primers, untidy));
        }
        for (Alphabet alphabet : List.of(Alphabet.PROTEIN, Alphabet.TEXT)) {
            RandomSequences random =
                    new RandomSequences(6, alphabet == Alphabet.TEXT ? "aAeE tT\t!1Q~" : RandomSequences.PROTEIN);
            List<String> words = List.of(random.next(4), random.next(12), random.next(40));
            List<String> lines = List.of(planted(random, words, 5, 0.04), random.next(3));
            for (SearchOptions options : List.of(exact(), edits(2), mismatches(2))) {
                cases.add(new SearchCase(alphabet + " " + cases.size(), options, alphabet, words, lines));
            }
        }
    }

    /** Random letters around copies of each pattern: one exact, the others mutated and alternately reversed. */
    static String planted(RandomSequences random, List<String> patterns, int copies, double rate) {
        StringBuilder text = new StringBuilder();
        for (int copy = 0; copy < copies; copy++) {
            for (String pattern : patterns) {
                String site = random.mutate(pattern, copy == 0 ? 0 : rate);
                text.append(copy % 2 == 0 ? site : SearchOracle.reverseComplement(site));
                text.append(random.next(random.below(20)));
            }
        }
        return text.toString();
    }

    static SearchCase dna(String name, SearchOptions options, List<String> patterns, List<String> targets) {
        return new SearchCase(name, options, Alphabet.DNA, patterns, targets);
    }

    static SearchOptions exact() {
        return new SearchOptions();
    }

    static SearchOptions edits(int limit) {
        return new SearchOptions().maxErrors(limit);
    }

    static SearchOptions mismatches(int limit) {
        return edits(limit).errors(ErrorKind.MISMATCHES);
    }
}
