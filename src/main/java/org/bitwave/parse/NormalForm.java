package org.bitwave.parse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bitwave.parse.ChomskyConversion.Choices;
import org.bitwave.parse.ChomskyConversion.Pair;

/** A grammar in Chomsky normal form, in flat arrays for the kernel. Symbol 0 is the start. */
final class NormalForm {
    /** More letters than a record that can be parsed has. Twice this is still an int. */
    static final int UNBOUNDED = 1 << 29;

    final int symbols;
    final boolean acceptsEmpty;
    /** The number of letters that some rule yields. */
    final int terminals;
    /** Each byte's number among the terminals; {@link #terminals} for a byte that no rule yields. */
    final int[] terminalOf = new int[256];
    /** Symbol A yields the terminals from {@code letterRules[letterStarts[A]]} to the next symbol's start. */
    final int[] letterStarts;
    final int[] letterRules;
    /** B and C of each rule A -> B C, side by side, and laid out by symbol in the same way. */
    final int[] pairStarts;
    final int[] pairRules;
    /** Bounds on the length of what each symbol yields. They cross for one that yields nothing. */
    final int[] shortest;
    final int[] longest;

    NormalForm(List<Choices> rules, boolean acceptsEmpty) {
        this.symbols = rules.size();
        this.acceptsEmpty = acceptsEmpty;
        BitSet letters = new BitSet();
        letterStarts = new int[symbols + 1];
        pairStarts = new int[symbols + 1];
        for (int symbol = 0; symbol < symbols; symbol++) {
            letters.or(rules.get(symbol).letters);
            letterStarts[symbol + 1] = letterStarts[symbol] + rules.get(symbol).letters.cardinality();
            pairStarts[symbol + 1] = pairStarts[symbol] + 2 * rules.get(symbol).pairs.size();
        }
        terminals = letters.cardinality();
        for (int letter = 0; letter < terminalOf.length; letter++) {
            terminalOf[letter] = letters.get(letter) ? letters.get(0, letter).cardinality() : terminals;
        }
        // A kernel cannot take an empty array.
        letterRules = new int[letterStarts[symbols] + 1];
        pairRules = new int[pairStarts[symbols] + 1];
        int nextLetter = 0;
        int nextPair = 0;
        for (Choices choices : rules) {
            for (int letter : choices.letters.stream().toArray()) {
                letterRules[nextLetter++] = terminalOf[letter];
            }
            for (Pair pair : choices.pairs) {
                pairRules[nextPair++] = pair.first();
                pairRules[nextPair++] = pair.second();
            }
        }
        shortest = lowerBounds(true);
        longest = lowerBounds(false);
    }

    /**
     * Starts every symbol unbounded and lowers it to the least, or the greatest, length that its rules allow. The
     * greatest stays unbounded for a symbol that reaches a cycle.
     */
    private int[] lowerBounds(boolean least) {
        int[] bounds = new int[symbols];
        Arrays.fill(bounds, UNBOUNDED);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int symbol = symbols - 1; symbol >= 0; symbol--) {
                int bound = letterStarts[symbol] < letterStarts[symbol + 1] ? 1 : least ? UNBOUNDED : 0;
                for (int rule = pairStarts[symbol]; rule < pairStarts[symbol + 1]; rule += 2) {
                    int sum = bounds[pairRules[rule]] + bounds[pairRules[rule + 1]];
                    bound = least ? Math.min(bound, sum) : Math.max(bound, sum);
                }
                if (bound < bounds[symbol]) {
                    bounds[symbol] = bound;
                    changed = true;
                }
            }
        }
        return bounds;
    }

    /** Whether the bounds leave it open that the symbol yields something of this length. */
    boolean mayYield(int symbol, int length) {
        return length >= shortest[symbol] && length <= longest[symbol];
    }

    /** The cells that a symbol has in the table for records of n letters: one for each stretch that it may yield. */
    long cells(int symbol, int n) {
        long lengths = Math.max(0, Math.min(n, longest[symbol]) - shortest[symbol] + 1);
        return lengths * (n + 1L - shortest[symbol]) - lengths * (lengths - 1) / 2;
    }

    /** The cells of all symbols. */
    long cells(int n) {
        long cells = 0;
        for (int symbol = 0; symbol < symbols; symbol++) {
            cells = Math.min(cells + cells(symbol, n), Long.MAX_VALUE / 64);
        }
        return cells;
    }

    /** The pairs of cells that are joined to fill in the stretches of one length, in records of n letters. */
    double steps(int length, int n) {
        double splits = symbols;
        for (int rule = 0; rule < pairStarts[symbols]; rule += 2) {
            int first = pairRules[rule];
            int second = pairRules[rule + 1];
            splits += Math.max(0, 1 + Math.min(longest[first], length - shortest[second])
                    - Math.max(shortest[first], length - longest[second]));
        }
        return splits * (n - length + 1);
    }

    /** About the steps of all lengths, by Simpson's rule. */
    double steps(int n) {
        return n * (steps(1, n) + 4 * steps((n + 1) / 2, n) + steps(n, n)) / 6;
    }
}
