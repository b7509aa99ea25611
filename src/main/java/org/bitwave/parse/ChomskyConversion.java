package org.bitwave.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bitwave.sequence.Alphabet;

/**
 * Brings a grammar into Chomsky normal form. Long rules are cut into pairs before empty rules are removed, so the
 * grammar grows at most quadratically.
 */
final class ChomskyConversion {
    /** The right side of a rule A -> B C. */
    record Pair(int first, int second) {}

    /** A nonterminal's rules. */
    static final class Choices {
        final BitSet letters = new BitSet();
        final Set<Pair> pairs = new LinkedHashSet<>();
        private final Set<Integer> units = new LinkedHashSet<>();
        private boolean yieldsEmpty;
    }

    private final Alphabet alphabet;
    private final List<Choices> symbols = new ArrayList<>();
    private final Map<Integer, Integer> symbolOfLetter = new HashMap<>();
    private final Map<Pair, Integer> symbolOfPair = new HashMap<>();

    private ChomskyConversion(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    /** The grammar in normal form, with its terminals normalised as records of the alphabet are. */
    static NormalForm convert(Grammar grammar, Alphabet alphabet) {
        ChomskyConversion conversion = new ChomskyConversion(alphabet);
        while (conversion.symbols.size() < grammar.names.size()) {
            conversion.newSymbol();
        }
        for (Grammar.Rule rule : grammar.rules) {
            conversion.addInPairs(conversion.symbols.get(rule.left()), rule.right());
        }
        conversion.replaceEmptyRules();
        return new NormalForm(conversion.reachedWithoutUnits(grammar.start),
                conversion.symbols.get(grammar.start).yieldsEmpty);
    }

    private int newSymbol() {
        symbols.add(new Choices());
        return symbols.size() - 1;
    }

    private void addInPairs(Choices left, List<Integer> right) {
        if (right.isEmpty()) {
            left.yieldsEmpty = true;
            return;
        }
        int tail = nonterminal(right.get(right.size() - 1));
        for (int i = right.size() - 2; i >= 0; i--) {
            tail = symbolOfPair.computeIfAbsent(new Pair(nonterminal(right.get(i)), tail), pair -> {
                int symbol = newSymbol();
                symbols.get(symbol).pairs.add(pair);
                return symbol;
            });
        }
        left.units.add(tail);
    }

    private int nonterminal(int symbol) {
        if (symbol >= 0) {
            return symbol;
        }
        return symbolOfLetter.computeIfAbsent(alphabet.normalise((byte) ~symbol) & 0xFF, letter -> {
            int made = newSymbol();
            symbols.get(made).letters.set(letter);
            return made;
        });
    }

    /** Where one half of a pair can be empty, the other half becomes a unit rule. */
    private void replaceEmptyRules() {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Choices choices : symbols) {
                for (Pair pair : choices.pairs) {
                    if (symbols.get(pair.first()).yieldsEmpty) {
                        choices.units.add(pair.second());
                    }
                    if (symbols.get(pair.second()).yieldsEmpty) {
                        choices.units.add(pair.first());
                    }
                }
                if (!choices.yieldsEmpty && choices.units.stream().anyMatch(unit -> symbols.get(unit).yieldsEmpty)) {
                    choices.yieldsEmpty = true;
                    changed = true;
                }
            }
        }
    }

    /** The symbols that the start reaches, renumbered from 0, each with the rules of all that its unit rules reach. */
    private List<Choices> reachedWithoutUnits(int start) {
        List<Integer> order = new ArrayList<>(List.of(start));
        Map<Integer, Integer> numbers = new HashMap<>(Map.of(start, 0));
        List<Choices> result = new ArrayList<>();
        while (result.size() < order.size()) {
            Choices merged = new Choices();
            for (int unit : unitClosure(order.get(result.size()))) {
                merged.letters.or(symbols.get(unit).letters);
                for (Pair pair : symbols.get(unit).pairs) {
                    for (int half : new int[] {pair.first(), pair.second()}) {
                        if (numbers.putIfAbsent(half, order.size()) == null) {
                            order.add(half);
                        }
                    }
                    merged.pairs.add(new Pair(numbers.get(pair.first()), numbers.get(pair.second())));
                }
            }
            result.add(merged);
        }
        return result;
    }

    private Set<Integer> unitClosure(int symbol) {
        Set<Integer> reached = new LinkedHashSet<>();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(symbol));
        while (!waiting.isEmpty()) {
            int next = waiting.remove();
            if (reached.add(next)) {
                waiting.addAll(symbols.get(next).units);
            }
        }
        return reached;
    }
}
