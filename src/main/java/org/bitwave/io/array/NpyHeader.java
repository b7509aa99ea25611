package org.bitwave.io.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitwave.sequence.InputException;

/** What an {@code .npy} file says of itself, in a Python dictionary after the magic, a version and a length. */
record NpyHeader(ArrayHeader array, ByteOrder byteOrder, boolean fortranOrder) {
    static final String MAGIC = "\223NUMPY";
    private static final int ALIGNMENT = 64;
    private static final Pattern TYPE = Pattern.compile("['\"]([<>=|]?)(b1|[iu][1248]|f[248]|c8|c16)['\"]");
    private static final Pattern DIMENSION = Pattern.compile("\\d+");

    static NpyHeader parse(String file, String dictionary) {
        String descr = entry(file, dictionary, "descr", "'[^']*'|\"[^\"]*\"|\\[");
        Matcher type = TYPE.matcher(descr);
        if (!type.matches()) {
            throw new InputException(file + ": its dtype is " + (descr.equals("[") ? "a record of fields"
                    : descr.replaceAll("[^ -~]", "?")) + "; convert it with astype to bool, an integer or float64");
        }
        List<Long> shape = new ArrayList<>();
        double bytes = 16;
        Matcher dimension = DIMENSION.matcher(entry(file, dictionary, "shape", "\\([\\d\\s,L]*\\)"));
        while (dimension.find()) {
            bytes *= Math.max(1, Double.parseDouble(dimension.group()));
            if (bytes > 0x1p62) {
                throw damaged(file);
            }
            shape.add(Long.parseLong(dimension.group()));
        }
        ElementType element = new ElementType(type.group(2).charAt(0), Integer.parseInt(type.group(2).substring(1)));
        return new NpyHeader(new ArrayHeader(element, List.copyOf(shape)),
                type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                entry(file, dictionary, "fortran_order", "True|False").equals("True"));
    }

    private static String entry(String file, String dictionary, String key, String valuePattern) {
        Matcher entry = Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*(" + valuePattern + ")").matcher(dictionary);
        if (!entry.find()) {
            throw damaged(file);
        }
        return entry.group(1);
    }

    static InputException damaged(String file) {
        return new InputException(file + ": its .npy header is damaged, or of an unknown version; save it again with "
                + "numpy.save");
    }

    /** The start of a file of version 1.0, little-endian and in C order. */
    static byte[] bytes(ArrayHeader array) {
        ElementType type = array.type();
        String dictionary = "{'descr': '" + (type.bytes() == 1 ? '|' : '<') + type.kind() + type.bytes()
                + "', 'fortran_order': False, 'shape': " + array.shapeText() + ", }";
        int before = MAGIC.length() + 4;
        String padded = dictionary + " ".repeat(Math.floorMod(-(before + dictionary.length() + 1), ALIGNMENT)) + "\n";
        return ByteBuffer.allocate(before + padded.length()).order(ByteOrder.LITTLE_ENDIAN)
                .put((MAGIC + "\1\0").getBytes(ISO_8859_1)).putShort((short) padded.length())
                .put(padded.getBytes(ISO_8859_1)).array();
    }
}
