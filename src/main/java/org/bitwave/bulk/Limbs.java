package org.bitwave.bulk;

import java.math.BigInteger;

/** Cuts big integers into limbs of up to 31 bits, lowest first, and joins them again. */
public final class Limbs {
    private Limbs() {}

    /** The limbs that hold so many bits. */
    public static int count(int bits, int limbBits) {
        return (bits + limbBits - 1) / limbBits;
    }

    /** Fills the array with the limbs of a number that is not negative. */
    public static void cut(BigInteger number, int limbBits, int[] limbs) {
        byte[] bytes = number.toByteArray();
        int next = bytes.length - 1;
        long pending = 0;
        int bits = 0;
        for (int i = 0; i < limbs.length; i++) {
            for (; bits < limbBits && next >= 0; bits += Byte.SIZE) {
                pending |= (bytes[next--] & 0xFFL) << bits;
            }
            limbs[i] = (int) (pending & ((1L << limbBits) - 1));
            pending >>>= limbBits;
            bits -= limbBits;
        }
    }

    /** The number whose limbs are the first {@code count} of the array. */
    public static BigInteger join(int[] limbs, int count, int limbBits) {
        byte[] bytes = new byte[count(count * limbBits, Byte.SIZE)];
        int next = 0;
        long pending = 0;
        int bits = 0;
        for (int i = bytes.length - 1; i >= 0; i--) {
            for (; bits < Byte.SIZE && next < count; bits += limbBits) {
                pending |= (long) limbs[next++] << bits;
            }
            bytes[i] = (byte) pending;
            pending >>>= Byte.SIZE;
            bits -= Byte.SIZE;
        }
        return new BigInteger(1, bytes);
    }
}
