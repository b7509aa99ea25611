package org.bitwave.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bitwave.sequence.Alphabet;

/** A context-free grammar as its author wrote it, with empty, unit and long rules. */
public final class Grammar {
    /** A symbol of the right side is a nonterminal's number, or the complement ({@code ~}) of a terminal's byte. */
    record Rule(int left, List<Integer> right, int line) {}

    final String file;
    final List<String> names;
    final List<Rule> rules;
    final int start;

    Grammar(String file, List<String> names, List<Rule> rules, int start) {
        this.file = file;
        this.names = names;
        this.rules = rules;
        this.start = start;
    }

    /**
     * Reads NLTK's text form, such as {@code S -> 'a' S 'u' | 'c'}.
     *
     * @param file the name to give in messages
     * @throws org.bitwave.sequence.InputException if a line is no rule
     */
    public static Grammar read(String file, List<String> lines) {
        return new GrammarReader(file).read(lines);
    }

    /** What is legal but probably not meant: symbols that no record of this alphabet can ever match. */
    public List<String> warnings(Alphabet alphabet) {
        BitSet known = new BitSet();
        for (Rule rule : rules) {
            known.set(rule.left());
        }
        List<String> warnings = new ArrayList<>();
        boolean toldOfAlphabet = alphabet == Alphabet.TEXT;
        for (Rule rule : rules) {
            String place = file + ", line " + rule.line() + ": ";
            for (int symbol : rule.right()) {
                if (symbol >= 0 && !known.get(symbol)) {
                    known.set(symbol);
                    warnings.add(place + names.get(symbol) + " has no rule, so it matches nothing; a terminal needs "
                            + "quotes");
                } else if (symbol < 0 && !toldOfAlphabet && !isSequenceLetter(alphabet.normalise((byte) ~symbol))) {
                    toldOfAlphabet = true;
                    warnings.add(place + "a terminal is no DNA or protein letter, so it matches nothing; for lines of "
                            + "text use --alphabet text");
                }
            }
        }
        return warnings;
    }

    private static boolean isSequenceLetter(byte letter) {
        return (letter >= 'A' && letter <= 'Z') || letter == '*';
    }
}
