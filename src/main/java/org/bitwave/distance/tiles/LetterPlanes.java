package org.bitwave.distance.tiles;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.bitwave.device.Engine;
import org.bitwave.sequence.SequenceBatch;

/**
 * Letters as bit planes: bit i of plane p is bit p of letter i's code. Every byte has a code of its own, and those of
 * A, C, G and T are below 4. Planes that would hold only zeros are left out, so plain DNA has two.
 */
final class LetterPlanes {
    /** The most planes that there can be. */
    static final int MOST = 8;
    /** The position of the first letter. A word can be read from a word before any letter to just after it. */
    private static final int FIRST = 32;
    private static final int SPARE_WORDS = 4;
    private static final int SLACK = 1 << 16;
    private static final int WORDS_PER_TASK = 1 << 16;
    /** The bit of a byte that each plane takes. Bits 1 and 2 tell the four bases apart. */
    private static final int[] BIT_OF_PLANE = {1, 2, 0, 3, 4, 5, 6, 7};
    private static final long ONES = 0x0101010101010101L;
    /** Multiplying by this collects the lowest bit of each byte in the top byte. */
    private static final long COLLECT = 0x0102040810204080L;

    /** Plane p starts at {@code p * wordsPerPlane}. */
    final int[] bits;
    final int wordsPerPlane;
    final int count;

    private LetterPlanes(int[] bits, int wordsPerPlane, int count) {
        this.bits = bits;
        this.wordsPerPlane = wordsPerPlane;
        this.count = count;
    }

    /**
     * Packs a whole batch.
     *
     * @param spare planes that are no longer needed, whose memory may be used again; or null
     */
    static LetterPlanes of(SequenceBatch batch, LetterPlanes spare, Engine engine) {
        int whole = batch.totalLength() / 32;
        int start = batch.start(0);
        // The bytes after the last letter are junk, which must not call for more planes.
        byte[] last = new byte[32];
        Arrays.fill(last, (byte) 'A');
        System.arraycopy(batch.letters(), start + 32 * whole, last, 0, batch.totalLength() % 32);
        int words = whole + SPARE_WORDS;
        LetterPlanes bases = new LetterPlanes(room(spare, 2 * words), words, 2);
        AtomicLong others = new AtomicLong(bases.packBases(last, 0, 1 + whole, 1));
        engine.forRanges(whole, WORDS_PER_TASK, new Engine.RangeTask() {
            @Override
            public void run(int from, int to) {
                long found = bases.packBases(batch.letters(), start + 32 * from, 1 + from, to - from);
                synchronized (others) {
                    others.set(others.get() | found);
                }
            }
        });
        int count = MOST;
        while (count > 2 && (others.get() >>> BIT_OF_PLANE[count - 1] & ONES) == 0) {
            count--;
        }
        if (count == 2) {
            return bases;
        }
        LetterPlanes all = new LetterPlanes(room(bases, count * words), words, count);
        System.arraycopy(bases.bits, 0, all.bits, 0, 2 * words);
        all.packOthers(last, 0, 1 + whole, 1);
        all.packOthers(batch.letters(), start, 1, whole);
        return all;
    }

    /** The words around the letters may hold anything, since no answer depends on them. */
    private static int[] room(LetterPlanes spare, int length) {
        boolean fits = spare != null && spare.bits.length >= length;
        return fits ? spare.bits : new int[length + Math.min(length / 8, SLACK)];
    }

    /** Where a record's letters lie in the planes of its batch. */
    static int position(SequenceBatch batch, int record) {
        return FIRST + batch.start(record) - batch.start(0);
    }

    /** Where the letter at a position lies among its batch's letters. */
    static int letter(SequenceBatch batch, int position) {
        return position - FIRST + batch.start(0);
    }

    /** Fills planes 0 and 1, and returns the bits that the other planes would need. */
    private long packBases(byte[] letters, int start, int firstWord, int words) {
        ByteBuffer buffer = ByteBuffer.wrap(letters).order(ByteOrder.LITTLE_ENDIAN);
        long others = 0;
        for (int word = 0; word < words; word++) {
            int at = start + 32 * word;
            long a = buffer.getLong(at);
            long b = buffer.getLong(at + 8);
            long c = buffer.getLong(at + 16);
            long d = buffer.getLong(at + 24);
            bits[firstWord + word] = collect(a, b, c, d, 1);
            bits[wordsPerPlane + firstWord + word] = collect(a, b, c, d, 2);
            others |= beyondBases(a) | beyondBases(b) | beyondBases(c) | beyondBases(d);
        }
        return others;
    }

    private void packOthers(byte[] letters, int start, int firstWord, int words) {
        ByteBuffer buffer = ByteBuffer.wrap(letters).order(ByteOrder.LITTLE_ENDIAN);
        for (int word = 0; word < words; word++) {
            int at = start + 32 * word;
            long a = beyondBases(buffer.getLong(at));
            long b = beyondBases(buffer.getLong(at + 8));
            long c = beyondBases(buffer.getLong(at + 16));
            long d = beyondBases(buffer.getLong(at + 24));
            for (int plane = 2; plane < count; plane++) {
                bits[plane * wordsPerPlane + firstWord + word] = collect(a, b, c, d, BIT_OF_PLANE[plane]);
            }
        }
    }

    /** Outside bits 1 and 2, where each of eight letters differs from the base that shares those two bits with it. */
    private static long beyondBases(long letters) {
        long likeT = letters >>> 2 & ~(letters >>> 1) & ONES;
        return letters ^ 'A' * ONES ^ likeT * 0x11;
    }

    private static int collect(long a, long b, long c, long d, int bit) {
        return collect(a, bit) | collect(b, bit) << 8 | collect(c, bit) << 16 | collect(d, bit) << 24;
    }

    private static int collect(long letters, int bit) {
        return (int) (((letters >>> bit & ONES) * COLLECT) >>> 56);
    }

    /**
     * Copies some stretches into planes of their own, followed by the mirror image of them all.
     *
     * @param starts where the stretches lie here; on return, where they lie in the copy
     */
    LetterPlanes mirroredCopy(int[] starts, int[] lengths) {
        int half = SPARE_WORDS;
        for (int length : lengths) {
            half += (length + 31) / 32;
        }
        LetterPlanes copy = new LetterPlanes(new int[count * 2 * half], 2 * half, count);
        int next = SPARE_WORDS / 2;
        for (int i = 0; i < starts.length; i++) {
            int words = (lengths[i] + 31) / 32;
            for (int plane = 0; plane < count; plane++) {
                int from = plane * wordsPerPlane + starts[i] / 32;
                for (int word = 0; word < words; word++) {
                    long both = ((long) bits[from + word + 1] << 32) | (bits[from + word] & 0xFFFFFFFFL);
                    int letters = (int) (both >>> starts[i] % 32);
                    copy.bits[plane * 2 * half + next + word] = letters;
                    copy.bits[(plane + 1) * 2 * half - 1 - next - word] = Integer.reverse(letters);
                }
            }
            starts[i] = 32 * next;
            next += words;
        }
        return copy;
    }

    /** In a mirrored copy, where the letters that end at a position start when they are read backwards. */
    int mirror(int end) {
        return 32 * wordsPerPlane - end;
    }
}
