package org.bitwave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bitwave.benchmark.DeviceBenchmark;
import org.bitwave.io.write.OutputFile;
import org.bitwave.job.Command;
import org.bitwave.job.Commands;
import org.bitwave.job.CommonOptions;
import org.bitwave.job.Job;
import org.bitwave.job.JobFile;
import org.bitwave.job.JobJson;
import org.bitwave.job.Option;
import org.bitwave.job.Parts;
import org.bitwave.job.Run;
import org.bitwave.job.Version;
import org.bitwave.job.Words;
import org.bitwave.sequence.OptionException;

/** Works out what the arguments ask for, and does it. */
final class Call {
    private static final Option PRINT_JOB = Option.flag("print-job", "Print this call as a job file, and stop.");
    private static final Option BENCHMARK =
            Option.flag("benchmark", "Check and time each algorithm on each device, in about a minute.");
    private static final Option HELP = Option.flag("help", "Show this help.").letter('h');
    private static final Option VERSION = Option.flag("version", "Show the version.");

    private final OutputStream out;
    private final Console console;

    Call(OutputStream out, Console console) {
        this.out = out;
        this.console = console;
    }

    void perform(List<String> arguments) throws IOException {
        console.configure(false, arguments.contains(CommonOptions.DEBUG.longFlag()));
        if (arguments.isEmpty()) {
            throw new OptionException("name a command, such as align, distance, search or run; see 'bitwave --help'");
        }
        String first = arguments.get(0);
        List<String> rest = arguments.subList(1, arguments.size());
        if (arguments.contains(VERSION.longFlag())) {
            print("bitwave " + Version.NUMBER + "\n");
        } else if (first.equals("help") || asksForHelp(List.of(first))) {
            List<String> topic = new ArrayList<>(rest);
            topic.add(HELP.longFlag());
            if (topic.get(0).startsWith("-")) {
                print(Help.overview());
            } else {
                perform(topic);
            }
        } else if (Tool.named(first) != null) {
            perform(Tool.named(first), rest);
        } else {
            performCommand(first, rest);
        }
    }

    private static boolean asksForHelp(List<String> arguments) {
        return arguments.contains(HELP.longFlag()) || arguments.contains(HELP.shortFlag());
    }

    private void performCommand(String first, List<String> rest) throws IOException {
        boolean isGroup = false;
        for (String name : Commands.names()) {
            isGroup |= name.startsWith(first + " ");
        }
        boolean twoWords = isGroup && !rest.isEmpty() && !rest.get(0).startsWith("-");
        String name = twoWords ? first + " " + rest.get(0) : first;
        Command command = Commands.named(name).orElse(null);
        if (command == null && isGroup && asksForHelp(rest)) {
            print(Help.group(first));
        } else if (command == null) {
            throw unknownCommand(name, isGroup ? first + " " : "");
        } else if (asksForHelp(rest)) {
            print(Help.of(command, with(command.options(), List.of(PRINT_JOB, HELP, VERSION))));
        } else {
            run(new Job(command), rest.subList(twoWords ? 1 : 0, rest.size()));
        }
    }

    private static OptionException unknownCommand(String name, String group) {
        String remedy = "; see 'bitwave " + group + "--help'";
        if (name.startsWith("-") || group.equals(name + " ")) {
            return new OptionException("name a " + group + "command before any option" + remedy);
        }
        if (name.endsWith(".json")) {
            return new OptionException("a job file needs the command run, as in 'bitwave run " + name + "'");
        }
        List<String> known = Commands.names();
        for (Tool tool : Tool.values()) {
            known.add(tool.word());
        }
        return new OptionException("unknown command " + Words.quote(name) + Words.suggestion(name, known, remedy));
    }

    private void perform(Tool tool, List<String> arguments) throws IOException {
        List<Option> options = List.of(CommonOptions.QUIET, CommonOptions.DEBUG, HELP, VERSION);
        if (asksForHelp(arguments)) {
            print(tool.help(switch (tool) {
                case RUN -> with(List.of(PRINT_JOB), options);
                case SPLIT -> with(List.of(Parts.CHUNK_SIZE), options);
                case GATHER -> with(List.of(Parts.PART, CommonOptions.OUTPUT), options);
                case DEVICES -> with(List.of(BENCHMARK), options);
                case SCHEMA -> options;
            }));
        } else if (tool == Tool.DEVICES) {
            showDevices(Flags.parse(tool.word(), with(List.of(BENCHMARK), options), arguments).get(BENCHMARK));
        } else if (tool == Tool.SCHEMA) {
            Flags.parse(tool.word(), options, arguments);
            print(JobJson.schema());
        } else {
            List<String> flags = new ArrayList<>(arguments);
            Job job = JobFile.read(flags.remove(jobFileAmong(flags, tool)));
            if (tool == Tool.RUN) {
                run(job, flags);
            } else if (tool == Tool.SPLIT) {
                String size = override(job, flags, Parts.CHUNK_SIZE).get(0);
                print(String.join("\n", Parts.split(job, size, console)) + "\n");
            } else {
                Parts.gather(job, override(job, flags, Parts.PART), out);
            }
        }
    }

    private void showDevices(List<String> benchmark) {
        print(DeviceList.text());
        if (List.of("true").equals(benchmark)) {
            print("\n");
            new DeviceBenchmark(Runtime.getRuntime().availableProcessors(), 1).run(line -> print(line + "\n"));
        }
    }

    /** The place of the first argument that is neither a flag nor a flag's value. It is nearly always 0. */
    private static int jobFileAmong(List<String> arguments, Tool tool) {
        for (int i = 0; i < arguments.size(); i++) {
            String word = arguments.get(i);
            if (!word.startsWith("-") || word.equals("-")) {
                return i;
            }
            i += takesValue(word) ? 1 : 0;
        }
        throw new OptionException(tool.word() + " needs a job file; see 'bitwave " + tool.word() + " --help'");
    }

    private static boolean takesValue(String flag) {
        for (Command command : Commands.all()) {
            Option option = Flags.optionOf(flag, command.options());
            if (option != null) {
                return option.kind() != Option.Kind.FLAG;
            }
        }
        return false;
    }

    private void run(Job job, List<String> arguments) throws IOException {
        if (override(job, arguments, PRINT_JOB).equals(List.of("true"))) {
            job.check();
            print(JobJson.of(job));
            return;
        }
        console.startProgress();
        Run.execute(job, new StandardOutput(out, console), console);
    }

    /** Sets the job's options from flags, and returns the values of one more that is not the job's. */
    private List<String> override(Job job, List<String> arguments, Option extra) {
        Map<Option, List<String>> given = Flags.parse(job.command().name(),
                with(job.command().options(), List.of(extra, HELP, VERSION)), arguments);
        if (extra.isRequired() && !given.containsKey(extra)) {
            throw new OptionException(extra.longFlag() + " " + extra.valueName() + " is missing. " + extra.help());
        }
        for (Option option : job.command().options()) {
            if (given.containsKey(option)) {
                job.set(option, given.get(option));
            }
        }
        console.configure(job.flag(CommonOptions.QUIET), job.flag(CommonOptions.DEBUG));
        return given.getOrDefault(extra, List.of());
    }

    private static List<Option> with(List<Option> options, List<Option> more) {
        List<Option> all = new ArrayList<>(options);
        all.addAll(more);
        return all;
    }

    private void print(String text) {
        try (OutputFile output = OutputFile.open(null, out)) {
            output.stream().write(text.getBytes(UTF_8));
            output.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
