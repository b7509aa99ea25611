package org.bitwave.io.write;

/** A map from 64-bit fingerprints to numbers, in flat arrays, since it may hold millions of names. */
final class Fingerprints {
    /** No fingerprint is this, and no value may be. */
    static final long ABSENT = 0;

    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private long[] keys = new long[64];
    private long[] values = new long[64];
    private int count;

    /** The fingerprint of some bytes. Each seed gives an unrelated function. */
    static long of(long seed, byte[] bytes, int start, int length) {
        long hash = mix(mix(seed) + length);
        for (int i = start; i < start + length; i++) {
            hash = mix(hash + bytes[i]);
        }
        return hash == ABSENT ? 1 : hash;
    }

    private static long mix(long value) {
        long product = (value + 1) * MULTIPLIER;
        return product ^ (product >>> 32);
    }

    long get(long key) {
        return values[slot(key)];
    }

    void put(long key, long value) {
        int slot = slot(key);
        count += keys[slot] == ABSENT ? 1 : 0;
        keys[slot] = key;
        values[slot] = value;
        if (count > keys.length / 4 * 3) {
            grow();
        }
    }

    private int slot(long key) {
        int slot = (int) key & (keys.length - 1);
        while (keys[slot] != ABSENT && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        long[] oldValues = values;
        keys = new long[2 * oldKeys.length];
        values = new long[keys.length];
        count = 0;
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldKeys[i] != ABSENT) {
                put(oldKeys[i], oldValues[i]);
            }
        }
    }
}
