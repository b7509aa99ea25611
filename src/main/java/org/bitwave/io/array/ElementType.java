package org.bitwave.io.array;

/**
 * A numpy dtype. In memory a value is a long: an integer as itself, and a floating-point number as its bits,
 * sign-extended. A complex number is two such parts.
 *
 * @param kind numpy's letter: b, i, u, f or c
 * @param bytes the size of one element
 */
public record ElementType(char kind, int bytes) {
    /** 64-bit integers. */
    public static final ElementType INT64 = new ElementType('i', 8);
    /** Unsigned 64-bit integers, the one type whose large values are negative longs. */
    public static final ElementType UINT64 = new ElementType('u', 8);
    /** Doubles. */
    public static final ElementType FLOAT64 = new ElementType('f', 8);
    /** Pairs of doubles. */
    public static final ElementType COMPLEX128 = new ElementType('c', 16);

    /** Whether it is a boolean or an integer. */
    public boolean isWhole() {
        return kind != 'f' && kind != 'c';
    }

    /** Whether it is a boolean or an unsigned integer. */
    public boolean isUnsigned() {
        return kind == 'b' || kind == 'u';
    }

    /** The longs in an element: 2 for a complex number, and otherwise 1. */
    public int parts() {
        return kind == 'c' ? 2 : 1;
    }

    int partBytes() {
        return bytes / parts();
    }

    /** Fills the second array with the nearest doubles, and returns it. */
    public double[] toDoubles(long[] values, double[] doubles) {
        for (int i = 0; i < values.length; i++) {
            doubles[i] = toDouble(values[i]);
        }
        return doubles;
    }

    /** The reverse, for {@link #FLOAT64}. All NaNs become the same one, since devices differ in theirs. */
    public static long[] fromDoubles(double[] doubles, long[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Double.doubleToLongBits(doubles[i]);
        }
        return values;
    }

    private double toDouble(long value) {
        if (isWhole()) {
            // The lowest bit is kept, so that halving cannot change the rounding.
            return value < 0 && isUnsigned() ? 2.0 * (double) (value >>> 1 | (value & 1)) : (double) value;
        }
        return partBytes() == 8 ? Double.longBitsToDouble(value)
                : partBytes() == 4 ? Float.intBitsToFloat((int) value) : halfToDouble((int) value);
    }

    private static double halfToDouble(int bits) {
        int exponent = bits >> 10 & 31;
        int fraction = bits & 1023;
        double size = exponent == 31 ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : Math.scalb((double) (exponent == 0 ? fraction : 1024 + fraction), Math.max(1, exponent) - 25);
        return bits < 0 ? -size : size;
    }

    /** One value, or one part of a complex one, as numpy can read it back. */
    public String text(long value) {
        if (isWhole()) {
            return isUnsigned() ? Long.toUnsignedString(value) : Long.toString(value);
        }
        double number = toDouble(value);
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
        }
        return partBytes() == 8 ? Double.toString(number) : Float.toString((float) number);
    }

    /** As numpy names it. */
    @Override
    public String toString() {
        return kind == 'b' ? "bool"
                : (kind == 'i' ? "int" : kind == 'u' ? "uint" : kind == 'f' ? "float" : "complex") + bytes * Byte.SIZE;
    }
}
