package org.bitwave.sequence;

/** An alignment as an {@code int[]} of runs along the forward target, each {@code length << 2 | operation}. */
public final class Cigar {
    /** {@code =}: two letters that match. */
    public static final int MATCH = 0;
    /** {@code X}: two letters that do not. */
    public static final int MISMATCH = 1;
    /** {@code I}: a letter only in the query. */
    public static final int INSERTION = 2;
    /** {@code D}: a letter only in the target. */
    public static final int DELETION = 3;
    /** The longest run, and so the longest sequence that can be aligned. */
    public static final int MAX_LENGTH = 1_000_000_000;

    private Cigar() {}

    /** One run. */
    public static int run(int operation, int length) {
        return length << 2 | operation;
    }

    /** A run's operation. */
    public static int operation(int run) {
        return run & 3;
    }

    /** A run's number of columns. */
    public static int length(int run) {
        return run >>> 2;
    }

    /** A run's operation as it is written. */
    public static char symbol(int run) {
        return "=XID".charAt(operation(run));
    }

    /** The columns with one operation. */
    public static long count(int[] cigar, int operation) {
        long columns = 0;
        for (int run : cigar) {
            columns += operation(run) == operation ? length(run) : 0;
        }
        return columns;
    }

    /** All the columns. */
    public static long columns(int[] cigar) {
        long columns = 0;
        for (int run : cigar) {
            columns += length(run);
        }
        return columns;
    }

    /** The {@code =} columns over all columns; 0 for an empty alignment. */
    public static double identity(int[] cigar) {
        return cigar.length == 0 ? 0 : (double) count(cigar, MATCH) / columns(cigar);
    }

    /** The CIGAR as it is written, with {@code *} for an empty alignment. */
    public static String text(int[] cigar) {
        StringBuilder text = new StringBuilder();
        for (int run : cigar) {
            text.append(length(run)).append(symbol(run));
        }
        return cigar.length == 0 ? "*" : text.toString();
    }
}
