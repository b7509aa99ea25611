package org.bitwave.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bitwave.device.Dispatcher;
import org.bitwave.device.Shape;
import org.bitwave.device.VectorApi;
import org.bitwave.io.report.Report;
import org.bitwave.io.write.OutputFile;

/** One run of a job: its device, its outputs and its counts. The outputs appear together, if the command returns. */
public final class Run {
    private final Job job;
    private final Observer observer;
    private final Dispatcher dispatcher;
    private final Map<Option, OutputFile> outputs = new HashMap<>();
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final long started = System.nanoTime();
    private final Consumer<String> warnings = new Consumer<>() {
        @Override
        public void accept(String message) {
            observer.warn(message);
        }
    };
    private volatile boolean deviceIsOpen;
    private Report report;

    private Run(Job job, Observer observer) {
        this.job = job;
        this.observer = observer;
        dispatcher = new Dispatcher(job.text(CommonOptions.DEVICE), job.has(CommonOptions.THREADS)
                ? job.integer(CommonOptions.THREADS) : Runtime.getRuntime().availableProcessors(), warnings);
    }

    /**
     * Checks a job and does it.
     *
     * @param standardOutput takes each output that has no file
     */
    public static void execute(Job job, OutputStream standardOutput, Observer observer) throws IOException {
        job.check();
        FileClashes.refuse(job, List.of());
        new Run(job, observer).execute(standardOutput);
    }

    private void execute(OutputStream standardOutput) throws IOException {
        Background<Void> opening = new Background<Void>("device") {
            @Override
            Void compute() {
                dispatcher.open();
                deviceIsOpen = true;
                return null;
            }
        }.start();
        List<OutputFile> files = new ArrayList<>();
        try {
            // All of them now, so that one that cannot be written fails before the work and not after it.
            for (Option option : job.command().options()) {
                if (option.kind() == Option.Kind.OUTPUT && (job.has(option) || isMainOutput(option))) {
                    outputs.put(option,
                            OutputFile.open(job.has(option) ? Job.path(job.text(option)) : null, standardOutput));
                    files.add(outputs.get(option));
                }
            }
            job.command().run(job, this);
            opening.get();
            if (job.has(CommonOptions.SUMMARY) || job.has(CommonOptions.REPORT)) {
                describe();
            }
            OutputFile.commitAll(files.toArray(new OutputFile[0]));
        } finally {
            for (OutputFile file : files) {
                file.close();
            }
            opening.await();
            dispatcher.close();
        }
    }

    static boolean isMainOutput(Option option) {
        return option.longFlag().equals(CommonOptions.OUTPUT.longFlag());
    }

    /** Runs the blocks. A named device is being opened meanwhile, so read the input before the first call to it. */
    Dispatcher dispatcher() {
        return dispatcher;
    }

    /** The shape to size blocks for, without waiting for a device that is still being opened. */
    Shape shapeSoFar() {
        return deviceIsOpen ? dispatcher.shape() : Shape.CPU;
    }

    /** Loads the Vector API while the input is read, if the job may run on the JVM. */
    void preloadVectors() {
        if (List.of("auto", "jvm").contains(job.text(CommonOptions.DEVICE))) {
            new Background<Boolean>("vectors") {
                @Override
                Boolean compute() {
                    return VectorApi.isAvailable();
                }
            }.start();
        }
    }

    /** The buffered stream of {@code --output}, or of standard output. */
    OutputStream output() {
        return output(job.command().optionWithKey(CommonOptions.OUTPUT.key()));
    }

    /** The buffered stream of an output that the job names. */
    OutputStream output(Option option) {
        return outputs.get(option).stream();
    }

    /** Passes messages to the user, unless the job is quiet. */
    Consumer<String> warnings() {
        return warnings;
    }

    /** See {@link Observer#progress}. */
    void progress(double fraction, long done, String unit) {
        observer.progress(fraction, done, unit);
    }

    /** Adds to one of the summary's counts, and returns its new total. They are listed in the order of first use. */
    synchronized long count(String name, long more) {
        long total = counts.getOrDefault(name, 0L) + more;
        counts.put(name, total);
        return total;
    }

    /** Sets the page that {@code --report} writes. Without one, that page shows the job and the run alone. */
    void report(Report page) {
        report = page;
    }

    private synchronized Map<String, Object> summary() {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("version", Version.NUMBER);
        facts.put("command", job.command().name());
        facts.put("device", dispatcher.deviceName());
        facts.put("algorithms", dispatcher.algorithms());
        facts.put("threads", dispatcher.workers().count());
        facts.put("openclLaunches", dispatcher.openClLaunches());
        facts.put("counts", counts);
        facts.put("seconds", Math.round((System.nanoTime() - started) / 1e6) / 1e3);
        return facts;
    }

    private void describe() throws IOException {
        Map<String, Object> summary = summary();
        if (job.has(CommonOptions.SUMMARY)) {
            output(CommonOptions.SUMMARY).write((JsonObject.of(summary) + "\n").getBytes(UTF_8));
        }
        if (job.has(CommonOptions.REPORT)) {
            Map<String, Object> options = new LinkedHashMap<>();
            for (Option option : job.command().options()) {
                if (job.has(option)) {
                    options.put(option.key(), job.texts(option));
                }
            }
            summary.remove("command");
            (report == null ? new Report() : report)
                    .write(output(CommonOptions.REPORT), job.command().name(), options, summary);
        }
    }
}
