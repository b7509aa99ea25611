package org.bitwave.bulk.modpow;

import java.math.BigInteger;
import org.bitwave.bulk.Interleaving;
import org.bitwave.bulk.Limbs;

/** Powers of like size, laid out as {@link Montgomery} wants them. */
final class PowerBatch {
    final Interleaving layout;
    final int bits;
    final int limbs;
    final int window;
    final int digitCount;
    final long[] numbers;
    final long[] inverse;
    final int[] digits;

    PowerBatch(Interleaving layout, int modulusBits, int exponentBits) {
        this.layout = layout;
        // Two more bits make R at least 4 m. A column has two products for each limb, and its sum must stay below 2^63.
        int limbBits = 30;
        while (Limbs.count(modulusBits + 2, limbBits) >= 1L << (62 - 2 * limbBits)) {
            limbBits--;
        }
        bits = limbBits;
        limbs = Limbs.count(modulusBits + 2, bits);
        window = exponentBits <= 32 ? 2 : 4;
        digitCount = Math.max(1, Limbs.count(exponentBits, window));
        numbers = new long[layout.size(length())];
        inverse = new long[layout.size(1)];
        digits = new int[layout.size(digitCount)];
    }

    private int length() {
        return (Montgomery.POWERS + (1 << window)) * limbs;
    }

    void put(int instance, ModularPower power) {
        BigInteger modulus = power.modulus();
        putNumber(instance, Montgomery.MODULUS, modulus);
        putNumber(instance, Montgomery.POWERS, BigInteger.ONE.shiftLeft(limbs * bits).mod(modulus));
        putNumber(instance, Montgomery.POWERS + 1, power.base().shiftLeft(limbs * bits).mod(modulus));
        // Newton's iteration doubles the right bits, and an odd number is its own inverse modulo 8.
        int low = modulus.intValue();
        int reciprocal = low;
        for (int rightBits = 3; rightBits < bits; rightBits *= 2) {
            reciprocal *= 2 - low * reciprocal;
        }
        inverse[layout.start(instance, 1)] = -reciprocal & ((1 << bits) - 1);
        int[] lowestFirst = new int[digitCount];
        Limbs.cut(power.exponent(), window, lowestFirst);
        int start = layout.start(instance, digitCount);
        for (int i = 0; i < digitCount; i++) {
            digits[start + i * layout.width()] = lowestFirst[digitCount - 1 - i];
        }
    }

    private void putNumber(int instance, int place, BigInteger number) {
        int[] parts = new int[limbs];
        Limbs.cut(number, bits, parts);
        int start = layout.start(instance, length());
        for (int i = 0; i < limbs; i++) {
            numbers[start + (place * limbs + i) * layout.width()] = parts[i];
        }
    }

    /** The kernel leaves the modulus itself for some multiples of it. */
    BigInteger result(int instance, BigInteger modulus) {
        int[] parts = new int[limbs];
        int start = layout.start(instance, length());
        for (int i = 0; i < limbs; i++) {
            parts[i] = (int) numbers[start + (Montgomery.RESULT * limbs + i) * layout.width()];
        }
        BigInteger result = Limbs.join(parts, limbs, bits);
        return result.equals(modulus) ? BigInteger.ZERO : result;
    }
}
