package org.bitwave.bulk.gcd;

import java.math.BigInteger;
import org.bitwave.bulk.Interleaving;
import org.bitwave.bulk.LaneKernel;
import org.bitwave.device.Engine;

/**
 * The approximate Euclidean algorithm of Fujita, Nakano and Ito, for one pair of odd numbers X >= Y in each work-item.
 * A step guesses the quotient as a D^b from the top limbs, takes an odd multiple of Y from X, and drops the trailing
 * zeros. Limbs have at most 31 bits, so two of them make a positive long.
 */
final class EuclidKernel extends LaneKernel {
    /** For each pair, X and then Y, lowest limb first. The divisor comes back in place of X. */
    private final int[] numbers;
    /** The steps that each pair took. */
    private final int[] steps;
    private final int limbs;
    private final int bits;
    private final long mask;

    EuclidKernel(Engine engine, Interleaving layout, int[] numbers, int[] steps, int limbs, int bits) {
        super(engine, layout);
        this.numbers = numbers;
        this.steps = steps;
        this.limbs = limbs;
        this.bits = bits;
        this.mask = (1L << bits) - 1;
    }

    @Override
    protected void compute(int item, int slot) {
        int home = at(item, 2 * limbs, 0);
        int x = home;
        int y = at(item, 2 * limbs, limbs);
        int lx = trimmed(x, limbs);
        int ly = trimmed(y, limbs);
        int count = 0;
        while (ly > 0 && lx > 2) {
            step(x, lx, y, ly);
            lx = trimmed(x, lx);
            if (compare(x, lx, y, ly) < 0) {
                int place = x;
                int length = lx;
                x = y;
                lx = ly;
                y = place;
                ly = length;
            }
            count++;
        }
        if (ly > 0) {
            count += finish(x, y);
        }
        for (int i = 0; i < limbs; i++) {
            numbers[home + i * blockWidth] = numbers[x + i * blockWidth];
        }
        steps[item] = count;
    }

    private long limb(int number, int i) {
        return numbers[number + i * blockWidth];
    }

    private long twoLimbs(int number, int high) {
        return (limb(number, high) << bits) | limb(number, high - 1);
    }

    private int trimmed(int number, int length) {
        int used = length;
        while (used > 0 && numbers[number + (used - 1) * blockWidth] == 0) {
            used--;
        }
        return used;
    }

    private int compare(int x, int lx, int y, int ly) {
        int difference = lx - ly;
        for (int i = lx - 1; i >= 0 && difference == 0; i--) {
            difference = numbers[x + i * blockWidth] - numbers[y + i * blockWidth];
        }
        return difference;
    }

    /** The paper's cases 2 to 4. A divisor that leaves limbs out is rounded up, so a D^b never passes X / Y. */
    private void step(int x, int lx, int y, int ly) {
        long dividend = twoLimbs(x, lx - 1);
        long divisor = limb(y, ly - 1);
        int b = lx - ly;
        if (ly == 1) {
            if (limb(x, lx - 1) >= divisor) {
                dividend = limb(x, lx - 1);
            } else {
                b--;
            }
        } else {
            long top = twoLimbs(y, ly - 1) + (ly > 2 ? 1L : 0L);
            if (dividend >= top) {
                divisor = top;
            } else if (b > 0) {
                divisor++;
                b--;
            } else {
                divisor = dividend;
            }
        }
        reduce(x, lx, y, dividend / divisor, b);
    }

    private void reduce(int x, int lx, int y, long a, int b) {
        long odd = (a - 1L) | 1L;
        if (b > 0) {
            subtract(x + b * blockWidth, lx - b, y, a);
            subtract(x, lx, y, -1L);
            strip(x, lx);
        } else if (((limb(x, 0) - odd * limb(y, 0)) & mask) == 0L) {
            subtract(x, lx, y, odd);
            strip(x, lx);
        } else {
            subtractAndShift(x, lx, y, odd);
        }
    }

    /** The usual step, in one pass: the lowest limb gives the shift, and each limb is written one turn late. */
    private void subtractAndShift(int x, int lx, int y, long a) {
        long carry = limb(x, 0) - a * limb(y, 0);
        int shift = trailingZeros(carry);
        long held = (carry & mask) >> shift;
        int end = lx * blockWidth;
        for (int i = blockWidth; i < end; i += blockWidth) {
            carry = (carry >> bits) + (numbers[x + i] - a * numbers[y + i]);
            long low = carry & mask;
            numbers[x + i - blockWidth] = (int) ((held | (low << (bits - shift))) & mask);
            held = low >> shift;
        }
        numbers[x + end - blockWidth] = (int) held;
    }

    private void subtract(int x, int lx, int y, long a) {
        long carry = 0L;
        for (int i = 0; i < lx; i++) {
            carry = (carry >> bits) + (limb(x, i) - a * limb(y, i));
            numbers[x + i * blockWidth] = (int) (carry & mask);
        }
    }

    private void strip(int x, int lx) {
        int zeros = 0;
        while (zeros < lx - 1 && limb(x, zeros) == 0L) {
            zeros++;
        }
        int shift = min(trailingZeros(limb(x, zeros)), bits);
        for (int i = zeros; i < lx + zeros; i++) {
            long low = i < lx ? limb(x, i) : 0L;
            long high = i + 1 < lx ? limb(x, i + 1) : 0L;
            numbers[x + (i - zeros) * blockWidth] = (int) ((((high << bits) | low) >> shift) & mask);
        }
    }

    /** The paper's case 1, where X fits a long. It returns the number of steps. */
    private int finish(int x, int y) {
        long larger = twoLimbs(x, 1);
        long smaller = twoLimbs(y, 1);
        int count = 0;
        while (smaller != 0L) {
            long rest = larger - ((larger / smaller - 1L) | 1L) * smaller;
            rest = rest >> trailingZeros(rest);
            larger = max(rest, smaller);
            smaller = min(rest, smaller);
            count++;
        }
        numbers[x] = (int) (larger & mask);
        numbers[x + blockWidth] = (int) (larger >> bits);
        return count;
    }

    private int trailingZeros(long value) {
        return (int) popcount(~value & (value - 1L));
    }

    @Override
    protected Object selfCheck(Engine engine) {
        BigInteger factor = BigInteger.valueOf(7).pow(9);
        BigInteger large = BigInteger.valueOf(3).pow(90).multiply(factor);
        return CommonDivisors.of(engine, new BigInteger[] {large, large},
                new BigInteger[] {BigInteger.valueOf(5).pow(60).multiply(factor), factor.add(factor)});
    }
}
