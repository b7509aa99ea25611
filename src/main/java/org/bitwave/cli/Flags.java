package org.bitwave.cli;

import com.beust.jcommander.IParameterizedParser;
import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterException;
import com.beust.jcommander.Parameterized;
import com.beust.jcommander.WrappedParameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bitwave.job.Option;
import org.bitwave.job.Words;
import org.bitwave.sequence.OptionException;

/** Sorts a call's arguments by option, through JCommander. The values are checked later, as a job file's are. */
final class Flags {
    private final String command;
    private final List<Option> options;
    private final Map<Option, List<String>> values = new LinkedHashMap<>();

    private Flags(String command, List<Option> options) {
        this.command = command;
        this.options = options;
    }

    /**
     * The values of each option that the arguments after a command give. Where one that takes a single value is
     * repeated, the last holds, unless that would leave an input unread.
     *
     * @throws OptionException for an unknown flag, a missing value or a stray word
     */
    static Map<Option, List<String>> parse(String command, List<Option> options, List<String> arguments) {
        Flags flags = new Flags(command, options);
        if (!arguments.isEmpty()) {
            flags.new Parser().parse(flags.separated(arguments));
        }
        return flags.values;
    }

    /**
     * Makes each flag and its value two arguments: {@code --top=3} and {@code -k2} are cut, and a flag that has no
     * value gets "true", so that {@code --cigar=false} can override a job file.
     */
    private String[] separated(List<String> arguments) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            String word = arguments.get(i);
            if (word.equals("--")) {
                for (String value : arguments.subList(i + 1, arguments.size())) {
                    words.addAll(List.of(positional(value).longFlag(), value));
                }
                break;
            }
            int equals = word.indexOf('=');
            String flag = equals < 0 ? word : word.substring(0, equals);
            Option option = optionOf(flag, options);
            if (option != null && equals >= 0) {
                words.addAll(List.of(flag, value(option, flag, word.substring(equals + 1))));
            } else if (option != null && option.kind() == Option.Kind.FLAG) {
                words.addAll(List.of(flag, "true"));
            } else if (option != null) {
                words.addAll(List.of(flag, value(option, flag, ++i < arguments.size() ? arguments.get(i) : "--")));
            } else if (word.length() > 2 && Character.isDigit(word.charAt(2))
                    && optionOf(word.substring(0, 2), options) != null) {
                words.addAll(List.of(word.substring(0, 2), word.substring(2)));
            } else if (word.startsWith("-") && word.length() > 1) {
                throw unknown(flag);
            } else {
                words.addAll(List.of(positional(word).longFlag(), word));
            }
        }
        return words.toArray(new String[0]);
    }

    private String value(Option option, String flag, String text) {
        if (text.equals("--") || optionOf(text, options) != null) {
            throw new OptionException(flag + " needs a value, as in " + flag + " " + option.valueName());
        }
        return text;
    }

    /** The option that has this flag, or null. */
    static Option optionOf(String flag, List<Option> options) {
        for (Option option : options) {
            if (flag.equals(option.longFlag()) || flag.equals(option.shortFlag())) {
                return option;
            }
        }
        return null;
    }

    private OptionException unknown(String flag) {
        List<String> known = new ArrayList<>();
        for (Option option : options) {
            known.add(option.longFlag());
        }
        return new OptionException(command + " has no option " + Words.quote(flag)
                + Words.suggestion(flag, known, "; see 'bitwave " + command + " --help'"));
    }

    private void add(Option option, String value) {
        List<String> all = values.get(option);
        if (all != null && !option.isRepeatable() && option.kind() == Option.Kind.INPUT) {
            throw new OptionException(option.longFlag() + " takes one file, but got " + Words.quote(all.get(0))
                    + " and " + Words.quote(value) + "; join them with cat, or run twice");
        }
        if (all == null || !option.isRepeatable()) {
            all = new ArrayList<>();
            values.put(option, all);
        }
        all.add(value);
    }

    private Option positional(String value) {
        for (Option option : options) {
            if (option.isPositional()) {
                return option;
            }
        }
        throw new OptionException(Words.quote(value) + " follows no option; put one before it, and quote a value"
                + " that has spaces. See 'bitwave " + command + " --help'");
    }

    /** Apart from the rest, so that a call with no flags does not load JCommander. */
    private final class Parser implements IParameterizedParser {
        void parse(String[] words) {
            JCommander commander = new JCommander();
            commander.setParameterizedParser(this);
            commander.setExpandAtSign(false);
            commander.setAllowParameterOverwriting(true);
            commander.addObject(this);
            try {
                commander.parseWithoutValidation(words);
            } catch (ParameterException e) {
                throw new OptionException(e.getMessage());
            }
        }

        @Override
        public List<Parameterized> parseArg(Object ignored) {
            List<Parameterized> slots = new ArrayList<>();
            for (Option option : options) {
                slots.add(option.shortFlag() == null ? new Slot(option, option.longFlag())
                        : new Slot(option, option.longFlag(), option.shortFlag()));
            }
            return slots;
        }
    }

    /** Where JCommander puts an option's values. */
    private final class Slot extends Parameterized {
        private final Option option;

        Slot(Option option, String... names) {
            super(new WrappedParameter(new FlagDeclaration(names)), null, null, null);
            this.option = option;
        }

        @Override
        public void set(Object owner, Object value) {
            add(option, (String) value);
        }

        @Override
        public Object get(Object owner) {
            return null;
        }

        /** Not String: JCommander would read the annotations on its fields, which is slow the first time. */
        @Override
        public Class<?> getType() {
            return CharSequence.class;
        }

        @Override
        public String getName() {
            return option.longFlag();
        }
    }
}
