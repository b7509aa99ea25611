package org.bitwave.bulk.modpow;

import org.bitwave.bulk.Interleaving;
import org.bitwave.bulk.LaneKernel;
import org.bitwave.device.Engine;

/**
 * Runs {@code Montgomery.power} on many interleaved instances.
 * Written by {@code bitwave bulk generate --style lanes}: change the routine, not this file.
 */
abstract class MontgomeryKernel extends LaneKernel {
    private static final int RESULT = 1;
    private static final int FACTOR = 2;
    private static final int QUOTIENT = 3;
    private static final int POWERS = 4;
    private static final long LOW = 0xFFFFFFFFL;
    final long[] numbers;
    final int numbersLength;
    final long[] inverse;
    final int inverseLength;
    final int[] digits;
    final int digitsLength;
    final int limbs;
    final int bits;
    final int window;
    final int from;
    final int to;

    MontgomeryKernel(Engine engine, Interleaving layout, long[] numbers, long[] inverse, int[] digits, int limbs,
            int bits, int window, int from, int to) {
        super(engine, layout);
        this.numbers = numbers;
        this.numbersLength = numbers.length / layout.size(1);
        this.inverse = inverse;
        this.inverseLength = inverse.length / layout.size(1);
        this.digits = digits;
        this.digitsLength = digits.length / layout.size(1);
        this.limbs = limbs;
        this.bits = bits;
        this.window = window;
        this.from = from;
        this.to = to;
    }

    @Override
    protected final void compute(int item, int slot) {
        power(item, limbs, bits, window, from, to);
    }

    private void power(int item, int limbs, int bits, int window, int from, int to) {
        int result = RESULT * limbs;
        int factor = FACTOR * limbs;
        int powers = POWERS * limbs;
        if (from == 0) {
            for (int power = 2; power < 1 << window; power++) {
                multiply(item, limbs, bits, powers + (power - 1) * limbs, powers + limbs, powers + power * limbs);
            }
            select(item, limbs, window, 0, result);
        }
        for (int digit = maxInt(from, 1); digit < to; digit++) {
            for (int bit = 0; bit < window; bit++) {
                multiply(item, limbs, bits, result, result, result);
            }
            select(item, limbs, window, digit, factor);
            multiply(item, limbs, bits, result, factor, result);
        }
        if (to == digitsLength) {
            for (int i = 0; i < limbs; i++) {
                for (int lane = 0; lane < lanes(); lane++) {
                    numbers[at(item, numbersLength, factor + i) + lane] = i == 0 ? 1L : 0L;
                }
            }
            multiply(item, limbs, bits, result, factor, result);
        }
    }

    private void multiply(int item, int limbs, int bits, int x, int y, int target) {
        long[] sumOfLane = new long[MOST_LANES];
        int quotient = QUOTIENT * limbs;
        long mask = (1L << bits) - 1L;
        for (int i = 0; i < limbs; i++) {
            for (int lane = 0; lane < lanes(); lane++) {
                numbers[at(item, numbersLength, quotient + i) + lane] = 0L;
            }
        }
        for (int lane = 0; lane < lanes(); lane++) {
            long sum = 0L;
            sumOfLane[lane] = sum;
        }
        for (int k = 0; k < 2 * limbs; k++) {
            int first = maxInt(0, k - limbs + 1);
            int end = (k + 1) / 2;
            boolean taken = x == y;
            if (taken) {
                for (int i = first; i < end; i++) {
                    for (int lane = 0; lane < lanes(); lane++) {
                        long sum = sumOfLane[lane];
                        sum += 2L * product(item, x + i, x + k - i, lane) + product(item, quotient + i, k - i, lane)
                                + product(item, quotient + k - i, i, lane);
                        sumOfLane[lane] = sum;
                    }
                }
            }
            if (!taken) {
                for (int i = first; i < end; i++) {
                    for (int lane = 0; lane < lanes(); lane++) {
                        long sum = sumOfLane[lane];
                        sum += product(item, x + i, y + k - i, lane) + product(item, x + k - i, y + i, lane)
                                + product(item, quotient + i, k - i, lane) + product(item, quotient + k - i, i, lane);
                        sumOfLane[lane] = sum;
                    }
                }
            }
            if (k % 2 == 0) {
                for (int lane = 0; lane < lanes(); lane++) {
                    long sum = sumOfLane[lane];
                    sum += product(item, x + end, y + end, lane) + product(item, quotient + end, end, lane);
                    sumOfLane[lane] = sum;
                }
            }
            if (k < limbs) {
                for (int lane = 0; lane < lanes(); lane++) {
                    long sum = sumOfLane[lane];
                    long limb = ((sum & LOW) * (inverse[at(item, inverseLength, 0) + lane] & LOW)) & mask;
                    sum = (sum + (limb & LOW) * (numbers[at(item, numbersLength, 0) + lane] & LOW)) >> bits;
                    numbers[at(item, numbersLength, quotient + k) + lane] = limb;
                    sumOfLane[lane] = sum;
                }
            } else {
                for (int lane = 0; lane < lanes(); lane++) {
                    long sum = sumOfLane[lane];
                    numbers[at(item, numbersLength, target + k - limbs) + lane] = sum & mask;
                    sum >>= bits;
                    sumOfLane[lane] = sum;
                }
            }
        }
    }

    private long product(int item, int first, int second, int lane) {
        return (numbers[at(item, numbersLength, first) + lane] & LOW)
                * (numbers[at(item, numbersLength, second) + lane] & LOW);
    }

    private void select(int item, int limbs, int window, int digit, int target) {
        long[] limbOfLane = new long[MOST_LANES];
        long[] wantedOfLane = new long[MOST_LANES];
        for (int lane = 0; lane < lanes(); lane++) {
            long wanted = digits[at(item, digitsLength, digit) + lane];
            wantedOfLane[lane] = wanted;
        }
        for (int i = 0; i < limbs; i++) {
            for (int lane = 0; lane < lanes(); lane++) {
                long limb = 0L;
                limbOfLane[lane] = limb;
            }
            for (int power = 0; power < 1 << window; power++) {
                for (int lane = 0; lane < lanes(); lane++) {
                    long wanted = wantedOfLane[lane];
                    long limb = limbOfLane[lane];
                    limb |= numbers[at(item, numbersLength, (POWERS + power) * limbs + i) + lane]
                            & (((wanted ^ power) - 1L) >> 63);
                    limbOfLane[lane] = limb;
                }
            }
            for (int lane = 0; lane < lanes(); lane++) {
                long limb = limbOfLane[lane];
                numbers[at(item, numbersLength, target + i) + lane] = limb;
            }
        }
    }

    private int maxInt(int a, int b) {
        return max(a, b);
    }
}
