package org.bitwave.pairs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bitwave.align.AlignMode;
import org.bitwave.align.AlignOptions;
import org.bitwave.align.Aligner;
import org.bitwave.align.Alignment;
import org.bitwave.align.GotohOracle;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.Strand;
import org.bitwave.sequence.Strands;
import org.bitwave.testing.RandomSequences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Pairings, strands, bounds and {@code --top}, against plain loops over the oracle. */
class PairComparisonTest {
    private static final GotohOracle ORACLE = GotohOracle.dna(AlignMode.LOCAL, 2, 3, 5, 2);
    private static final int[][] SCORES = ORACLE.scores();

    private record Row(String query, String target, Strand strand, long score) {}

    private static String reverseComplement(String dna) {
        StringBuilder reversed = new StringBuilder();
        dna.chars().forEach(base -> reversed.append("TGCA".charAt("ACGT".indexOf(base))));
        return reversed.reverse().toString();
    }

    private static Row betterStrand(Sequence query, Sequence target) {
        long forward = ORACLE.best(query.letters(), target.letters(), SCORES).score();
        long reverse = ORACLE.best(reverseComplement(query.letters()), target.letters(), SCORES).score();
        return new Row(query.name(), target.name(), reverse > forward ? Strand.REVERSE : Strand.FORWARD,
                Math.max(forward, reverse));
    }

    @ParameterizedTest
    @CsvSource({"CROSS, 1", "CROSS, 3", "CROSS, 1000", "SELF, 2", "SELF, 0", "ZIP, 0", "ZIP, 1"})
    void keepsTheRightRowsInTheRightOrder(Pairing pairing, int top) {
        RandomSequences random = new RandomSequences(top, RandomSequences.DNA);
        List<Sequence> queries = RandomSequences.named(IntStream.range(0, 70).mapToObj(random::next).toList());
        List<Sequence> targets = pairing == Pairing.SELF ? queries
                : RandomSequences.named(IntStream.range(0, 70).mapToObj(i -> random.next(random.below(60))).toList());
        List<Row> expected = new ArrayList<>();
        for (int i = 0; i < queries.size(); i++) {
            Sequence query = queries.get(i);
            targets.subList(pairing == Pairing.CROSS ? 0 : pairing == Pairing.ZIP ? i : i + 1,
                            pairing == Pairing.ZIP ? i + 1 : targets.size()).stream()
                    .map(target -> betterStrand(query, target)).filter(row -> row.score() >= 10)
                    .sorted(Comparator.comparingLong(row -> top == 0 ? 0 : -row.score()))
                    .limit(top == 0 ? Long.MAX_VALUE : top).forEachOrdered(expected::add);
        }

        AlignOptions options = ORACLE.options().device("jvm").strands(Strands.BOTH).minScore(10).cigar(true);
        Aligner aligner = new Aligner(top == 0 ? options : options.top(top));
        List<Alignment> found = pairing == Pairing.SELF ? aligner.self(queries)
                : pairing == Pairing.ZIP ? aligner.zip(queries, targets) : aligner.cross(queries, targets);
        assertEquals(expected,
                found.stream().map(a -> new Row(a.query().name(), a.target().name(), a.strand(), a.score())).toList());
        for (Alignment alignment : found) {
            AlignedRegion region = alignment.region().orElseThrow();
            String stretch = alignment.query().letters().substring(region.queryStart(), region.queryEnd());
            assertEquals(alignment.score(), ORACLE.replay().rescore(
                    alignment.strand() == Strand.REVERSE ? reverseComplement(stretch) : stretch,
                    alignment.target().letters().substring(region.targetStart(), region.targetEnd()), region.cigar()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void splittingABlockKeepsEveryPairInOrder(Pairing pairing) {
        SequenceBatch batch = RandomSequences.batch(IntStream.range(0, 9).mapToObj("A"::repeat).toList(), Alphabet.DNA);
        PairBlock all = PairBlock.of(pairing, batch, batch);
        assertEquals(names(List.of(all)), names(all.split(4, 1e9)));
        assertEquals(names(List.of(all)), names(all.split(1000, 50)));
        assertEquals(pairing == Pairing.CROSS ? 81 : pairing == Pairing.SELF ? 36 : 9, names(List.of(all)).size());
    }

    private static List<String> names(List<PairBlock> blocks) {
        return blocks.stream().map(PairBlock::toList)
                .flatMap(pairs -> IntStream.range(0, pairs.size()).mapToObj(pairs::describe)).toList();
    }

    @Test
    void refusesWhatMakesNoPairs() {
        Aligner aligner = new Aligner(new AlignOptions().strands(Strands.BOTH));
        assertThrows(InputException.class, () -> aligner.zip(RandomSequences.named(List.of("A")), List.of()));
        assertThrows(OptionException.class, () -> aligner.align("MKWLEEF", "MKWLEEF"));
        assertThrows(InputException.class, () -> aligner.align("ACGTACGT-ACGT", "ACGT"));
    }
}
