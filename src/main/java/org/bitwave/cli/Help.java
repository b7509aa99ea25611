package org.bitwave.cli;

import java.util.List;
import org.bitwave.job.Command;
import org.bitwave.job.Commands;
import org.bitwave.job.Option;
import org.bitwave.job.Version;
import org.bitwave.job.Words;

/** The text of {@code --help}, made from the declarations. */
final class Help {
    private static final int WIDTH = 80;
    private static final int COMMAND_COLUMN = 23;
    private static final int OPTION_COLUMN = 25;

    private final StringBuilder text = new StringBuilder();

    private Help() {}

    static String overview() {
        Help help = new Help();
        help.text.append("bitwave " + Version.NUMBER + ": exact sequence comparison in bulk, on any OpenCL device or"
                + " none.\n\nUsage: bitwave COMMAND [OPTIONS]\n\nCommands:\n");
        help.commands("");
        help.text.append("\nJob files and devices:\n");
        for (Tool tool : Tool.values()) {
            help.row(tool.word(), tool.summary(), COMMAND_COLUMN);
        }
        help.examples(List.of("align -q reads.fq.gz -t genes.fa --strand both --top 1 --cigar",
                "search -p GAATTC -t genome.fa", "run job.json --threads 4"));
        return help.text + "\n'bitwave COMMAND --help' lists a command's options. --version shows the version.\n";
    }

    /** The help of a first word that several commands share. */
    static String group(String word) {
        Help help = new Help();
        help.text.append("Usage: bitwave " + word + " COMMAND [OPTIONS]\n\nCommands:\n");
        help.commands(word + " ");
        return help.text + "\n'bitwave " + word + " COMMAND --help' lists a command's options.\n";
    }

    static String of(Command command, List<Option> options) {
        StringBuilder usage = new StringBuilder(command.name());
        for (Option option : options) {
            if (option.isPositional()) {
                usage.append(' ').append(option.valueName());
            } else if (option.isRequired()) {
                usage.append(' ').append(option.shortFlag() == null ? option.longFlag() : option.shortFlag())
                        .append(' ').append(option.valueName());
            }
        }
        return of(usage.toString(), command.summary(), options, command.examples());
    }

    static String of(String usage, String description, List<Option> options, List<String> examples) {
        Help help = new Help();
        help.text.append("Usage: bitwave " + usage + " [OPTIONS]\n\n");
        help.wrap(description, 0, 0);
        help.text.append("\nOptions:\n");
        for (Option option : options) {
            help.row((option.shortFlag() == null ? "" : option.shortFlag() + ", ") + option.longFlag() + " "
                    + option.valueName(), describe(option), OPTION_COLUMN);
        }
        help.examples(examples);
        return help.text.toString();
    }

    private static String describe(Option option) {
        boolean isChoice = option.kind() == Option.Kind.CHOICE || option.kind() == Option.Kind.CHOICE_OR_NUMBER;
        return option.help()
                + (option.allowedWords().isEmpty() ? ""
                        : (isChoice ? " Values: " : " Names: ") + Words.either(option.allowedWords()) + ".")
                + (option.isRepeatable() ? " Repeatable." : "")
                + (option.defaultValue() == null ? "" : " Default: " + option.defaultValue() + ".");
    }

    private void commands(String prefix) {
        for (Command command : Commands.all()) {
            if (command.name().startsWith(prefix)) {
                row(command.name(), command.summary(), COMMAND_COLUMN);
            }
        }
    }

    private void examples(List<String> calls) {
        text.append(calls.isEmpty() ? "" : "\nExamples:\n");
        for (String call : calls) {
            text.append("  bitwave ").append(call).append('\n');
        }
    }

    private void row(String term, String description, int column) {
        String start = "  " + term.strip();
        boolean fits = start.length() + 2 <= column;
        text.append(start).append(fits ? "" : "\n");
        wrap(description, fits ? start.length() : 0, column);
    }

    /** Continues a line that has reached column {@code at}, keeping every word right of {@code margin}. */
    private void wrap(String paragraph, int at, int margin) {
        text.append(" ".repeat(margin - at));
        int column = margin;
        for (String word : paragraph.split(" ", -1)) {
            if (column > margin && column + 1 + word.length() > WIDTH) {
                text.append('\n').append(" ".repeat(margin));
                column = margin;
            }
            String spaced = column > margin ? " " + word : word;
            text.append(spaced);
            column += spaced.length();
        }
        text.append('\n');
    }
}
