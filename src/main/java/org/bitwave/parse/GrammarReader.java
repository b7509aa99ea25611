package org.bitwave.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitwave.parse.Grammar.Rule;
import org.bitwave.sequence.InputException;

/** Reads a grammar in NLTK's text form. */
final class GrammarReader {
    private static final String NAME = "[\\w/](?:[\\w/^<>]|-(?!>))*+";
    private static final Pattern HEAD = pattern("\\s*(" + NAME + ")\\s*(?:->|→)");
    private static final Pattern START = pattern("\\s*%\\s*start\\s+(" + NAME + ")\\s*(?:#.*)?");
    private static final Pattern NOTHING = pattern("\\s*(?:#.*)?");
    private static final Pattern MORE_CHOICES = pattern("\\s*\\|");
    private static final Pattern CONTINUED = pattern("\\s*\\\\\\s*");
    private static final Pattern SYMBOL = pattern("\\s*(?:(?<name>" + NAME + ")|(?<quoted>'[^']*'|\"[^\"]*\")|\\|)");

    private final String file;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final List<Rule> rules = new ArrayList<>();
    private int line;

    GrammarReader(String file) {
        this.file = file;
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS);
    }

    Grammar read(List<String> lines) {
        String start = null;
        int startLine = 0;
        boolean continued = false;
        for (String text : lines) {
            line++;
            Matcher directive = START.matcher(text);
            Matcher head = HEAD.matcher(text);
            if (continued || (!rules.isEmpty() && MORE_CHOICES.matcher(text).lookingAt())) {
                continued = readChoices(text);
            } else if (directive.matches()) {
                start = directive.group(1);
                startLine = line;
            } else if (head.lookingAt()) {
                rules.add(new Rule(number(head.group(1)), new ArrayList<>(), line));
                continued = readChoices(text.substring(head.end()));
            } else if (!NOTHING.matcher(text).matches()) {
                throw InputException.at(file, line, "this is no rule; write it as S -> 'a' S 'u' | 'c', or start a "
                        + "comment with #");
            }
        }
        if (rules.isEmpty()) {
            throw new InputException(file + " has no rules; write them as S -> 'a' S 'u' | 'c'");
        }
        int first = start == null ? rules.get(0).left() : number(start);
        if (rules.stream().noneMatch(rule -> rule.left() == first)) {
            throw InputException.at(file, startLine, "the start symbol " + start + " has no rule; check its spelling");
        }
        return new Grammar(file, List.copyOf(numbers.keySet()), rules, first);
    }

    /** Adds symbols to the last rule, starts another at each bar, and tells whether the line ends in a backslash. */
    private boolean readChoices(String text) {
        Matcher symbol = SYMBOL.matcher(text);
        int at = 0;
        while (symbol.region(at, text.length()).lookingAt()) {
            Rule rule = rules.get(rules.size() - 1);
            if (symbol.group("name") != null) {
                rule.right().add(number(symbol.group("name")));
            } else if (symbol.group("quoted") != null) {
                addTerminal(rule, symbol.group("quoted"));
            } else {
                rules.add(new Rule(rule.left(), new ArrayList<>(), line));
            }
            at = symbol.end();
        }
        String rest = text.substring(at);
        boolean continued = CONTINUED.matcher(rest).matches();
        if (!continued && !NOTHING.matcher(rest).matches()) {
            throw InputException.at(file, line, complaint(rest.strip()));
        }
        return continued;
    }

    private static String complaint(String rest) {
        int first = rest.codePointAt(0);
        if (rest.startsWith("->")) {
            return "a second -> in one rule; give each rule a line of its own";
        }
        return switch (first) {
            case '\'', '"' -> "a quote is not closed; write a terminal as 'a'";
            case '[' -> "probabilities and features in [ ] are not supported; remove them";
            default -> "'" + Character.toString(first) + "' cannot stand in a rule; put a terminal in straight quotes";
        };
    }

    private void addTerminal(Rule rule, String quoted) {
        String letter = quoted.substring(1, quoted.length() - 1);
        if (letter.codePointCount(0, letter.length()) > 1) {
            throw InputException.at(file, line, "the terminal " + quoted + " is more than one letter; quote each "
                    + "letter by itself, as in 'a' 'c'");
        }
        for (byte part : letter.getBytes(UTF_8)) {
            rule.right().add(~(part & 0xFF));
        }
    }

    private int number(String name) {
        numbers.putIfAbsent(name, numbers.size());
        return numbers.get(name);
    }
}
