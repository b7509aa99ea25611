package org.bitwave.search.myers;

import org.bitwave.device.Grid;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.SearchItemKernel;

/**
 * Myers' bit-vector search (1999) for one pattern at a time, of any length.
 *
 * <p>Bit i of Pv or Mv says that the distance goes up or down by one from row i to row i + 1 of the current column; Ph
 * and Mh say the same from one column to the next. A chunk of columns goes through one word at a time, with the word
 * in registers. {@code plus} and {@code minus} carry Ph and Mh of the row between two words, first column highest.
 */
public abstract class MyersKernel extends SearchItemKernel {
    /** Pv and Mv of each word between chunks, with neighbouring slots side by side on a GPU. */
    protected final int[] state;
    /** The distance in {@link #state} from one slot to the next. */
    protected final int slotStep;
    /** The distance in {@link #state} from one of a slot's entries to the next. */
    protected final int entryStep;

    /**
     * Makes room for patterns of up to so many words.
     *
     * @param interleaved whether slots run in step, as on a GPU; otherwise they are kept a cache line apart
     */
    protected MyersKernel(Grid grid, Launch launch, int mostWords, boolean interleaved) {
        super(grid, launch);
        this.slotStep = interleaved ? 1 : 2 * mostWords + 32;
        this.entryStep = interleaved ? grid.slots() : 1;
        this.state = new int[grid.slots() * (interleaved ? 2 * mostWords : slotStep)];
    }

    /** The scratch memory of one slot. */
    public static long bytesPerSlot(int mostWords) {
        return 2L * Integer.BYTES * mostWords;
    }

    /**
     * Searches the text from {@code start}, and reports the ends from {@code first} to {@code last}. It does only the
     * words on the diagonals that can lead to those ends. Values beyond them are taken as high as they could be.
     */
    protected final void sweep(int pattern, int start, int first, int last, int slot) {
        int wordCount = (lengthOf(pattern) + 31) >> 5;
        int opened = 0;
        // The value in the last row of the last word opened.
        int score = lengthOf(pattern) - 32 * wordCount;
        int stride = strides[pattern];
        for (int at = start; at < last; at += CHUNK) {
            int width = min(CHUNK, last - at);
            int fromWord = max(0, wordCount + ((at - last - maxErrors - 1) >> 5));
            int toWord = max(1, wordCount + min(0, ((at - first + maxErrors) >> 5) + 2));
            int plus = fromWord == 0 ? 0 : -1;
            int minus = 0;
            for (int word = fromWord; word < toWord; word++) {
                int saved = slot * slotStep + 2 * word * entryStep;
                int row = bases[pattern] + word * classes * stride;
                int pv = word >= opened ? bitsAfter(pattern, 0, word) : state[saved];
                int mv = word >= opened ? 0 : state[saved + entryStep];
                for (int column = 0; column < width; column++) {
                    int eq = masks[row + classOf[text[at + column] & 0xFF] * stride];
                    int plusIn = plus >>> 31;
                    int minusIn = minus >>> 31;
                    int xv = eq | mv;
                    eq |= minusIn;
                    // The sum must wrap, which OpenCL promises only of a narrowing cast.
                    int xh = ((int) ((long) (eq & pv) + pv) ^ pv) | eq;
                    int ph = mv | ~(xh | pv);
                    int mh = pv & xh;
                    plus = plus << 1 | ph >>> 31;
                    minus = minus << 1 | mh >>> 31;
                    ph = ph << 1 | plusIn;
                    pv = (mh << 1 | minusIn) | ~(xv | ph);
                    mv = ph & xv;
                }
                plus <<= CHUNK - width;
                minus <<= CHUNK - width;
                state[saved] = pv;
                state[saved + entryStep] = mv;
            }
            score += 32 * (toWord - opened);
            opened = toWord;
            reportChunk(pattern, at, score, plus, minus, first, last);
            score += popcount(plus) - popcount(minus);
        }
    }

    /** Follows the last row through the chunk that starts at a letter, and reports the wanted ends in the limit. */
    protected final void reportChunk(int pattern, int at, int before, int plus, int minus, int first, int last) {
        int skipped = min(CHUNK - 1, max(0, first - at - 1));
        int ups = plus << skipped;
        int downs = minus << skipped;
        int score = before + popcount(plus) - popcount(ups) - popcount(minus) + popcount(downs);
        int stop = score - popcount(downs) <= maxErrors ? min(last, at + CHUNK) : at;
        for (int end = at + skipped + 1; end <= stop; end++) {
            score += (downs >> 31) - (ups >> 31);
            ups <<= 1;
            downs <<= 1;
            if (score <= maxErrors && end >= first) {
                report(pattern, end, score);
            }
        }
    }
}
