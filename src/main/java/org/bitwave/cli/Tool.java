package org.bitwave.cli;

import java.util.List;
import java.util.Locale;
import org.bitwave.job.Option;

/** The commands that are not jobs themselves. */
enum Tool {
    RUN(" JOB.json", "Any command, from a job file.",
            "The file is one JSON object: \"command\" names the command, and every other key is one of its long"
                    + " options in camelCase. Relative paths start from the file's folder. That command's options"
                    + " may follow the file, and override it.",
            "run job.json", "run job.json --device jvm -o results.tsv.gz"),
    SPLIT(" JOB.json --chunk-size N", "Cut a job into parts that can run apart.",
            "It prints one line for each part: the value to give that part as --records. The one line 'all' means"
                    + " that the job is to run whole. The job's own options may follow, as with run.",
            "split job.json --chunk-size 100000", "run job.json --records 100001-200000 -o part2"),
    GATHER(" JOB.json PART...", "Join the outputs of a job's parts.",
            "It writes the job's output, byte for byte as a single run would. The job's own options may follow, as"
                    + " with run.",
            "gather job.json part1 part2 part3 -o results.tsv.gz"),
    DEVICES("", "What can run here, and why something cannot.", "", "devices", "devices --benchmark"),
    SCHEMA("", "The JSON schema of job files.", "", "schema > job.schema.json");

    private final String arguments;
    private final String summary;
    private final String details;
    private final String examples;

    Tool(String arguments, String summary, String details, String... examples) {
        this.arguments = arguments;
        this.summary = summary;
        this.details = details;
        this.examples = String.join("\n", examples);
    }

    /** The tool of this name, or null. */
    static Tool named(String word) {
        for (Tool tool : values()) {
            if (tool.word().equals(word)) {
                return tool;
            }
        }
        return null;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String summary() {
        return summary;
    }

    String help(List<Option> options) {
        return Help.of(word() + arguments, (summary + " " + details).strip(), options, examples.lines().toList());
    }
}
