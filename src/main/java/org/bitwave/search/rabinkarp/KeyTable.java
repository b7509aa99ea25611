package org.bitwave.search.rabinkarp;

import java.util.Arrays;
import org.bitwave.search.core.Patterns;

/**
 * The patterns by the hashes of their keys. A pattern's key is the end of its longest stretch without an ambiguity
 * code, cut to a power of two so that patterns of any lengths need few hashes at each position. It may be empty.
 */
final class KeyTable {
    static final int PRIME = 65_521;
    /** The radix is a primitive root, so its powers repeat only after this many. */
    static final int ORDER = PRIME - 1;
    /** The radix to the powers 0 to {@link #ORDER}. */
    static final int[] POWERS = new int[ORDER + 1];

    private static final int RADIX = 258;
    private static final int LONGEST_KEY = 32;

    static {
        POWERS[0] = 1;
        for (int exponent = 1; exponent <= ORDER; exponent++) {
            POWERS[exponent] = POWERS[exponent - 1] * RADIX % PRIME;
        }
    }

    /** The lengths of the keys, ascending. */
    final int[] lengths;
    /** The keys with hash h are numbers {@code buckets[h]} up to {@code buckets[h + 1]}. */
    final int[] buckets = new int[PRIME + 1];
    /** For each key: its pattern, its length, and the pattern's letters after it. */
    final int[] keys;

    KeyTable(Patterns patterns) {
        int[] hashes = new int[patterns.count()];
        int[] keyEnds = new int[patterns.count()];
        int[] keyLengths = new int[patterns.count()];
        for (int pattern = 0; pattern < patterns.count(); pattern++) {
            int stretch = 0;
            for (int i = 0; i < patterns.length(pattern); i++) {
                stretch = patterns.isPlain(patterns.letter(pattern, i)) ? stretch + 1 : 0;
                int length = Integer.highestOneBit(Math.min(stretch, LONGEST_KEY));
                if (length > keyLengths[pattern]) {
                    keyLengths[pattern] = length;
                    keyEnds[pattern] = i + 1;
                }
            }
            for (int i = keyEnds[pattern] - keyLengths[pattern]; i < keyEnds[pattern]; i++) {
                hashes[pattern] = (hashes[pattern] * RADIX + (patterns.letter(pattern, i) & 0xFF)) % PRIME;
            }
            buckets[hashes[pattern]]++;
        }
        for (int hash = 1; hash <= PRIME; hash++) {
            buckets[hash] += buckets[hash - 1];
        }
        keys = new int[3 * patterns.count()];
        for (int pattern = 0; pattern < patterns.count(); pattern++) {
            int key = --buckets[hashes[pattern]];
            keys[3 * key] = pattern;
            keys[3 * key + 1] = keyLengths[pattern];
            keys[3 * key + 2] = patterns.length(pattern) - keyEnds[pattern];
        }
        lengths = Arrays.stream(keyLengths).distinct().sorted().toArray();
    }
}
