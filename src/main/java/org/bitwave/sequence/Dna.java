package org.bitwave.sequence;

/** IUPAC nucleotide codes, for letters that {@link Alphabet#DNA} has normalised. */
public final class Dna {
    /** Each code stands at the number whose bits are its bases: A = 1, C = 2, G = 4, T = 8. */
    private static final String CODES = "-ACMGRSVTWYHKDBN";
    private static final byte[] BASES = new byte[256];
    private static final byte[] COMPLEMENTS = new byte[256];

    static {
        for (int letter = 0; letter < 256; letter++) {
            COMPLEMENTS[letter] = (byte) letter;
        }
        for (int bases = 1; bases < 16; bases++) {
            BASES[CODES.charAt(bases)] = (byte) bases;
            COMPLEMENTS[CODES.charAt(bases)] = (byte) CODES.charAt(Integer.reverse(bases) >>> 28);
        }
    }

    private Dna() {}

    /** The bases that a code stands for, as bits: A = 1, C = 2, G = 4, T = 8. Zero for any other byte. */
    public static int bases(byte letter) {
        return BASES[letter & 0xFF];
    }

    /** Whether the letter is A, C, G or T. */
    public static boolean isBase(byte letter) {
        return Integer.bitCount(bases(letter)) == 1;
    }

    /** The complementary code. A byte that is no code is its own complement. */
    public static byte complement(byte letter) {
        return COMPLEMENTS[letter & 0xFF];
    }

    /** Writes the reverse complement of {@code length} letters into another array. */
    public static void reverseComplement(byte[] from, int start, int length, byte[] to, int at) {
        for (int i = 0; i < length; i++) {
            to[at + i] = complement(from[start + length - 1 - i]);
        }
    }
}
