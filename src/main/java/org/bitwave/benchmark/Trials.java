package org.bitwave.benchmark;

import static org.bitwave.sequence.Choices.word;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.bitwave.align.AlignAlgorithm;
import org.bitwave.align.AlignMode;
import org.bitwave.align.AlignOptions;
import org.bitwave.align.AlignPlanner;
import org.bitwave.device.Cost;
import org.bitwave.distance.DistanceAlgorithm;
import org.bitwave.distance.DistanceOptions;
import org.bitwave.distance.DistancePlanner;
import org.bitwave.distance.Metric;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Pairing;
import org.bitwave.search.SearchAlgorithm;
import org.bitwave.search.SearchOptions;
import org.bitwave.search.TextSearch;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;

/** Each sequence algorithm, on a job of the kind that it is for. */
final class Trials {
    /** Enough that the JVM uses the kernels of a large job. */
    private static final Cost LARGE = new Cost(1, 1);
    private static final int PATTERNS = 8;
    private static final int PATTERN_LENGTH = 24;

    private Trials() {}

    static List<Trial> all() {
        List<Trial> trials = new ArrayList<>();
        for (AlignAlgorithm algorithm : List.of(AlignAlgorithm.LANES, AlignAlgorithm.BPBC)) {
            trials.add(pairs("align local, 128 x 1024", algorithm,
                    AlignPlanner.plan(new AlignOptions().algorithm(algorithm), Alphabet.DNA),
                    size -> unrelated(Alphabet.DNA, Pairing.ZIP, 2048 * size, 128, 2048 * size, 1024)));
        }
        trials.add(pairs("align local, proteins of 350", AlignAlgorithm.LANES,
                AlignPlanner.plan(new AlignOptions(), Alphabet.PROTEIN),
                size -> unrelated(Alphabet.PROTEIN, Pairing.CROSS, size, 350, 256, 350)));
        for (AlignAlgorithm algorithm : List.of(AlignAlgorithm.LANES, AlignAlgorithm.WFA)) {
            AlignOptions options = new AlignOptions().algorithm(algorithm).mode(AlignMode.GLOBAL).match(0).mismatch(4);
            trials.add(pairs("align global, 1 kb at 5%", algorithm, AlignPlanner.plan(options.gapOpen(6), Alphabet.DNA),
                    size -> similar(64 * size, 1000)));
        }
        addDistances(trials);
        for (SearchAlgorithm algorithm : SearchAlgorithm.values()) {
            if (algorithm != SearchAlgorithm.AUTO && algorithm != SearchAlgorithm.RABIN_KARP) {
                trials.add(search("search, 8 patterns, k = 2", algorithm, 2));
            }
        }
        for (SearchAlgorithm algorithm : List.of(SearchAlgorithm.RABIN_KARP, SearchAlgorithm.Q_GRAM)) {
            trials.add(search("search, 8 patterns, exact", algorithm, 0));
        }
        return trials;
    }

    private static void addDistances(List<Trial> trials) {
        for (DistanceAlgorithm algorithm : List.of(DistanceAlgorithm.MYERS, DistanceAlgorithm.MYERS_COOPERATIVE,
                DistanceAlgorithm.WFA)) {
            trials.add(distance("edit distance, 1 kb at 5%", algorithm, size -> similar(64 * size, 1000)));
        }
        for (DistanceAlgorithm algorithm : List.of(DistanceAlgorithm.MYERS, DistanceAlgorithm.WFA_DIAMOND)) {
            trials.add(distance("edit distance, 200 kb at 5%", algorithm, size -> similar(size, 200_000)));
        }
        trials.add(distance("LCS, unrelated 4 kb", DistanceAlgorithm.BIT_LCS,
                size -> unrelated(Alphabet.DNA, Pairing.ZIP, 16 * size, 4000, 16 * size, 4000)));
    }

    private static Trial distance(String job, DistanceAlgorithm algorithm, IntFunction<PairBlock> blocks) {
        Metric metric = algorithm == DistanceAlgorithm.BIT_LCS ? Metric.LCS : Metric.EDIT;
        return pairs(job, algorithm,
                DistancePlanner.plan(new DistanceOptions().algorithm(algorithm).metric(metric), Alphabet.DNA), blocks);
    }

    private static Trial pairs(String job, Enum<?> algorithm, PairMethod method, IntFunction<PairBlock> blocks) {
        return new Trial(job, word(algorithm), "GCUPS", size -> {
            PairBlock block = blocks.apply(size);
            return new Trial.Load(block.cells() / 1e9,
                    dispatcher -> Arrays.hashCode(dispatcher.<int[]>run(LARGE, 0, e -> method.values(block, e))));
        });
    }

    private static PairBlock unrelated(Alphabet alphabet, Pairing pairing, int queries, int queryLength, int targets,
            int targetLength) {
        Letters letters = new Letters(alphabet);
        return PairBlock.of(pairing, letters.batch(letters.random(queries, queryLength)),
                letters.batch(letters.random(targets, targetLength)));
    }

    private static PairBlock similar(int count, int length) {
        Letters letters = new Letters(Alphabet.DNA);
        List<String> targets = letters.random(count, length);
        return PairBlock.of(Pairing.ZIP, letters.batch(letters.mutated(targets)), letters.batch(targets));
    }

    private static Trial search(String job, SearchAlgorithm algorithm, int errors) {
        return new Trial(job, word(algorithm), "Mbp/s", size -> {
            Letters letters = new Letters(Alphabet.DNA);
            List<String> texts = letters.random(PATTERNS, size << 13);
            SequenceBatch patterns =
                    letters.batch(texts.stream().map(text -> text.substring(100, 100 + PATTERN_LENGTH)).toList());
            TextPiece piece = new TextPiece(letters.batch(texts), 0, 0, false);
            SearchOptions options = new SearchOptions().algorithm(algorithm).maxErrors(errors);
            return new Trial.Load(piece.batch().totalLength() / 1e6, dispatcher -> {
                long[] checksum = new long[1];
                new TextSearch(options, patterns, Alphabet.DNA).next(piece, 1).run(dispatcher, rows -> {
                    for (int row = 0; row < rows.size(); row++) {
                        checksum[0] = 31 * checksum[0] + PATTERNS * rows.end(row) + rows.pattern(row);
                    }
                });
                return checksum[0];
            });
        });
    }
}
