package org.bitwave.align.bpbc;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.GroupKernel;
import org.bitwave.sequence.Scoring;

/**
 * The affine-gap cell as a circuit. An item is one of the {@link Slices}. Each member of the group owns a row, runs one
 * column behind the member above, and gets that member's H and F through local memory; the last member leaves them in
 * a seam for the next strip of rows.
 *
 * <p>Subclasses make {@link #words} a constant, so that a CPU's compiler vectorises the loops over them, or
 * {@link #planes} too, so that a GPU's keeps every number in registers.
 */
class CircuitKernel extends GroupKernel {
    static final int MOST_WORDS = 32;
    static final int MOST_PLANES = 30;
    /** A letter's planes: its two bits, and one that is set where it matches nothing. */
    static final int LETTER_PLANES = 3;

    // Where each number starts in the work-item's registers, which hold it plane by plane and word by word.
    private static final int NUMBER = MOST_PLANES * MOST_WORDS;
    private static final int DIAGONAL = 0;
    private static final int H = NUMBER;
    private static final int E = 2 * NUMBER;
    private static final int F = 3 * NUMBER;
    private static final int BEST = 4 * NUMBER;
    private static final int OPENED = 5 * NUMBER;
    private static final int ROW_LETTER = 6 * NUMBER;
    private static final int OVERFLOW = ROW_LETTER + LETTER_PLANES * MOST_WORDS;

    final int wordCount;
    final int planeCount;
    final int match;
    final int mismatch;
    final int gapFirst;
    final int gapExtend;
    final long[] rowLetters;
    final long[] columnLetters;
    final int[] rowStarts;
    final int[] columnStarts;
    final int seamColumns;
    final long[] seams;
    /** For each item, the planes of its best scores and then one of overflows. */
    final long[] results;
    /** H and F from each member to the next, in two halves that take turns, so that a step needs one barrier. */
    @Local
    final long[] handed;
    @PrivateMemorySpace(OVERFLOW + MOST_WORDS)
    final long[] registers = new long[OVERFLOW + MOST_WORDS];

    CircuitKernel(Grid grid, Slices slices, Scoring scoring, int planes) {
        super(grid);
        wordCount = slices.words;
        planeCount = planes;
        // Subtraction stops at 0, so a penalty that does not fit acts as the largest one that does.
        int largest = (1 << planes) - 1;
        match = scoring.matrix().highest();
        mismatch = Math.min(largest, -scoring.matrix().lowest());
        gapFirst = Math.min(largest, scoring.gapOpen() + scoring.gapExtend());
        gapExtend = Math.min(largest, scoring.gapExtend());
        rowLetters = slices.rowLetters;
        columnLetters = slices.columnLetters;
        rowStarts = slices.rowStarts;
        columnStarts = slices.columnStarts;
        seamColumns = slices.mostColumns;
        seams = new long[slots * seamColumns * 2 * planes * wordCount];
        results = new long[items * (planes + 1) * wordCount];
        handed = new long[members == 1 ? 1 : 4 * planes * wordCount * members];
    }

    int words() {
        return wordCount;
    }

    /** The same number, where it is better unknown: seeing its low bits, LLVM gathers the words one by one. */
    int stride() {
        return wordCount;
    }

    int planes() {
        return planeCount;
    }

    @Override
    protected final void compute(int item, int slot, int member) {
        int rows = rowStarts[item + 1] - rowStarts[item];
        int columns = columnStarts[item + 1] - columnStarts[item];
        int size = planes() * words();
        clear(BEST);
        for (int w = 0; w < words(); w++) {
            registers[OVERFLOW + w] = 0L;
        }
        for (int top = 0; top < rows; top += members) {
            loadRow((rowStarts[item] + min(top + member, rows - 1)) * LETTER_PLANES * words());
            for (int step = 0; step < columns + members - 1; step++) {
                int column = step - member;
                if (column >= 0 && column < columns && top + member < rows) {
                    int seam = (slot * seamColumns + column) * 2 * size;
                    addSubstitution((columnStarts[item] + column) * LETTER_PLANES * words());
                    larger(H, DIAGONAL, E);
                    receive(member, top, seam, step);
                    finishCell();
                    send(member, seam, step);
                }
                if (members > 1) {
                    localBarrier();
                }
            }
            localGlobalBarrier();
        }
        gatherBest(item, member);
    }

    private void loadRow(int at) {
        for (int i = 0; i < LETTER_PLANES * words(); i++) {
            registers[ROW_LETTER + i] = rowLetters[at + i];
        }
        clear(DIAGONAL);
        clear(E);
    }

    /** DIAGONAL gains the match score, or loses the mismatch penalty down to 0, in one ripple-carry adder. */
    private void addSubstitution(int letter) {
        long[] differs = new long[MOST_WORDS];
        long[] carry = new long[MOST_WORDS];
        for (int w = 0; w < words(); w++) {
            differs[w] = (registers[ROW_LETTER + w] ^ columnLetters[letter + w])
                    | (registers[ROW_LETTER + words() + w] ^ columnLetters[letter + words() + w])
                    | registers[ROW_LETTER + 2 * words() + w] | columnLetters[letter + 2 * words() + w];
            // To subtract, add the complement and 1.
            carry[w] = differs[w];
        }
        for (int p = 0; p < planes(); p++) {
            long gain = spread(match, p);
            long loss = ~spread(mismatch, p);
            for (int w = 0; w < words(); w++) {
                long a = registers[DIAGONAL + p * stride() + w];
                long b = (differs[w] & loss) | (~differs[w] & gain);
                registers[DIAGONAL + p * stride() + w] = a ^ b ^ carry[w];
                carry[w] = (a & b) | (carry[w] & (a | b));
            }
        }
        for (int w = 0; w < words(); w++) {
            // A carry out of an addition is an overflow. A subtraction without one went below 0.
            registers[OVERFLOW + w] = registers[OVERFLOW + w] | (carry[w] & ~differs[w]);
            carry[w] = carry[w] | ~differs[w];
        }
        for (int p = 0; p < planes(); p++) {
            for (int w = 0; w < words(); w++) {
                registers[DIAGONAL + p * stride() + w] = registers[DIAGONAL + p * stride() + w] & carry[w];
            }
        }
    }

    /** Takes F, and the H above, which is the next column's diagonal. */
    private void receive(int member, int top, int seam, int step) {
        int size = planes() * words();
        if (member > 0) {
            int from = (1 - (step & 1)) * 2 * size * members + member - 1;
            for (int i = 0; i < planes() * words(); i++) {
                registers[DIAGONAL + i] = handed[from + i * members];
                registers[F + i] = handed[from + (size + i) * members];
            }
        } else if (top > 0) {
            for (int i = 0; i < planes() * words(); i++) {
                registers[DIAGONAL + i] = seams[seam + i];
                registers[F + i] = seams[seam + size + i];
            }
        } else {
            clear(DIAGONAL);
            clear(F);
        }
    }

    private void finishCell() {
        larger(H, H, F);
        larger(BEST, BEST, H);
        subtract(OPENED, H, gapFirst);
        subtract(E, E, gapExtend);
        larger(E, E, OPENED);
        subtract(F, F, gapExtend);
        larger(F, F, OPENED);
    }

    private void send(int member, int seam, int step) {
        int size = planes() * words();
        if (member < members - 1) {
            int to = (step & 1) * 2 * size * members + member;
            for (int i = 0; i < planes() * words(); i++) {
                handed[to + i * members] = registers[H + i];
                handed[to + (size + i) * members] = registers[F + i];
            }
        } else {
            for (int i = 0; i < planes() * words(); i++) {
                seams[seam + i] = registers[H + i];
                seams[seam + size + i] = registers[F + i];
            }
        }
    }

    /** The members take turns to fold their rows' best into the item's. */
    private void gatherBest(int item, int member) {
        int size = planes() * words();
        int at = item * (size + words());
        for (int turn = 0; turn < members; turn++) {
            if (member == turn) {
                for (int i = 0; i < planes() * words(); i++) {
                    registers[H + i] = results[at + i];
                }
                larger(BEST, BEST, H);
                for (int i = 0; i < planes() * words(); i++) {
                    results[at + i] = registers[BEST + i];
                }
                for (int w = 0; w < words(); w++) {
                    results[at + size + w] = results[at + size + w] | registers[OVERFLOW + w];
                }
            }
            localGlobalBarrier();
        }
    }

    // result = a < b ? b : a. The borrow of a - b, rippled up from the low plane, says which.
    private void larger(int result, int a, int b) {
        long[] less = new long[MOST_WORDS];
        for (int w = 0; w < words(); w++) {
            less[w] = 0L;
        }
        for (int p = 0; p < planes(); p++) {
            for (int w = 0; w < words(); w++) {
                long notA = ~registers[a + p * stride() + w];
                long bit = registers[b + p * stride() + w];
                less[w] = (notA & bit) | (less[w] & (notA | bit));
            }
        }
        for (int p = 0; p < planes(); p++) {
            for (int w = 0; w < words(); w++) {
                registers[result + p * stride() + w] = (registers[a + p * stride() + w] & ~less[w])
                        | (registers[b + p * stride() + w] & less[w]);
            }
        }
    }

    // result = max(a - penalty, 0)
    private void subtract(int result, int a, int penalty) {
        long[] borrow = new long[MOST_WORDS];
        for (int w = 0; w < words(); w++) {
            borrow[w] = 0L;
        }
        for (int p = 0; p < planes(); p++) {
            long bit = spread(penalty, p);
            for (int w = 0; w < words(); w++) {
                long value = registers[a + p * stride() + w];
                registers[result + p * stride() + w] = value ^ bit ^ borrow[w];
                borrow[w] = (~value & bit) | (borrow[w] & (~value | bit));
            }
        }
        for (int p = 0; p < planes(); p++) {
            for (int w = 0; w < words(); w++) {
                registers[result + p * stride() + w] = registers[result + p * stride() + w] & ~borrow[w];
            }
        }
    }

    private void clear(int at) {
        for (int i = 0; i < planes() * words(); i++) {
            registers[at + i] = 0L;
        }
    }

    /** One bit of a constant, for every pair. */
    private long spread(int number, int plane) {
        long bit = (number >> plane) & 1;
        return -bit;
    }

    @Override
    protected final Object selfCheck(Engine engine) {
        return Circuits.selfCheck(planeCount, wordCount, engine);
    }
}
