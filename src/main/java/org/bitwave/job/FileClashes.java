package org.bitwave.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.bitwave.sequence.OptionException;

/** Refuses a job that would write over what it reads, write twice to one place, or read one stream twice. */
final class FileClashes {
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
    private static final Path STANDARD_ERROR = Path.of("/dev/stderr");
    private static final Path NOWHERE = Path.of("/dev/null");
    private static final int MAX_LINKS = 40;

    /** One use of a file, whatever the name, link or descriptor that leads to it. */
    private static final class Use {
        final String label;
        final Path path;
        final Object identity;
        final boolean regular;
        final boolean stream;

        Use(String label, String name, Path standard) {
            boolean isStandard = name.equals("-");
            this.label = label;
            path = isStandard ? standard : Job.path(name);
            BasicFileAttributes attributes = attributes(path);
            identity = attributes != null && attributes.fileKey() != null ? attributes.fileKey() : destination(path);
            regular = attributes == null ? !isStandard : attributes.isRegularFile();
            stream = isStandard || (attributes != null && attributes.isOther() && !path.equals(NOWHERE));
        }

        boolean isSameAs(Use other) {
            return identity.equals(other.identity);
        }
    }

    private FileClashes() {}

    /** Whether an input that the job gives is a pipe or the like. */
    static boolean isStream(Option input, Job job) {
        return !input.allowedWords().contains(job.text(input)) && new Use("", job.text(input), STANDARD_INPUT).stream;
    }

    /** Checks the job's files, and some more that are read. */
    static void refuse(Job job, List<String> alsoRead) {
        List<Use> inputs = new ArrayList<>();
        List<Use> outputs = new ArrayList<>();
        for (String name : alsoRead) {
            inputs.add(new Use(name, name, STANDARD_INPUT));
        }
        if (job.file() != null) {
            inputs.add(new Use("the job file", job.file().toString(), STANDARD_INPUT));
        }
        for (Option option : job.command().options()) {
            for (String value : job.texts(option)) {
                String label = option.longFlag() + " " + value;
                if (option.kind() == Option.Kind.OUTPUT) {
                    outputs.add(new Use(label, value, STANDARD_OUTPUT));
                } else if (option.kind() == Option.Kind.INPUT && !option.allowedWords().contains(value)) {
                    inputs.add(new Use(label, value, STANDARD_INPUT));
                }
            }
            if (Run.isMainOutput(option) && !job.has(option)) {
                outputs.add(new Use("the results on standard output", "-", STANDARD_OUTPUT));
            }
        }
        refuseSharedStreams(inputs);
        for (int i = 0; i < outputs.size(); i++) {
            refuseOverwriting(outputs.get(i), inputs, outputs.subList(0, i));
        }
    }

    private static void refuseSharedStreams(List<Use> inputs) {
        List<Use> streams = new ArrayList<>();
        for (Use input : inputs) {
            for (int i = 0; input.stream && i < streams.size(); i++) {
                if (input.isSameAs(streams.get(i))) {
                    throw new OptionException(streams.get(i).label + " and " + input.label
                            + " are one stream, which can be read only once; save it to a file first");
                }
            }
            if (input.stream) {
                streams.add(input);
            }
        }
    }

    private static void refuseOverwriting(Use output, List<Use> inputs, List<Use> earlierOutputs) {
        for (Use input : inputs) {
            if (output.regular && output.isSameAs(input)) {
                throw new OptionException(output.label + " would overwrite an input, " + input.label
                        + "; choose another name for the output");
            }
        }
        for (Use earlier : earlierOutputs) {
            // A terminal, or a log that takes both standard streams, may have the summary after the results.
            boolean toLog = output.path.equals(STANDARD_ERROR) || earlier.path.equals(STANDARD_ERROR);
            if (output.isSameAs(earlier) && !toLog && !output.path.equals(NOWHERE)) {
                throw new OptionException(earlier.label + " and " + output.label
                        + " are the same output; give each its own file");
            }
        }
    }

    private static BasicFileAttributes attributes(Path path) {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class);
        } catch (IOException e) {
            return null; // It does not exist yet, or whoever opens it will say why not.
        }
    }

    /** Where a file is or would be made, with every link followed. */
    private static Path destination(Path start) {
        Path path = start.toAbsolutePath();
        try {
            for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(path); links++) {
                path = path.resolveSibling(Files.readSymbolicLink(path));
            }
            return path.getParent() == null ? path : path.getParent().toRealPath().resolve(path.getFileName());
        } catch (IOException e) {
            return path.normalize();
        }
    }
}
