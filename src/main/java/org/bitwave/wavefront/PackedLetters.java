package org.bitwave.wavefront;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bitwave.pairs.PairList;
import org.bitwave.sequence.InputException;

/**
 * Pairs of sequences packed for comparing a word at a time. A pair of nothing but A, C, G and T takes 2 bits a letter.
 * Any other pair takes 8, so N and the letters of proteins and text stay what they are.
 *
 * <p>The letters run from the high bits down, in chunks of 32 bits. Word i holds chunks i and i + 1, so one load and
 * one shift give a chunk's worth of letters from any position. Zeros surround each sequence. A position counts letters
 * of the pair's own width from word 0.
 */
final class PackedLetters {
    /** The shift of 2-bit letters. */
    static final int BASES = 1;
    /** The shift of 8-bit letters. */
    static final int BYTES = 3;

    private static final long ONES = 0x0101010101010101L;
    private static final int PADDING_WORDS = 2;
    /** Beyond it, positions of 2-bit letters would not fit an int. */
    private static final int MAX_BASE_WORDS = (1 << 27) - 16;
    /** Beyond it, the array would not fit an OpenCL buffer. */
    private static final int MAX_WORDS = (1 << 28) - 16;

    private final byte[] queryCodes;
    private final byte[] targetCodes;
    private long[] words = new long[64];
    private int used;

    /** Two 8-bit letters match if the query's code for one equals the target's code for the other. */
    PackedLetters(byte[] queryCodes, byte[] targetCodes) {
        this.queryCodes = queryCodes;
        this.targetCodes = targetCodes;
    }

    long[] words() {
        return words;
    }

    void clear() {
        used = 0;
    }

    /** Packs a pair after those that are here. */
    Piece add(PairList pairs, int pair) {
        int m = pairs.queryLength(pair);
        int n = pairs.targetLength(pair);
        byte[] query = pairs.queries().letters();
        byte[] target = pairs.targets().letters();
        int first = used;
        reserve(m, n, BASES, pairs, pair);
        int queryAt = nextPosition(BASES);
        if (addBases(query, pairs.queryStart(pair), m)) {
            int targetAt = nextPosition(BASES);
            if (addBases(target, pairs.targetStart(pair), n)) {
                return new Piece(queryAt, m, targetAt, n, BASES, Piece.NO_GAP, Piece.NO_GAP);
            }
        }
        used = first;
        reserve(m, n, BYTES, pairs, pair);
        return new Piece(addBytes(query, pairs.queryStart(pair), m, queryCodes), m,
                addBytes(target, pairs.targetStart(pair), n, targetCodes), n, BYTES, Piece.NO_GAP, Piece.NO_GAP);
    }

    /** Packs a pair backwards, from the piece that {@link #add} gave for it. */
    Piece addMirror(Piece whole, PairList pairs, int pair) {
        reserve(whole.m(), whole.n(), whole.shift(), pairs, pair);
        return new Piece(addBackwards(whole.queryAt(), whole.m(), whole.shift()), whole.m(),
                addBackwards(whole.targetAt(), whole.n(), whole.shift()), whole.n(), whole.shift(), Piece.NO_GAP,
                Piece.NO_GAP);
    }

    private void reserve(int m, int n, int shift, PairList pairs, int pair) {
        long needed = used + (m >> 5 - shift) + (n >> 5 - shift) + 2L * (1 + PADDING_WORDS);
        if (needed > (shift == BASES ? MAX_BASE_WORDS : MAX_WORDS)) {
            throw new InputException(pairs.describe(pair) + " are too long for wavefronts; compare them in parts");
        }
        if (needed > words.length) {
            words = Arrays.copyOf(words, (int) Math.max(needed, Math.min(2L * words.length, 1 << 22)));
        }
    }

    private int nextPosition(int shift) {
        return used + 1 << 5 - shift;
    }

    /** Packs 16 letters at a time, and tells whether they were all bases. */
    private boolean addBases(byte[] letters, int start, int length) {
        ByteBuffer eights = ByteBuffer.wrap(letters);
        long[] out = words;
        int at = used;
        long word = 0;
        long foreign = 0;
        int i = 0;
        for (; i + 16 <= length && foreign == 0; i += 16) {
            long high = eights.getLong(start + i);
            long low = eights.getLong(start + i + 8);
            foreign = notBases(high) | notBases(low);
            word = word << 32 | squeeze(high) << 16 | squeeze(low);
            out[at++] = word;
        }
        long high = firstLetters(eights.getLong(start + i), length - i);
        long low = firstLetters(eights.getLong(start + i + 8), length - i - 8);
        word = word << 32 | squeeze(high) << 16 | squeeze(low);
        out[at] = word;
        out[at + 1] = word << 32;
        used = at + 2;
        return (foreign | notBases(high) | notBases(low)) == 0;
    }

    /** Keeps so many of eight letters, and turns the others into A, which packs as zero. */
    private static long firstLetters(long eight, int count) {
        long dropped = count >= 8 ? 0 : -1L >>> 8 * Math.max(count, 0);
        return eight & ~dropped | 'A' * ONES & dropped;
    }

    /** Bits 1 and 2 of each letter, which tell the bases apart, side by side. */
    private static long squeeze(long eight) {
        long codes = eight >>> 1 & 3 * ONES;
        return ((codes | codes >>> 6) & 0x000F000F000F000FL) * 0x0001001001001000L >>> 48;
    }

    /** Zero if each letter is the base that its bits 1 and 2 stand for: with those cleared, 0x50 for T, else 0x41. */
    private static long notBases(long eight) {
        long isT = eight >>> 2 & ~(eight >>> 1) & ONES;
        return eight & ~(6 * ONES) ^ 0x41 * ONES ^ 0x11 * isT;
    }

    private int addBytes(byte[] letters, int start, int length, byte[] codes) {
        int position = nextPosition(BYTES);
        long word = 0;
        for (int i = 0; i < (length / 4 + PADDING_WORDS) * 4; i++) {
            word = word << 8 | (i < length ? codes[letters[start + i] & 0xFF] & 0xFF : 0);
            words[used + i / 4] = word;
        }
        used += length / 4 + PADDING_WORDS;
        return position;
    }

    private int addBackwards(int from, int length, int shift) {
        int position = nextPosition(shift);
        int perChunk = 32 >> shift;
        long word = 0;
        for (int left = length, i = length / perChunk + PADDING_WORDS; i > 0; i--, left -= perChunk) {
            int chunk = left > 0 ? chunk(from + left - perChunk, shift) : 0;
            int bits = Integer.reverse(chunk);
            int backwards = shift == BYTES ? Integer.reverseBytes(chunk)
                    : bits >>> 1 & 0x55555555 | (bits & 0x55555555) << 1;
            word = word << 32 | Integer.toUnsignedLong(backwards);
            words[used++] = word;
        }
        return position;
    }

    private int chunk(int position, int shift) {
        return (int) (words[position >> 5 - shift] << (position << shift & 31) >>> 32);
    }

    /** How many letters match at the start of a piece. */
    int commonPrefix(Piece piece) {
        int room = Math.min(piece.m(), piece.n());
        int shift = piece.shift();
        int run = 0;
        for (int unequal = 0; unequal == 0 && run < room; run += Integer.numberOfLeadingZeros(unequal) >> shift) {
            unequal = chunk(piece.queryAt() + run, shift) ^ chunk(piece.targetAt() + run, shift);
        }
        return Math.min(run, room);
    }

    /** How many letters match right before a cell of a piece. */
    int matchesBefore(Piece piece, int v, int h) {
        int room = Math.min(v, h);
        int shift = piece.shift();
        int query = piece.queryAt() + v - (32 >> shift);
        int target = piece.targetAt() + h - (32 >> shift);
        int run = 0;
        for (int unequal = 0; unequal == 0 && run < room; run += Integer.numberOfTrailingZeros(unequal) >> shift) {
            unequal = chunk(query - run, shift) ^ chunk(target - run, shift);
        }
        return Math.min(run, room);
    }
}
