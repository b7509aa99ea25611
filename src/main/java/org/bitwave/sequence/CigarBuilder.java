package org.bitwave.sequence;

import java.util.Arrays;

/** Collects operations into the runs of a {@link Cigar}. It can be used again after each result. */
public final class CigarBuilder {
    private int[] runs = new int[32];
    private int count;

    /** Appends so many columns of one operation, joining them to the last run if it has the same. */
    public void add(int operation, int length) {
        if (length == 0) {
            return;
        }
        if (count > 0 && Cigar.operation(runs[count - 1]) == operation) {
            runs[count - 1] += Cigar.run(0, length);
            return;
        }
        if (count == runs.length) {
            runs = Arrays.copyOf(runs, 2 * count);
        }
        runs[count++] = Cigar.run(operation, length);
    }

    /** Takes the runs in the order that they were added. */
    public int[] take() {
        int[] cigar = Arrays.copyOf(runs, count);
        count = 0;
        return cigar;
    }

    /** Takes the runs in the opposite order, as a traceback needs. */
    public int[] takeReversed() {
        int[] cigar = new int[count];
        for (int i = 0; i < cigar.length; i++) {
            cigar[i] = runs[--count];
        }
        return cigar;
    }
}
