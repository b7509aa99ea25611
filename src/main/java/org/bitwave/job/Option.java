package org.bitwave.job;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bitwave.sequence.Choices;
import org.bitwave.sequence.OptionException;

/** The one declaration of an option. Commands build theirs with the factories and the chained methods. */
public final class Option {
    /** What an option's value is. */
    public enum Kind {
        /** True when given. */
        FLAG,
        /** A whole number within bounds. */
        INTEGER,
        /** One of some words. */
        CHOICE,
        /** One of some words, or a whole number from 0. */
        CHOICE_OR_NUMBER,
        /** Any text. */
        TEXT,
        /** A file that is read, or {@code -} for standard input. */
        INPUT,
        /** A file that is written, or {@code -} for standard output. */
        OUTPUT
    }

    private final String name;
    private final Kind kind;
    private final String help;
    private String placeholder;
    private String shortFlag;
    private String defaultValue;
    private List<String> words = List.of();
    private int least = Integer.MIN_VALUE;
    private int most = Integer.MAX_VALUE;
    private boolean required;
    private boolean repeatable;
    private boolean positional;

    private Option(String name, Kind kind, String placeholder, String help) {
        this.name = name;
        this.kind = kind;
        this.placeholder = placeholder;
        this.help = help;
    }

    /** An option with no value. Here and below, the name is the long flag without its first two dashes. */
    public static Option flag(String name, String help) {
        return new Option(name, Kind.FLAG, "", help);
    }

    static Option integer(String name, int least, int most, String help) {
        Option option = new Option(name, Kind.INTEGER, "N", help);
        option.least = least;
        option.most = most;
        return option;
    }

    static Option choice(String name, List<String> words, String help) {
        return new Option(name, Kind.CHOICE, "WORD", help).words(words);
    }

    /** A choice among constants, each spelt in lower case with dashes. */
    static Option choice(String name, Enum<?>[] constants, String help) {
        List<String> words = new ArrayList<>();
        for (Enum<?> constant : constants) {
            words.add(word(constant));
        }
        return choice(name, words, help);
    }

    static Option choiceOrNumber(String name, List<String> words, int most, String help) {
        Option option = new Option(name, Kind.CHOICE_OR_NUMBER, "WORD|N", help).words(words);
        option.least = 0;
        option.most = most;
        return option;
    }

    static Option text(String name, String placeholder, String help) {
        return new Option(name, Kind.TEXT, placeholder, help);
    }

    static Option input(String name, String help) {
        return new Option(name, Kind.INPUT, "FILE", help);
    }

    static Option output(String name, String help) {
        return new Option(name, Kind.OUTPUT, "FILE", help);
    }

    static String word(Enum<?> constant) {
        return Choices.word(constant);
    }

    /** Gives it a short flag too. */
    public Option letter(char letter) {
        shortFlag = "-" + letter;
        return this;
    }

    Option placeholder(String text) {
        placeholder = text;
        return this;
    }

    /** Sets the words of a choice, or the names that an input takes in place of a file. */
    Option words(List<String> all) {
        words = all;
        return this;
    }

    /** Sets the value that holds when none is given. Leave it unset where the default depends on something else. */
    Option byDefault(String value) {
        defaultValue = value;
        return this;
    }

    Option required() {
        required = true;
        return this;
    }

    /** Lets it be given several times, and as a list in a job file. */
    Option repeatable() {
        repeatable = true;
        return this;
    }

    /** Lets its value be given with no flag before it. A command has one such option at most. */
    Option positional() {
        positional = true;
        return this;
    }

    /** Its long flag, such as {@code --min-score}. */
    public String longFlag() {
        return "--" + name;
    }

    /** Its short flag, or null. */
    public String shortFlag() {
        return shortFlag;
    }

    /** Its key in a job file, such as {@code minScore}. */
    public String key() {
        StringBuilder key = new StringBuilder(name);
        for (int dash = key.indexOf("-"); dash >= 0; dash = key.indexOf("-")) {
            key.deleteCharAt(dash).setCharAt(dash, Character.toUpperCase(key.charAt(dash)));
        }
        return key.toString();
    }

    /** What its value is. */
    public Kind kind() {
        return kind;
    }

    /** What it does, in whole sentences, without its words or its default value. */
    public String help() {
        return help;
    }

    /** What stands for its value in the help. */
    public String valueName() {
        return placeholder;
    }

    /** The words that it takes. */
    public List<String> allowedWords() {
        return words;
    }

    /** The value that holds when none is given, or null. */
    public String defaultValue() {
        return defaultValue;
    }

    /** Whether a job must give it. */
    public boolean isRequired() {
        return required;
    }

    /** Whether it takes several values. */
    public boolean isRepeatable() {
        return repeatable;
    }

    /** Whether its value may stand with no flag before it. */
    public boolean isPositional() {
        return positional;
    }

    int least() {
        return least;
    }

    int most() {
        return most;
    }

    /** Whether this value of the option is a path, and not a standard stream or a built-in name. */
    boolean namesFile(String value) {
        return (kind == Kind.INPUT || kind == Kind.OUTPUT) && !value.equals("-") && !words.contains(value);
    }

    /**
     * The value in its standard spelling.
     *
     * @param label how the user named the option
     * @throws OptionException if the option cannot take it
     */
    String checked(String value, String label) {
        for (String word : words) {
            if (word.equalsIgnoreCase(value)) {
                return word;
            }
        }
        return switch (kind) {
            case FLAG -> {
                if (!value.equals("true") && !value.equals("false")) {
                    throw new OptionException(label + " takes no value but true or false, not " + Words.quote(value));
                }
                yield value;
            }
            case INTEGER -> checkedNumber(value, label);
            case CHOICE, CHOICE_OR_NUMBER -> {
                if (kind == Kind.CHOICE_OR_NUMBER && isWholeNumber(value)) {
                    yield checkedNumber(value, label);
                }
                throw new OptionException(label + " must be " + Words.either(words)
                        + (kind == Kind.CHOICE ? "" : ", or a number") + ", not " + Words.quote(value)
                        + Words.suggestion(value, words, ""));
            }
            case TEXT, INPUT, OUTPUT -> {
                if (value.isEmpty() || value.indexOf(0) >= 0) {
                    throw new OptionException(label + (value.isEmpty() ? " is empty" : " holds a NUL character")
                            + "; give it a value, or leave it out");
                }
                yield value;
            }
        };
    }

    private String checkedNumber(String value, String label) {
        if (!isWholeNumber(value)) {
            throw new OptionException(label + " must be a whole number, not " + Words.quote(value));
        }
        long number = value.length() < 18 ? Long.parseLong(value)
                : new BigInteger(value).max(BigInteger.valueOf(Long.MIN_VALUE))
                        .min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
        if (number < least || number > most) {
            throw new OptionException(label + " must be "
                    + (most == Integer.MAX_VALUE && number < least ? "at least " + least
                            : "from " + least + " to " + most) + ", not " + Words.shortened(value));
        }
        return Long.toString(number);
    }

    static boolean isWholeNumber(String text) {
        int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        for (int i = first; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return text.length() > first;
    }
}
