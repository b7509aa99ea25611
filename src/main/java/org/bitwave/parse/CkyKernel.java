package org.bitwave.parse;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.GroupKernel;

/**
 * Bit-sliced CKY recognition (Fujita, Nakano and Ito). A cell holds one bit for each record of an item: whether a
 * symbol yields that stretch of the record. A row is the cells of one symbol and one length, by start, so a rule and a
 * split join two whole rows: in vector registers on a CPU, and by neighbouring work-items on a GPU.
 */
final class CkyKernel extends GroupKernel {
    private final int symbols;
    private final int terminals;
    private final int[] letterStarts;
    private final int[] letterRules;
    private final int[] pairStarts;
    private final int[] pairRules;
    private final int[] shortest;
    private final int[] longest;
    private final int n;
    private final int words;
    private final int[] itemLengths;
    private final int[] firstCells;
    private final long[] letters;
    private final long[] accepted;
    private final long[] table;
    private final int fromLength;
    private final int toLength;

    /** Fills in the lengths between the bounds, both included. The table must already hold the shorter ones. */
    CkyKernel(Grid grid, NormalForm grammar, SlicedRecords records, long[] table, int fromLength, int toLength) {
        super(grid);
        this.symbols = grammar.symbols;
        this.terminals = grammar.terminals;
        this.letterStarts = grammar.letterStarts;
        this.letterRules = grammar.letterRules;
        this.pairStarts = grammar.pairStarts;
        this.pairRules = grammar.pairRules;
        this.shortest = grammar.shortest;
        this.longest = grammar.longest;
        this.n = records.n;
        this.words = records.words;
        this.itemLengths = records.itemLengths;
        this.firstCells = records.firstCells;
        this.letters = records.letters;
        this.accepted = records.accepted;
        this.table = table;
        this.fromLength = fromLength;
        this.toLength = toLength;
    }

    @Override
    protected void compute(int item, int slot, int member) {
        int last = min(toLength, itemLengths[item]);
        for (int length = fromLength; length <= last; length++) {
            int size = (itemLengths[item] - length + 1) * words;
            for (int symbol = 0; symbol < symbols; symbol++) {
                if (length >= shortest[symbol] && length <= longest[symbol]) {
                    fillRow(item, slot, member, symbol, length, size);
                }
            }
            if (length >= shortest[0]) {
                keepPrefix(item, slot, member, length);
            }
            globalBarrier();
        }
    }

    /** A record is accepted if the start symbol yields the prefix of that record's own length. */
    private void keepPrefix(int item, int slot, int member, int length) {
        for (int word = member; word < words; word += members) {
            accepted[(item * n + length - 1) * words + word] = table[row(slot, 0, length) + word];
        }
    }

    private void fillRow(int item, int slot, int member, int symbol, int length, int size) {
        int to = row(slot, symbol, length);
        clear(member, to, size);
        if (length == 1) {
            for (int rule = letterStarts[symbol]; rule < letterStarts[symbol + 1]; rule++) {
                addLetter(member, to, (item * (terminals + 1) + letterRules[rule]) * n * words, size);
            }
        }
        for (int rule = pairStarts[symbol]; rule < pairStarts[symbol + 1]; rule += 2) {
            int first = pairRules[rule];
            int second = pairRules[rule + 1];
            int firstSplit = max(shortest[first], length - longest[second]);
            int lastSplit = min(longest[first], length - shortest[second]);
            for (int split = firstSplit; split <= lastSplit; split++) {
                join(member, to, row(slot, first, split), row(slot, second, length - split) + split * words, size);
            }
        }
    }

    /** Where a row starts. A symbol's rows begin at its shortest length, and each has one cell less than the last. */
    private int row(int slot, int symbol, int length) {
        int before = length - shortest[symbol];
        int cell = firstCells[symbol] + before * (n + 1 - shortest[symbol]) - before * (before - 1) / 2;
        return (slot * firstCells[symbols] + cell) * words;
    }

    private void clear(int member, int to, int size) {
        // Compilers vectorise only a loop whose step they know.
        if (members == 1) {
            for (int i = 0; i < size; i++) {
                table[to + i] = 0L;
            }
            return;
        }
        for (int i = member; i < size; i += members) {
            table[to + i] = 0L;
        }
    }

    private void addLetter(int member, int to, int from, int size) {
        for (int i = member; i < size; i += members) {
            table[to + i] = table[to + i] | letters[from + i];
        }
    }

    private void join(int member, int to, int left, int right, int size) {
        if (members == 1) {
            for (int i = 0; i < size; i++) {
                table[to + i] = table[to + i] | (table[left + i] & table[right + i]);
            }
            return;
        }
        for (int i = member; i < size; i += members) {
            table[to + i] = table[to + i] | (table[left + i] & table[right + i]);
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return Recogniser.sample(engine);
    }
}
