package org.bitwave.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.Strand;

/** Hits in the order that they are written. It holds all that a writer needs but the patterns. Internal. */
public final class HitRows {
    /**
     * A target record that has hits.
     *
     * @param index the number of records before it in the input
     */
    public record Target(long index, String name) {}

    private final List<Target> targets = new ArrayList<>();
    private final List<int[]> cigars = new ArrayList<>();
    private final List<byte[]> matched = new ArrayList<>();
    private final List<byte[]> pams = new ArrayList<>();
    private long[] starts = new long[16];
    private int[] patterns = new int[16];
    private int[] distances = new int[16];

    /**
     * Appends a row.
     *
     * @param start counted from 0 on the forward strand of the whole record
     * @param letters the forward target's letters from there to the hit's end
     * @param pam the PAM's letters as they read on the hit's strand, or null
     */
    public void add(int pattern, Target target, Strand strand, int distance, long start, byte[] letters, int[] cigar,
            byte[] pam) {
        int row = size();
        if (row == starts.length) {
            starts = Arrays.copyOf(starts, 2 * row);
            patterns = Arrays.copyOf(patterns, 2 * row);
            distances = Arrays.copyOf(distances, 2 * row);
        }
        starts[row] = start;
        patterns[row] = strand == Strand.REVERSE ? ~pattern : pattern;
        distances[row] = distance;
        targets.add(target);
        matched.add(letters);
        cigars.add(cigar);
        pams.add(pam);
    }

    /** The number of rows. */
    public int size() {
        return targets.size();
    }

    /** A row's pattern, by its number in the batch of patterns. */
    public int pattern(int row) {
        return patterns[row] < 0 ? ~patterns[row] : patterns[row];
    }

    /** The strand of a row's pattern. */
    public Strand strand(int row) {
        return patterns[row] < 0 ? Strand.REVERSE : Strand.FORWARD;
    }

    /** A row's target. Consecutive rows of one record mostly share the object. */
    public Target target(int row) {
        return targets.get(row);
    }

    /** A row's edits or mismatches. */
    public int distance(int row) {
        return distances[row];
    }

    /** The first matched letter of the target, from 0. */
    public long start(int row) {
        return starts[row];
    }

    /** One past the last matched letter of the target. */
    public long end(int row) {
        return starts[row] + matched(row).length;
    }

    /** The forward target's letters. */
    public byte[] matched(int row) {
        return matched.get(row);
    }

    /** The runs of the pattern against the forward target; see {@link Cigar}. */
    public int[] cigar(int row) {
        return cigars.get(row);
    }

    /** The PAM's letters as they read on the hit's strand, or null. */
    public byte[] pam(int row) {
        return pams.get(row);
    }
}
