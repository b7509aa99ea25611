package org.bitwave.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bitwave.align.AlignAlgorithm;
import org.bitwave.align.AlignOptions;
import org.bitwave.align.AlignPlanner;
import org.bitwave.device.Cost;
import org.bitwave.device.Dispatcher;
import org.bitwave.device.Engine;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.testing.RandomSequences;

/** Times the three shapes of Smith-Waterman kernel on 128 x 1024 pairs, packing included. */
public final class KernelShapes {
    private static final int PAIRS = 8192;
    private static final int ROUNDS = 4;

    private KernelShapes() {}

    /** Prints a Markdown table, and fails if the kernels disagree. */
    public static void main(String[] arguments) {
        RandomSequences random = new RandomSequences(1, RandomSequences.DNA);
        PairBlock pairs = PairBlock.of(Pairing.ZIP, batch(random, 128), batch(random, 1024));
        System.out.println("| device | one pair a work-item | bpbc | lanes |\n| --- | ---: | ---: | ---: |");
        for (String device : new String[] {"opencl", "jvm"}) {
            try (Dispatcher dispatcher = Dispatcher.forLibrary(device, new AlignOptions().threads())) {
                String rates = dispatcher.run(new Cost(1, 1), 0, engine -> row(pairs, engine));
                System.out.println("| " + device + rates + " |");
            }
        }
    }

    private static SequenceBatch batch(RandomSequences random, int length) {
        return RandomSequences.batch(IntStream.range(0, PAIRS).mapToObj(i -> random.next(length)).toList(),
                Alphabet.DNA);
    }

    private static String row(PairBlock pairs, Engine engine) {
        Supplier<int[]> plain = () -> PlainKernel.scores(pairs.queries(), pairs.targets(), engine);
        int[] expected = plain.get();
        StringBuilder row = new StringBuilder(bestRate(pairs, plain, expected, 1));
        for (AlignAlgorithm algorithm : new AlignAlgorithm[] {AlignAlgorithm.BPBC, AlignAlgorithm.LANES}) {
            PairMethod method = AlignPlanner.plan(new AlignOptions().algorithm(algorithm), Alphabet.DNA);
            row.append(bestRate(pairs, () -> method.values(pairs, engine), expected, ROUNDS));
        }
        return row.toString();
    }

    private static String bestRate(PairBlock pairs, Supplier<int[]> kernel, int[] expected, int rounds) {
        long fewestNanoseconds = Long.MAX_VALUE;
        for (int round = 0; round < rounds; round++) {
            long start = System.nanoTime();
            int[] scores = kernel.get();
            fewestNanoseconds = Math.min(fewestNanoseconds, System.nanoTime() - start);
            if (!Arrays.equals(expected, scores)) {
                throw new AssertionError("the kernels disagree");
            }
        }
        return String.format(Locale.ROOT, " | %.1f", pairs.cells() / fewestNanoseconds);
    }
}
