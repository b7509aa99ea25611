package org.bitwave.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.bitwave.device.DeviceException;
import org.bitwave.device.Dispatcher;
import org.bitwave.device.OpenClDevice;
import org.bitwave.device.OpenClDevices;

/**
 * Checks and times each algorithm on each device. A job doubles in size until it takes long enough to time, and every
 * answer must equal what any other device or algorithm gave for that job and size.
 */
public final class DeviceBenchmark {
    private static final double LONG_ENOUGH_SECONDS = 0.08;
    /** The JVM needs about a second to compile a kernel. */
    private static final double JVM_SECONDS = 1.4;
    private static final double OPENCL_SECONDS = 0.4;
    private static final int LARGEST_SIZE = 256;

    private final int threads;
    private final double patience;
    private final Map<String, Long> answers = new HashMap<>();
    private final List<String> failures = new ArrayList<>();

    /**
     * Makes one that runs on so many threads.
     *
     * @param patience 1 for the usual time, and 0 to check each algorithm without waiting for a good figure
     */
    public DeviceBenchmark(int threads, double patience) {
        this.threads = threads;
        this.patience = patience;
    }

    /**
     * Hands over a table, a line at a time.
     *
     * @throws DeviceException after the last line, if a device failed or gave another answer
     */
    public void run(Consumer<String> lines) {
        List<String> devices = new ArrayList<>(List.of("jvm"));
        for (OpenClDevice device : OpenClDevices.all()) {
            devices.add(String.valueOf(device.number()));
        }
        lines.accept(line("job", "algorithm", "unit", devices));
        for (Trial trial : Trials.all()) {
            lines.accept(line(trial.job(), trial.algorithm(), trial.unit(),
                    devices.stream().map(device -> cell(trial, device)).toList()));
        }
        if (!failures.isEmpty()) {
            throw new DeviceException(failures.size() + " of the checks failed. The first: " + failures.get(0));
        }
        lines.accept("\nEvery answer agrees. GCUPS is billions of table cells a second, filled or pruned.");
    }

    private static String line(String job, String algorithm, String unit, List<String> cells) {
        StringBuilder line = new StringBuilder(String.format("%-30s%-19s%-6s", job, algorithm, unit));
        cells.forEach(cell -> line.append(String.format("%10s", cell)));
        return line.toString();
    }

    private String cell(Trial trial, String device) {
        try (Dispatcher dispatcher = Dispatcher.forLibrary(device, threads)) {
            double rate = bestRate(trial, dispatcher, patience * (device.equals("jvm") ? JVM_SECONDS : OPENCL_SECONDS));
            return String.format(Locale.ROOT, rate < 100 ? "%.1f" : "%.0f", rate);
        } catch (DeviceException e) {
            failures.add(e.getMessage());
            return "FAILED";
        }
    }

    private double bestRate(Trial trial, Dispatcher dispatcher, double seconds) {
        int size = 1;
        Trial.Load load = trial.loads().apply(size);
        // The first run compiles, so it is not counted.
        timeAndCheck(trial, size, load, dispatcher);
        double best = 0;
        double spent = 0;
        do {
            double took = timeAndCheck(trial, size, load, dispatcher);
            best = Math.max(best, load.work() / took);
            spent += took;
            int larger = size;
            while (larger < LARGEST_SIZE && larger < 8 * size && took * larger / size < LONG_ENOUGH_SECONDS) {
                larger *= 2;
            }
            if (larger > size && spent < seconds) {
                size = larger;
                load = trial.loads().apply(size);
            }
        } while (spent < seconds);
        return best;
    }

    private double timeAndCheck(Trial trial, int size, Trial.Load load, Dispatcher dispatcher) {
        long start = System.nanoTime();
        long answer = load.answer().applyAsLong(dispatcher);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (answers.computeIfAbsent(trial.job() + ", size " + size, key -> answer) != answer) {
            throw new DeviceException(trial.algorithm() + " on " + dispatcher.deviceName()
                    + " disagrees with an earlier run of '" + trial.job() + "'; please report it");
        }
        return seconds;
    }
}
