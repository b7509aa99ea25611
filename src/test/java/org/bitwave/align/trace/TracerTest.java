package org.bitwave.align.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.bitwave.align.AlignMode;
import org.bitwave.align.GotohOracle;
import org.bitwave.device.Engine;
import org.bitwave.device.Workers;
import org.bitwave.pairs.AlignedRegion;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Scoring;
import org.bitwave.sequence.SubstitutionMatrix;
import org.bitwave.testing.RandomSequences;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The traceback through checkpoints, which long pairs take, on pairs short enough to check. */
class TracerTest {
    @ParameterizedTest
    @EnumSource
    void theMemoryBudgetNeverChangesTheAlignment(AlignMode mode) {
        GotohOracle oracle = GotohOracle.dna(mode, 2, 3, 4, 1);
        Scoring scoring = new Scoring(SubstitutionMatrix.uniform(Alphabet.DNA, 2, 3), 4, 1);
        RandomSequences random = new RandomSequences(1, RandomSequences.DNA);
        try (Workers workers = new Workers(1)) {
            for (int i = 0; i < 40; i++) {
                String left = random.next(20 + random.below(150));
                String right = random.repeat(20) + random.next(random.below(150));
                String longer = random.mutate(left + random.next(random.below(40)) + right, i % 5 * 0.08);
                String query = i % 2 == 0 ? longer : left + right;
                String target = i % 2 == 0 ? left + right : longer;
                GotohOracle.Best best = oracle.best(query, target, oracle.scores());
                PairList pair = PairBlock.of(Pairing.ZIP, RandomSequences.batch(List.of(query), Alphabet.DNA),
                        RandomSequences.batch(List.of(target), Alphabet.DNA)).toList();
                List<AlignedRegion> regions = new ArrayList<>();
                for (int budget : new int[] {Tracer.STEP_BUDGET, 2000, 1}) {
                    regions.add(new Tracer(scoring, mode, budget).trace(pair, new int[] {(int) best.score()},
                            new int[] {best.queryEnd()}, new int[] {best.targetEnd()}, Engine.jvm(workers)).region(0));
                }
                AlignedRegion whole = regions.get(0);
                assertEquals(List.of(whole, whole, whole), regions);
                assertEquals(best.score(), oracle.replay().rescore(
                        query.substring(whole.queryStart(), whole.queryEnd()),
                        target.substring(whole.targetStart(), whole.targetEnd()), whole.cigar()));
            }
        }
    }
}
