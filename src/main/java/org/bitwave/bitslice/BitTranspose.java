package org.bitwave.bitslice;

/** Turns 64 numbers into 64 bit planes, and back. */
public final class BitTranspose {
    private BitTranspose() {}

    /** Swaps bit j of word i with bit i of word j, in the 64 words from {@code offset}. */
    public static void transpose(long[] words, int offset) {
        // Six rounds, each swapping the off-diagonal quarters of ever smaller square blocks.
        long low = 0xFFFFFFFFL;
        for (int half = 32; half > 0; half >>= 1, low ^= low << half) {
            for (int block = offset; block < offset + 64; block += 2 * half) {
                for (int i = block; i < block + half; i++) {
                    long differing = ((words[i] >>> half) ^ words[i + half]) & low;
                    words[i] ^= differing << half;
                    words[i + half] ^= differing;
                }
            }
        }
    }
}
