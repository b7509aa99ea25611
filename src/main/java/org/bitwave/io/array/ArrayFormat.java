package org.bitwave.io.array;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.function.IntFunction;

/** The ways to write an array. */
public enum ArrayFormat {
    /** numpy's, little-endian and in C order. */
    NPY,
    /** A line for each row, or for each element of an array of one dimension. */
    CSV,
    /** The same, with tabs. */
    TSV;

    /** The format that a file's name ends in, before any {@code .gz}; null if it names none. */
    public static ArrayFormat ofName(String name) {
        for (ArrayFormat format : values()) {
            String ending = "." + format.name();
            if (name.toUpperCase(Locale.ROOT).endsWith(ending)
                    || name.toUpperCase(Locale.ROOT).endsWith(ending + ".GZ")) {
                return format;
            }
        }
        return null;
    }

    /** What comes before the values. */
    public byte[] start(ArrayHeader array) {
        return this == NPY ? NpyHeader.bytes(array) : new byte[0];
    }

    /**
     * Some of the array's values.
     *
     * @param first the number of elements before them
     * @param memory gives an array of a given length
     */
    public byte[] encode(ArrayHeader array, long first, long[] values, IntFunction<byte[]> memory) {
        int size = array.type().partBytes();
        return this == NPY ? binary(size, values, memory.apply(Math.multiplyExact(values.length, size)))
                : text(array, first, values);
    }

    private static byte[] binary(int size, long[] values, byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (size == Long.BYTES) {
            buffer.asLongBuffer().put(values);
        } else if (size == Integer.BYTES) {
            for (int i = 0; i < values.length; i++) {
                buffer.putInt(i * Integer.BYTES, (int) values[i]);
            }
        } else if (size == Short.BYTES) {
            for (int i = 0; i < values.length; i++) {
                buffer.putShort(i * Short.BYTES, (short) values[i]);
            }
        } else {
            for (int i = 0; i < values.length; i++) {
                bytes[i] = (byte) values[i];
            }
        }
        return bytes;
    }

    private byte[] text(ArrayHeader array, long first, long[] values) {
        ElementType type = array.type();
        long columns = array.rank() < 2 ? 1 : array.fromLast(0);
        StringBuilder text = new StringBuilder();
        long written = first;
        for (int i = 0; i < values.length; i += type.parts()) {
            text.append(type.text(values[i]));
            if (type.parts() == 2) {
                String imaginary = type.text(values[i + 1]);
                text.append(imaginary.startsWith("-") ? "" : "+").append(imaginary).append('j');
            }
            text.append(++written % columns == 0 ? '\n' : this == CSV ? ',' : '\t');
        }
        return text.toString().getBytes(US_ASCII);
    }
}
