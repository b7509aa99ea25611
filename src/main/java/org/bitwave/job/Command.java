package org.bitwave.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Something that a job can do. To add one, extend this class and name it in {@link Commands}. */
public abstract class Command {
    private final String name;
    private final String summary;
    private final List<Option> options;
    private final List<String> examples;

    /**
     * Declares a command.
     *
     * @param summary one short sentence
     * @param own its options, in the order of its help; those of {@link CommonOptions#ofEveryCommand} follow, except
     *     where it has its own of the same name
     * @param examples calls for its help, each without the leading "bitwave"
     */
    Command(String name, String summary, List<Option> own, String... examples) {
        this.name = name;
        this.summary = summary;
        this.examples = List.of(examples);
        options = new ArrayList<>(own);
        for (Option common : CommonOptions.ofEveryCommand()) {
            if (optionWithKey(common.key()) == null) {
                options.add(common);
            }
        }
    }

    /** One word or two, as it is typed. */
    public final String name() {
        return name;
    }

    /** What it does, in one sentence. */
    public final String summary() {
        return summary;
    }

    /** All that a job of this command may set. */
    public final List<Option> options() {
        return List.copyOf(options);
    }

    /** Calls that show its use, each without the leading "bitwave". */
    public final List<String> examples() {
        return examples;
    }

    final Option optionWithKey(String key) {
        for (Option option : options) {
            if (option.key().equals(key)) {
                return option;
            }
        }
        return null;
    }

    /** Throws {@code OptionException} for options that do not go together. It reads no file. */
    void check(Job job) {}

    /** The input whose records {@code --records} counts, or null if the command cannot be cut into parts. */
    Option splitInput() {
        return null;
    }

    /** Does a job that has been checked. */
    abstract void run(Job job, Run run) throws IOException;
}
