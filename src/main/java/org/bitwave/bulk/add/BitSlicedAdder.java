package org.bitwave.bulk.add;

import java.util.Arrays;
import org.bitwave.bitslice.BitTranspose;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.InstanceException;
import org.bitwave.bulk.Interleaving;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;

/** Adds two arrays of unsigned integers, on only as many bit planes as their values need. */
public final class BitSlicedAdder {
    private static final int GRAIN = 128;

    private final int count;
    private final int planes;
    /** Narrow numbers share a word, so that one transposition slices this many groups of 64. */
    private final int groupsInSquare;
    private final int squares;
    private final Interleaving layout;

    private BitSlicedAdder(Engine engine, int count, int planes) {
        this.count = count;
        this.planes = planes;
        groupsInSquare = Long.SIZE / planes;
        squares = (count - 1) / (Long.SIZE * groupsInSquare) + 1;
        layout = Interleaving.of(engine, squares * groupsInSquare, Interleaving.WIDEST);
    }

    /** Slicing takes nearly all the time, and no device helps with it. */
    public static Cost cost(int count) {
        return Cost.of(count, 1e10, 1e10);
    }

    /**
     * The sum of each two elements.
     *
     * @throws InstanceException for the first sum that needs more than 64 bits
     */
    public static long[] add(Engine engine, Arena arena, long[] first, long[] second) {
        long usedBits = 0;
        for (int i = 0; i < first.length; i++) {
            usedBits |= first[i] | second[i];
        }
        for (int i = 0; usedBits < 0 && i < first.length; i++) {
            if (Long.compareUnsigned(first[i], ~second[i]) > 0) {
                throw new InstanceException(i, "the sum needs more than 64 bits; use smaller numbers");
            }
        }
        long[] sums = arena.longs(first.length);
        if (sums.length > 0) {
            int planes = Math.min(Long.SIZE, Long.SIZE - Long.numberOfLeadingZeros(usedBits) + 1);
            BitSlicedAdder adder = new BitSlicedAdder(engine, sums.length, planes);
            long[] sliced = adder.sliced(engine, arena, first);
            engine.run(new AdderKernel(engine, adder.layout, sliced, adder.sliced(engine, arena, second), planes));
            engine.forRanges(adder.squares, GRAIN, (from, to) -> adder.unslice(sliced, from, to, sums));
            engine.ran("bit-sliced-adder");
        }
        return sums;
    }

    private long[] sliced(Engine engine, Arena arena, long[] values) {
        long[] sliced = arena.longs(layout.size(planes));
        engine.forRanges(squares, GRAIN, (from, to) -> {
            long[] words = new long[Long.SIZE];
            for (int square = from; square < to; square++) {
                Arrays.fill(words, 0);
                for (int group = 0; group < groupsInSquare; group++) {
                    int first = (square * groupsInSquare + group) * Long.SIZE;
                    for (int i = 0; i < Math.min(Long.SIZE, count - first); i++) {
                        words[i] |= values[first + i] << (group * planes);
                    }
                }
                BitTranspose.transpose(words, 0);
                for (int group = 0; group < groupsInSquare; group++) {
                    int start = layout.start(square * groupsInSquare + group, planes);
                    for (int plane = 0; plane < planes; plane++) {
                        sliced[start + plane * layout.width()] = words[group * planes + plane];
                    }
                }
            }
        });
        return sliced;
    }

    private void unslice(long[] sliced, int from, int to, long[] values) {
        long[] words = new long[Long.SIZE];
        long mask = -1L >>> (Long.SIZE - planes);
        for (int square = from; square < to; square++) {
            for (int group = 0; group < groupsInSquare; group++) {
                int start = layout.start(square * groupsInSquare + group, planes);
                for (int plane = 0; plane < planes; plane++) {
                    words[group * planes + plane] = sliced[start + plane * layout.width()];
                }
            }
            BitTranspose.transpose(words, 0);
            for (int group = 0; group < groupsInSquare; group++) {
                int first = (square * groupsInSquare + group) * Long.SIZE;
                for (int i = 0; i < Math.min(Long.SIZE, count - first); i++) {
                    values[first + i] = (words[i] >>> (group * planes)) & mask;
                }
            }
        }
    }
}
