package org.bitwave.bulk.sort;

/**
 * Maps a type's values, one to one, onto longs that sort in the same order. A floating-point value comes as its bits,
 * sign-extended; -0.0 goes before 0.0, and every NaN after infinity.
 */
public enum KeyOrder {
    /** Any integer that a long holds. */
    SIGNED(64, 0, 0),
    /** Unsigned 64-bit integers. */
    UNSIGNED(64, 0, Long.MIN_VALUE),
    /** 16-bit floating point. */
    HALF(16, Short.MAX_VALUE, (1L << 10) - 1),
    /** 32-bit floating point. */
    FLOAT(32, Integer.MAX_VALUE, (1L << 23) - 1),
    /** 64-bit floating point. */
    DOUBLE(64, Long.MAX_VALUE, (1L << 52) - 1);

    private final int spareBits;
    /** The bits to flip in a negative value, which grow as the value falls. */
    private final long magnitude;
    /** How many of the lowest keys, which are negative NaNs or large unsigned numbers, wrap round to the top. */
    private final long wrapped;

    KeyOrder(int bits, long magnitude, long wrapped) {
        this.spareBits = Long.SIZE - bits;
        this.magnitude = magnitude;
        this.wrapped = wrapped;
    }

    long key(long value) {
        return (flip(value) - wrapped) << spareBits;
    }

    long value(long key) {
        return flip((key + (wrapped << spareBits)) >> spareBits);
    }

    private long flip(long bits) {
        return bits ^ ((bits >> 63) & magnitude);
    }
}
