package org.bitwave.align.bpbc;

import java.util.Arrays;
import java.util.List;
import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.Shape;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Scoring;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.SubstitutionMatrix;

/** Chooses the circuit for a round of stretches, and launches it on as many as fit at a time. */
final class Circuits {
    /** The circuits that a GPU has. */
    private static final int[] GPU_PLANES = {6, 9, 12, 16, CircuitKernel.MOST_PLANES};
    /** The 16 KB that every OpenCL device has. */
    private static final int LOCAL_BYTES = 16 << 10;
    private static final int GPU_MEMBERS = 64;
    private static final double CELLS_PER_LAUNCH = 4e9;

    private Circuits() {}

    /** The planes of the smallest circuit on the engine that can hold this score. */
    static int planesFor(long score, Engine engine) {
        int needed = Math.min(CircuitKernel.MOST_PLANES, Long.SIZE - Long.numberOfLeadingZeros(score));
        for (int i = 0; engine.shape() == Shape.GPU; i++) {
            if (GPU_PLANES[i] >= needed) {
                return GPU_PLANES[i];
            }
        }
        return needed;
    }

    /** Each stretch's best score, or a number of more than so many bits if that overflowed. */
    static int[] run(Stretches stretches, Scoring scoring, int planes, Engine engine) {
        int[] order = stretches.bySize();
        int[] scores = new int[order.length];
        for (int from = 0, to = 0; from < order.length; from = to) {
            int words = words(stretches, order, from, planes, engine);
            to = endOfLaunch(stretches, order, from, Long.SIZE * words, engine);
            int[] found = launch(new Slices(stretches, Arrays.copyOfRange(order, from, to), words, engine), scoring,
                    planes, engine);
            for (int i = from; i < to; i++) {
                scores[order[i]] = found[i - from];
            }
        }
        return scores;
    }

    private static int words(Stretches stretches, int[] order, int from, int planes, Engine engine) {
        int wide = CircuitKernel.MOST_WORDS;
        long longest = 0;
        for (int i = from; i < Math.min(order.length, from + Long.SIZE * wide); i++) {
            longest = Math.max(longest, Math.max(stretches.rows(order[i]), stretches.columns(order[i])));
        }
        boolean fits = wide * seamBytes(longest, planes) <= engine.launchBytes();
        return engine.shape() == Shape.CPU && fits && order.length - from > 2 * Long.SIZE ? wide : 1;
    }

    private static int endOfLaunch(Stretches stretches, int[] order, int from, int perSlice, Engine engine) {
        double budget = CELLS_PER_LAUNCH * (engine.shape() == Shape.GPU ? 8 : engine.threads());
        double cells = 0;
        long letters = 0;
        int to = from;
        while (to < order.length
                && ((to - from) % perSlice != 0 || (cells < budget && letters < engine.launchBytes()))) {
            cells += (double) stretches.rows(order[to]) * stretches.columns(order[to]);
            letters += (long) stretches.rows(order[to]) + stretches.columns(order[to]);
            to++;
        }
        return to;
    }

    private static long seamBytes(long columns, int planes) {
        return columns * 2 * planes * Long.BYTES;
    }

    private static int[] launch(Slices slices, Scoring scoring, int planes, Engine engine) {
        int members = Math.min(GPU_MEMBERS, Integer.highestOneBit(LOCAL_BYTES / (4 * planes * Long.BYTES)));
        Grid grid = engine.groups(slices.count, members, slices.words * seamBytes(slices.mostColumns, planes));
        CircuitKernel kernel;
        if (engine.shape() == Shape.GPU) {
            kernel = switch (planes) {
                case 6 -> new CircuitKernel6(grid, slices, scoring);
                case 9 -> new CircuitKernel9(grid, slices, scoring);
                case 12 -> new CircuitKernel12(grid, slices, scoring);
                case 16 -> new CircuitKernel16(grid, slices, scoring);
                default -> new CircuitKernel30(grid, slices, scoring);
            };
        } else {
            kernel = slices.words == 1 ? new CircuitKernel(grid, slices, scoring, planes)
                    : new WideCircuitKernel(grid, slices, scoring, planes);
        }
        engine.run(kernel);
        engine.ran("bpbc");
        return slices.unpack(kernel.results, planes);
    }

    /** A few short pairs, with a gap each way and an N. */
    static int[] selfCheck(int planes, int words, Engine engine) {
        SequenceBatch batch = SequenceBatch.of(
                List.of(new Sequence("", "GATCA"), new Sequence("", "GACAN"), new Sequence("", "TNGAC")), Alphabet.DNA);
        Scoring scoring = new Scoring(SubstitutionMatrix.uniform(Alphabet.DNA, Math.min(5, planes), 4), 1, 1);
        Stretches stretches = Stretches.of(PairBlock.of(Pairing.CROSS, batch, batch).toList(), scoring);
        return launch(new Slices(stretches, stretches.bySize(), words, engine), scoring, planes, engine);
    }
}
