package org.bitwave.wavefront;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bitwave.pairs.PairList;
import org.bitwave.sequence.InputException;

/**
 * Pairs of sequences packed for comparing a word at a time. A pair of nothing but A, C, G and T takes 2 bits a letter.
 * Any other takes 4 if it has up to 16 different letters, and else 8, so N never turns into a base.
 *
 * <p>The letters run from the high bits down, in chunks of 16 bits. Word i holds chunks i and i + 1, so one load and
 * one shift give a chunk's worth of letters from any position. A position counts letters of the pair's own width from
 * word 0. A few words either side of a sequence may be read, and hold junk.
 */
final class PackedLetters {
    /** The bits that {@link #window} is sure to fill. */
    static final int WINDOW_BITS = 48;
    /** A pair with so many letters in all can be packed both ways, whatever they are. */
    static final int SURE_TO_FIT = 500_000_000;
    /** The shift of a base. A letter has {@code 1 << shift} bits. */
    static final int BASES = 1;

    private static final int NIBBLES = 2;
    private static final int BYTES = 3;

    private static final long ONES = 0x0101010101010101L;
    private static final int MARGIN_WORDS = 4;
    /** Beyond it, positions of 2-bit letters would not fit an int. */
    private static final int MAX_BASE_WORDS = (1 << 28) - 16;
    /** Beyond it, the array would not fit an OpenCL buffer. */
    private static final int MAX_WORDS = (1 << 29) - 16;

    private final byte[] queryCodes;
    private final byte[] targetCodes;
    private final byte[] narrowCodes = new byte[256];
    private int[] words = new int[64];
    private int used = MARGIN_WORDS;

    /** Two letters match if the query's code for one equals the target's code for the other. Bases match themselves. */
    PackedLetters(byte[] queryCodes, byte[] targetCodes) {
        this.queryCodes = queryCodes;
        this.targetCodes = targetCodes;
    }

    int[] words() {
        return words;
    }

    void clear() {
        used = MARGIN_WORDS;
    }

    /** Packs a pair after those that are here. */
    Piece add(PairList pairs, int pair) {
        int m = pairs.queryLength(pair);
        int n = pairs.targetLength(pair);
        byte[] query = pairs.queries().letters();
        byte[] target = pairs.targets().letters();
        int first = used;
        reserve(BASES, pairs, pair);
        int queryAt = nextPosition(BASES);
        if (addBases(query, pairs.queryStart(pair), m)) {
            int targetAt = nextPosition(BASES);
            if (addBases(target, pairs.targetStart(pair), n)) {
                return new Piece(queryAt, m, targetAt, n, BASES, Piece.NO_GAP, Piece.NO_GAP);
            }
        }
        used = first;
        int shift = numberCodes(pairs, pair) <= 16 ? NIBBLES : BYTES;
        reserve(shift, pairs, pair);
        return new Piece(addCoded(query, pairs.queryStart(pair), m, queryCodes, shift), m,
                addCoded(target, pairs.targetStart(pair), n, targetCodes, shift), n, shift, Piece.NO_GAP, Piece.NO_GAP);
    }

    /** Packs a pair backwards, from the piece that {@link #add} gave for it. */
    Piece addMirror(Piece whole, PairList pairs, int pair) {
        reserve(whole.shift(), pairs, pair);
        return new Piece(addBackwards(whole.queryAt(), whole.m(), whole.shift()), whole.m(),
                addBackwards(whole.targetAt(), whole.n(), whole.shift()), whole.n(), whole.shift(), Piece.NO_GAP,
                Piece.NO_GAP);
    }

    private void reserve(int shift, PairList pairs, int pair) {
        long letters = (long) pairs.queryLength(pair) + pairs.targetLength(pair);
        // Each sequence takes two words beyond its whole chunks.
        long needed = used + (letters >> (4 - shift)) + 2 * 2 + MARGIN_WORDS;
        if (needed > (shift == BASES ? MAX_BASE_WORDS : MAX_WORDS)) {
            throw new InputException(pairs.describe(pair) + " are too long for wavefronts; compare them in parts");
        }
        if (needed > words.length) {
            words = Arrays.copyOf(words, (int) Math.max(needed, Math.min(2L * words.length, 1 << 22)));
        }
    }

    /** A sequence starts in the low half of a word of its own, so that it can be read from before its start. */
    private int nextPosition(int shift) {
        return (used + 1) << (4 - shift);
    }

    /** Packs 8 letters at a time, and tells whether they were all bases. */
    private boolean addBases(byte[] letters, int start, int length) {
        ByteBuffer eights = ByteBuffer.wrap(letters);
        int[] out = words;
        int at = used;
        int word = 0;
        long foreign = 0;
        int whole = length >> 3;
        for (int i = 0; i < whole; i++) {
            long eight = eights.getLong(start + 8 * i);
            foreign |= notBases(eight);
            word = (word << 16) | squeeze(eight);
            out[at + i] = word;
        }
        long last = eights.getLong(start + 8 * whole);
        word = (word << 16) | squeeze(last);
        out[at + whole] = word;
        out[at + whole + 1] = word << 16;
        used = at + whole + 2;
        return (foreign | (notBases(last) & ~(-1L >>> (8 * (length & 7))))) == 0;
    }

    /** Bits 1 and 2 of each letter, which tell the bases apart, side by side. */
    private static int squeeze(long eight) {
        long codes = (eight >>> 1) & (3 * ONES);
        return (int) ((((codes | (codes >>> 6)) & 0x000F000F000F000FL) * 0x0001001001001000L) >>> 48);
    }

    /** A zero byte for each letter that is a base: with bits 1 and 2 cleared, T is 0x50 and the others are 0x41. */
    private static long notBases(long eight) {
        long isT = (eight >>> 2) & ~(eight >>> 1) & ONES;
        return (eight & ~(6 * ONES)) ^ (0x41 * ONES) ^ (0x11 * isT);
    }

    /** Numbers the codes that a pair uses from 0, and counts them. */
    private int numberCodes(PairList pairs, int pair) {
        Arrays.fill(narrowCodes, (byte) 0);
        markCodes(pairs.queries().letters(), pairs.queryStart(pair), pairs.queryLength(pair), queryCodes);
        markCodes(pairs.targets().letters(), pairs.targetStart(pair), pairs.targetLength(pair), targetCodes);
        int count = 0;
        for (int code = 0; code < narrowCodes.length; code++) {
            int present = narrowCodes[code];
            narrowCodes[code] = (byte) count;
            count += present;
        }
        return count;
    }

    private void markCodes(byte[] letters, int start, int length, byte[] codes) {
        for (int i = start; i < start + length; i++) {
            narrowCodes[codes[letters[i] & 0xFF] & 0xFF] = 1;
        }
    }

    private int addCoded(byte[] letters, int start, int length, byte[] codes, int shift) {
        int position = nextPosition(shift);
        int chunks = (length >> (4 - shift)) + 2;
        int word = 0;
        for (int i = 0; i < (chunks << (4 - shift)); i++) {
            int code = i < length ? narrowCodes[codes[letters[start + i] & 0xFF] & 0xFF] & 0xFF : 0;
            word = (word << (1 << shift)) | code;
            words[used + (i >> (4 - shift))] = word;
        }
        used += chunks;
        return position;
    }

    private int addBackwards(int from, int length, int shift) {
        int position = nextPosition(shift);
        int perChunk = 16 >> shift;
        int word = 0;
        for (int left = length, i = length / perChunk + 2; i > 0; i--, left -= perChunk) {
            int chunk = (int) (window(from + left - perChunk, shift) >>> 48);
            chunk = (chunk >> 8) | ((chunk & 0xFF) << 8);
            chunk = shift > NIBBLES ? chunk : ((chunk >> 4) & 0x0F0F) | ((chunk & 0x0F0F) << 4);
            chunk = shift > BASES ? chunk : ((chunk >> 2) & 0x3333) | ((chunk & 0x3333) << 2);
            word = (word << 16) | chunk;
            words[used++] = word;
        }
        return position;
    }

    /** The letters from a position on, in the high bits. */
    private long window(int position, int shift) {
        int at = position >> (4 - shift);
        return (((long) words[at] << 32) | Integer.toUnsignedLong(words[at + 2])) << ((position << shift) & 15);
    }

    /** How many letters match from a cell of a piece on. */
    int matchesFrom(Piece piece, int v, int h) {
        int room = Math.min(piece.m() - v, piece.n() - h);
        int shift = piece.shift();
        int run = 0;
        int equalBits;
        do {
            long unequal = window(piece.queryAt() + v + run, shift) ^ window(piece.targetAt() + h + run, shift);
            equalBits = Long.numberOfLeadingZeros(unequal | (1L << (63 - WINDOW_BITS)));
            run += equalBits >> shift;
        } while (equalBits == WINDOW_BITS && run < room);
        return Math.min(run, room);
    }

    /** How many letters match right before a cell of a piece. */
    int matchesBefore(Piece piece, int v, int h) {
        int room = Math.min(v, h);
        int shift = piece.shift();
        int query = piece.queryAt() + v - (WINDOW_BITS >> shift);
        int target = piece.targetAt() + h - (WINDOW_BITS >> shift);
        int run = 0;
        int equalBits;
        do {
            long unequal = window(query - run, shift) ^ window(target - run, shift);
            equalBits = Long.numberOfTrailingZeros((unequal >>> (64 - WINDOW_BITS)) | (1L << WINDOW_BITS));
            run += equalBits >> shift;
        } while (equalBits == WINDOW_BITS && run < room);
        return Math.min(run, room);
    }
}
