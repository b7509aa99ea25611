package org.bitwave.align.bpbc;

import static org.bitwave.align.bpbc.CircuitKernel.LETTER_PLANES;

import java.util.Arrays;
import org.bitwave.bitslice.BitTranspose;
import org.bitwave.device.Engine;

/**
 * The letters of one launch as bit planes. A slice is up to {@code 64 * words} stretches side by side, as long as its
 * longest; beyond its own end, a stretch has letters that match nothing.
 */
final class Slices {
    /** The letters of one stretch that go through one transpose. */
    private static final int PER_TRANSPOSE = Long.SIZE / LETTER_PLANES;
    private static final int MATCHES_NOTHING = 4;
    private static final byte[] CODES = new byte[256];

    static {
        Arrays.fill(CODES, (byte) MATCHES_NOTHING);
        for (int base = 0; base < 4; base++) {
            CODES["ACGT".charAt(base)] = (byte) base;
        }
    }

    final int words;
    final int count;
    /** Where each slice's rows, and its columns, start among all the slices'. */
    final int[] rowStarts;
    final int[] columnStarts;
    final int mostColumns;
    /** By position, then plane, then word. */
    final long[] rowLetters;
    final long[] columnLetters;
    private final Stretches stretches;
    private final int[] members;

    /** Packs the chosen stretches, in their order. */
    Slices(Stretches stretches, int[] members, int words, Engine engine) {
        this.stretches = stretches;
        this.members = members;
        this.words = words;
        int perSlice = Long.SIZE * words;
        count = (members.length + perSlice - 1) / perSlice;
        rowStarts = new int[count + 1];
        columnStarts = new int[count + 1];
        int longest = 0;
        for (int i = 0; i < members.length; i++) {
            int slice = i / perSlice;
            rowStarts[slice + 1] = Math.max(rowStarts[slice + 1], rowStarts[slice] + stretches.rows(members[i]));
            columnStarts[slice + 1] =
                    Math.max(columnStarts[slice + 1], columnStarts[slice] + stretches.columns(members[i]));
            longest = Math.max(longest, stretches.columns(members[i]));
        }
        mostColumns = longest;
        rowLetters = new long[Math.multiplyExact(rowStarts[count], LETTER_PLANES * words)];
        columnLetters = new long[Math.multiplyExact(columnStarts[count], LETTER_PLANES * words)];
        engine.forRanges(count * words, words, (from, to) -> {
            for (int word = from; word < to; word++) {
                pack(word, true, rowStarts, rowLetters);
                pack(word, false, columnStarts, columnLetters);
            }
        });
    }

    private void pack(int word, boolean rows, int[] starts, long[] planes) {
        byte[] letters = (rows ? stretches.pairs.queries() : stretches.pairs.targets()).letters();
        int first = starts[word / words];
        int length = starts[word / words + 1] - first;
        long[] block = new long[Long.SIZE];
        for (int done = 0; done < length; done += PER_TRANSPOSE) {
            for (int bit = 0; bit < Long.SIZE; bit++) {
                // A bit with no stretch of its own repeats the last.
                int stretch = members[Math.min(word * Long.SIZE + bit, members.length - 1)];
                int start = rows ? stretches.rowStart(stretch) : stretches.columnStart(stretch);
                block[bit] = codes(letters, start + done,
                        (rows ? stretches.rows(stretch) : stretches.columns(stretch)) - done);
            }
            BitTranspose.transpose(block, 0);
            for (int i = 0; i < Math.min(PER_TRANSPOSE, length - done) * LETTER_PLANES; i++) {
                planes[((first + done) * LETTER_PLANES + i) * words + word % words] = block[i];
            }
        }
    }

    private static long codes(byte[] letters, int start, int available) {
        long codes = 0;
        for (int i = PER_TRANSPOSE - 1; i >= 0; i--) {
            codes = codes << LETTER_PLANES | (i < available ? CODES[letters[start + i] & 0xFF] : MATCHES_NOTHING);
        }
        return codes;
    }

    /** Transposes a kernel's results back: for each stretch its score, with the bit above it set on an overflow. */
    int[] unpack(long[] results, int planes) {
        int[] scores = new int[members.length];
        long[] block = new long[Long.SIZE];
        for (int word = 0; word * Long.SIZE < members.length; word++) {
            for (int plane = 0; plane < Long.SIZE; plane++) {
                int at = (word / words * (planes + 1) + plane) * words + word % words;
                block[plane] = plane > planes ? 0 : results[at];
            }
            BitTranspose.transpose(block, 0);
            for (int bit = 0; bit < Math.min(Long.SIZE, members.length - word * Long.SIZE); bit++) {
                scores[word * Long.SIZE + bit] = (int) block[bit];
            }
        }
        return scores;
    }
}
