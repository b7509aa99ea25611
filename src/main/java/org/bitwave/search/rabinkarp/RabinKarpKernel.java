package org.bitwave.search.rabinkarp;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.SearchItemKernel;

/**
 * Rabin-Karp for many patterns, with every window's hash taken from one prefix sum (Nunes, 2018).
 *
 * <p>With radix d, letter i of the text gets the term T[i] * d^-i, and S is the prefix sum of the terms. The Horner
 * hash of the letters from a up to b is then (S[b] - S[a]) * d^(b - 1), for any length. All of it is modulo a prime.
 * Pass 0 sums within blocks, pass 1 across them, and pass 2 looks the hashes up and compares the letters.
 */
final class RabinKarpKernel extends SearchItemKernel {
    static final int PASSES = 3;

    private final int[] powers;
    private final int[] keyLengths;
    private final int keyLengthCount;
    private final int[] buckets;
    private final int[] keys;
    /** The letter that is number 0 in the sums. */
    private final int origin;
    private final int blockBits;
    /** S within each block, for the positions 0 to {@code lastEnd - origin}. */
    private final int[] sums;
    /** Each block's total after pass 0, and the total of the blocks before it after pass 1. */
    private final int[] totals;

    RabinKarpKernel(Grid grid, Launch launch, KeyTable table, int origin, int blockBits, int[] sums) {
        super(grid, launch);
        this.powers = KeyTable.POWERS;
        this.keyLengths = table.lengths;
        this.keyLengthCount = keyLengths.length;
        this.buckets = table.buckets;
        this.keys = table.keys;
        this.origin = origin;
        this.blockBits = blockBits;
        this.sums = sums;
        this.totals = new int[grid.items()];
    }

    @Override
    protected void compute(int item, int slot) {
        int from = item << blockBits;
        int to = min(lastEnd - origin + 1, from + (1 << blockBits));
        if (getPassId() == 0) {
            totals[item] = sumBlock(from, to);
        } else if (getPassId() == 2) {
            for (int at = from; at < to; at++) {
                lookUp(at);
            }
        } else if (item == 0) {
            int before = 0;
            for (int block = 0; block < items; block++) {
                int total = totals[block];
                totals[block] = before;
                before = (before + total) % KeyTable.PRIME;
            }
        }
    }

    /** The sums of a block fit an int without being reduced. The term after the last sum is padding, and unused. */
    private int sumBlock(int from, int to) {
        int sum = 0;
        for (int at = from; at < to; at++) {
            sums[at] = sum;
            int inverse = powers[KeyTable.ORDER - at % KeyTable.ORDER];
            sum += (text[origin + at] & 0xFF) * inverse % KeyTable.PRIME;
        }
        return sum;
    }

    private int prefix(int at) {
        return (totals[at >> blockBits] + sums[at]) % KeyTable.PRIME;
    }

    /** Tries the patterns whose key could end at a position. */
    private void lookUp(int at) {
        long power = powers[(at + KeyTable.ORDER - 1) % KeyTable.ORDER];
        int upTo = prefix(at) + KeyTable.PRIME;
        for (int kind = 0; kind < keyLengthCount && keyLengths[kind] <= at; kind++) {
            int hash = (int) ((upTo - prefix(at - keyLengths[kind])) * power % KeyTable.PRIME);
            for (int key = buckets[hash]; key < buckets[hash + 1]; key++) {
                if (keys[3 * key + 1] == keyLengths[kind]) {
                    compare(keys[3 * key], origin + at + keys[3 * key + 2]);
                }
            }
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return RabinKarpFinder.check(engine);
    }
}
