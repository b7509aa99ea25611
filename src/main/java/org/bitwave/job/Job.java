package org.bitwave.job;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.OptionException;

/** A command and the values of its options, whether they came from flags, from a job file or from both. */
public final class Job {
    private final Command command;
    private final Map<Option, List<String>> given = new HashMap<>();
    private Path file;

    /** A job with nothing set yet. */
    public Job(Command command) {
        this.command = command;
    }

    /** What it does. */
    public Command command() {
        return command;
    }

    /**
     * Gives an option its values, in place of any that it had.
     *
     * @throws OptionException if the option cannot take one of them
     */
    public void set(Option option, List<String> values) {
        List<String> checked = new ArrayList<>();
        for (String value : values) {
            checked.add(option.checked(value, option.longFlag()));
        }
        given.put(option, checked);
    }

    /**
     * Checks the options against each other, without looking at any file.
     *
     * @throws OptionException if one is missing, or two do not go together
     */
    public void check() {
        for (Option option : command.options()) {
            if (option.isRequired() && !has(option)) {
                throw missing(option, command.name());
            }
        }
        command.check(this);
    }

    /** The error for an option that the job lacks. */
    OptionException missing(Option option, String whoNeedsIt) {
        return new OptionException(file != null
                ? file + ": " + whoNeedsIt + " needs the key \"" + option.key() + "\"; add it, or give "
                        + option.longFlag() + " after the file"
                : whoNeedsIt + " needs " + option.longFlag() + " " + option.valueName() + "; see 'bitwave "
                        + command.name() + " --help'");
    }

    /** Whether a flag is on. */
    public boolean flag(Option option) {
        return "true".equals(text(option));
    }

    /** Whether the user gave the option. */
    boolean has(Option option) {
        return !texts(option).isEmpty();
    }

    /** The values that the user gave. */
    List<String> texts(Option option) {
        return given.getOrDefault(option, List.of());
    }

    /** The option's value or its default; null if it has neither. */
    String text(Option option) {
        return has(option) ? texts(option).get(0) : option.defaultValue();
    }

    int integer(Option option) {
        return Integer.parseInt(text(option));
    }

    /** The constant that a choice names. */
    <E extends Enum<E>> E choice(Option option, E[] constants) {
        for (E constant : constants) {
            if (Option.word(constant).equals(text(option))) {
                return constant;
            }
        }
        throw new IllegalStateException(option.longFlag() + " has no constant for " + text(option));
    }

    /** The job file that it came from, or null. */
    Path file() {
        return file;
    }

    void cameFrom(Path jobFile) {
        file = jobFile;
    }

    /** The path that the user's text names. */
    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException(text + ": this cannot be a file's name here (" + e.getReason()
                    + "); rename the file, or run in a UTF-8 locale such as LC_ALL=C.UTF-8", e);
        }
    }
}
