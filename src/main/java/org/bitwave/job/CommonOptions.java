package org.bitwave.job;

import java.util.List;

/** The options that every command has. */
public final class CommonOptions {
    /** Says nothing on standard error unless the job fails. */
    public static final Option QUIET = Option.flag("quiet", "Show no progress and no warnings.");
    /** Adds a stack trace to an error. */
    public static final Option DEBUG = Option.flag("debug", "Show the stack trace of an error.");
    /** Where the results go. */
    public static final Option OUTPUT = Option.output("output",
            "Where the results go. A name that ends in .gz is compressed. Default: standard output.").letter('o');

    static final Option DEVICE = Option.choiceOrNumber("device", List.of("auto", "gpu", "opencl", "jvm"), 999_999,
            "Where to run. auto takes whichever finishes soonest; a number is one from 'bitwave devices'.")
            .byDefault("auto");
    static final Option THREADS = Option.integer("threads", 1, 4096,
            "The most cores to use. Default: all that this process has.");
    static final Option SUMMARY = Option.output("summary",
            "Write the version, device, algorithms, counts and seconds as JSON.");
    static final Option REPORT = Option.output("report", "Write a self-contained HTML page about the run.");

    private CommonOptions() {}

    static List<Option> ofEveryCommand() {
        return List.of(OUTPUT, DEVICE, THREADS, SUMMARY, REPORT, QUIET, DEBUG);
    }
}
