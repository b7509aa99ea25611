package org.bitwave.wavefront;

import java.util.Arrays;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.CigarBuilder;

/**
 * The mismatches and gaps of a best alignment, from the last to the first, without their positions. Replaying them
 * from the end of the pair, and taking every match on the way, leaves each gap as far left as it can stand, wherever
 * the wavefronts found it and whichever piece it was in.
 */
final class Edits {
    private final boolean joinsGaps;
    private final CigarBuilder cigar = new CigarBuilder();
    private int[] runs = new int[256];
    private int count;
    private int lastOperation;

    /** Where opening a gap has a cost, kernels must trace the matches too, to keep neighbouring gaps apart. */
    Edits(Penalties penalties) {
        this.joinsGaps = penalties.open() > 0;
    }

    /** Adds what a kernel traced for one row. */
    void add(Tasks tasks, int row) {
        int[] traced = tasks.edits();
        int from = tasks.table[row + Tasks.EDITS_AT];
        for (int i = from, end = from + tasks.table[row + Tasks.EDIT_COUNT]; i < end; i++) {
            add(traced[i]);
        }
    }

    /** Adds a gap, one mismatch, or some matches. */
    void add(int run) {
        int operation = Cigar.operation(run);
        if (joinsGaps && operation == lastOperation && operation >= Cigar.INSERTION) {
            runs[count - 1] += run - operation;
        } else if (operation != Cigar.MATCH) {
            if (count == runs.length) {
                runs = Arrays.copyOf(runs, 2 * count);
            }
            runs[count++] = run;
        }
        lastOperation = operation;
    }

    /** The CIGAR of the whole pair. It leaves the list empty. */
    int[] takeCigar(PackedLetters letters, Piece pair) {
        int v = pair.m();
        int h = pair.n();
        int matches = letters.matchesBefore(pair, v, h);
        for (int next = 0; next < count;) {
            cigar.add(Cigar.MATCH, matches);
            v -= matches;
            h -= matches;
            int operation = Cigar.operation(runs[next]);
            int down = operation == Cigar.DELETION ? 0 : 1;
            int across = operation == Cigar.INSERTION ? 0 : 1;
            int length = 0;
            do {
                length += Cigar.length(runs[next++]);
                matches = letters.matchesBefore(pair, v - down * length, h - across * length);
            } while (matches == 0 && next < count && Cigar.operation(runs[next]) == operation);
            if (matches == 0 && next < count && Cigar.operation(runs[next]) == Cigar.MISMATCH) {
                // The gap and the mismatch before it change places, and the gap may then slide on.
                runs[next] = Cigar.run(operation, length);
                cigar.add(Cigar.MISMATCH, 1);
                matches = letters.matchesBefore(pair, --v, --h);
            } else {
                cigar.add(operation, length);
                v -= down * length;
                h -= across * length;
            }
        }
        if (v != matches || h != matches) {
            throw new IllegalStateException("the traced edits do not span the pair");
        }
        cigar.add(Cigar.MATCH, matches);
        count = 0;
        lastOperation = Cigar.MATCH;
        return cigar.takeReversed();
    }
}
