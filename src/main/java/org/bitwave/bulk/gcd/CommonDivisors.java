package org.bitwave.bulk.gcd;

import java.math.BigInteger;
import java.util.function.IntUnaryOperator;
import org.bitwave.bulk.Interleaving;
import org.bitwave.bulk.Limbs;
import org.bitwave.bulk.SizeClasses;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;

/** The greatest common divisors of many pairs of integers. */
public final class CommonDivisors {
    private static final int LIMB_BITS = 31;
    /** Keeps a launch to a fraction of a second. */
    private static final double LIMB_STEPS_PER_LAUNCH = 3e8;
    private static final int GRAIN = 256;

    private final BigInteger[] first;
    private final BigInteger[] second;
    private final int limbBits;
    final BigInteger[] divisors;

    CommonDivisors(BigInteger[] first, BigInteger[] second, int limbBits) {
        this.first = first;
        this.second = second;
        this.limbBits = limbBits;
        this.divisors = new BigInteger[first.length];
    }

    /** About what these take. */
    public static Cost cost(BigInteger[] first, BigInteger[] second) {
        double steps = 0;
        for (int i = 0; i < first.length; i++) {
            steps += limbSteps(Math.max(first[i].bitLength(), second[i].bitLength()));
        }
        return Cost.of(steps, 6e8, 8e8);
    }

    /** A step gains about 2.7 bits, and passes over half of the limbs on average. */
    private static double limbSteps(int bits) {
        return bits / 2.7 * (10 + bits / 2.0 / LIMB_BITS);
    }

    /** The divisor of each pair. It is never negative, and 0 only for two zeros. */
    public static BigInteger[] of(Engine engine, BigInteger[] first, BigInteger[] second) {
        CommonDivisors pairs = new CommonDivisors(first, second, LIMB_BITS);
        IntUnaryOperator mostInLaunch = bits -> (int) Math.min(engine.launchBytes() * 2.0 / bits,
                Math.max(engine.threads(), LIMB_STEPS_PER_LAUNCH / limbSteps(bits)));
        for (int[] group : SizeClasses.of(first.length, pairs::bits, mostInLaunch)) {
            pairs.launch(engine, group);
        }
        return pairs.divisors;
    }

    /** Room for either number of a pair, and never less than the two limbs that the kernel ends with. */
    private int bits(int pair) {
        return Math.max(2 * limbBits, 1 + Math.max(first[pair].bitLength(), second[pair].bitLength()));
    }

    /** Finds the divisors of some pairs, largest first, and returns the steps that each took. */
    int[] launch(Engine engine, int[] group) {
        int limbs = Limbs.count(bits(group[0]), limbBits);
        Interleaving layout = Interleaving.of(engine, group.length, 1);
        int[] numbers = new int[layout.size(2 * limbs)];
        int[] steps = new int[group.length];
        engine.forRanges(group.length, GRAIN, (from, to) -> {
            int[] parts = new int[limbs];
            for (int i = from; i < to; i++) {
                BigInteger a = oddPart(first[group[i]]);
                BigInteger b = oddPart(second[group[i]]);
                int at = layout.start(i, 2 * limbs);
                for (BigInteger number : new BigInteger[] {a.max(b), a.min(b)}) {
                    Limbs.cut(number, limbBits, parts);
                    for (int limb = 0; limb < limbs; limb++, at += layout.width()) {
                        numbers[at] = parts[limb];
                    }
                }
            }
        });
        engine.run(new EuclidKernel(engine, layout, numbers, steps, limbs, limbBits));
        engine.forRanges(group.length, GRAIN, (from, to) -> {
            int[] parts = new int[limbs];
            for (int i = from; i < to; i++) {
                int start = layout.start(i, 2 * limbs);
                for (int limb = 0; limb < limbs; limb++) {
                    parts[limb] = numbers[start + limb * layout.width()];
                }
                divisors[group[i]] = Limbs.join(parts, limbs, limbBits).shiftLeft(sharedTwos(group[i]));
            }
        });
        engine.ran("approximate-euclid");
        return steps;
    }

    private static BigInteger oddPart(BigInteger number) {
        return number.abs().shiftRight(number.getLowestSetBit());
    }

    private int sharedTwos(int pair) {
        int a = first[pair].getLowestSetBit();
        int b = second[pair].getLowestSetBit();
        // Zero, which has no lowest bit, is a multiple of every power of two.
        return a < 0 || b < 0 ? Math.max(a, b) : Math.min(a, b);
    }
}
