package org.bitwave.bulk.modpow;

/**
 * The sequential routine that {@link MontgomeryKernel} is generated from. With R the first power of two past the
 * limbs, x is held as x R mod m, or that plus m. R is at least 4 m, so no product ever needs a subtraction. Limbs are
 * short enough for all the products of a column to add up in a long.
 */
final class Montgomery {
    /** Where each number is among {@code numbers}, counted in whole numbers. The powers start from the 0th. */
    static final int MODULUS = 0;
    static final int RESULT = 1;
    static final int FACTOR = 2;
    static final int QUOTIENT = 3;
    static final int POWERS = 4;
    /** Tells the compiler that a 32-bit multiplication will do. */
    private static final long LOW = 0xFFFFFFFFL;

    private Montgomery() {}

    /**
     * Works some of the exponent's digits into the result. The first call fills in the table of powers, and the last
     * divides the result by R.
     *
     * @param inverse one element: -1 / m, modulo the base of the limbs
     * @param digits the exponent in digits of {@code window} bits, highest first
     */
    static void power(long[] numbers, long[] inverse, int[] digits, int limbs, int bits, int window, int from, int to) {
        int result = RESULT * limbs;
        int factor = FACTOR * limbs;
        int powers = POWERS * limbs;
        if (from == 0) {
            for (int power = 2; power < 1 << window; power++) {
                multiply(numbers, inverse, limbs, bits, powers + (power - 1) * limbs, powers + limbs,
                        powers + power * limbs);
            }
            select(numbers, digits, limbs, window, 0, result);
        }
        for (int digit = Math.max(from, 1); digit < to; digit++) {
            for (int bit = 0; bit < window; bit++) {
                multiply(numbers, inverse, limbs, bits, result, result, result);
            }
            select(numbers, digits, limbs, window, digit, factor);
            multiply(numbers, inverse, limbs, bits, result, factor, result);
        }
        if (to == digits.length) {
            for (int i = 0; i < limbs; i++) {
                numbers[factor + i] = i == 0 ? 1L : 0L;
            }
            multiply(numbers, inverse, limbs, bits, result, factor, result);
        }
    }

    /** Copies the power that a digit names. It reads them all, so that no subscript depends on the exponent. */
    private static void select(long[] numbers, int[] digits, int limbs, int window, int digit, int target) {
        long wanted = digits[digit];
        for (int i = 0; i < limbs; i++) {
            long limb = 0L;
            for (int power = 0; power < 1 << window; power++) {
                // limb = wanted == power ? that power's limb : limb
                limb |= numbers[(POWERS + power) * limbs + i] & (((wanted ^ power) - 1L) >> 63);
            }
            numbers[target + i] = limb;
        }
    }

    /**
     * Puts x y / R mod m at {@code target}, which may be x or y. Column by column, it adds up x y + q m, choosing each
     * limb of q so that the low columns come to zero.
     */
    static void multiply(long[] numbers, long[] inverse, int limbs, int bits, int x, int y, int target) {
        int quotient = QUOTIENT * limbs;
        long mask = (1L << bits) - 1L;
        for (int i = 0; i < limbs; i++) {
            numbers[quotient + i] = 0L;
        }
        long sum = 0L;
        for (int k = 0; k < 2 * limbs; k++) {
            // Limbs i and k - i are taken both ways round at once. In a square, the two products are the same.
            int first = Math.max(0, k - limbs + 1);
            int end = (k + 1) / 2;
            if (x == y) {
                for (int i = first; i < end; i++) {
                    sum += 2L * product(numbers, x + i, x + k - i) + product(numbers, quotient + i, k - i)
                            + product(numbers, quotient + k - i, i);
                }
            } else {
                for (int i = first; i < end; i++) {
                    sum += product(numbers, x + i, y + k - i) + product(numbers, x + k - i, y + i)
                            + product(numbers, quotient + i, k - i) + product(numbers, quotient + k - i, i);
                }
            }
            if (k % 2 == 0) {
                sum += product(numbers, x + end, y + end) + product(numbers, quotient + end, end);
            }
            if (k < limbs) {
                long limb = ((sum & LOW) * (inverse[0] & LOW)) & mask;
                sum = (sum + (limb & LOW) * (numbers[0] & LOW)) >> bits;
                numbers[quotient + k] = limb;
            } else {
                numbers[target + k - limbs] = sum & mask;
                sum >>= bits;
            }
        }
    }

    private static long product(long[] numbers, int first, int second) {
        return (numbers[first] & LOW) * (numbers[second] & LOW);
    }
}
