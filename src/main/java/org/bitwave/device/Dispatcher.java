package org.bitwave.device;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Sends each block of a job to the engine that {@code --device} means. Under {@code auto} it starts on the JVM, moves
 * to OpenCL once the work in sight repays the start-up, and moves back, saying so, if the device fails. Every engine
 * gives the same answers, so a move changes only the time.
 */
public final class Dispatcher implements AutoCloseable {
    /** What loading a driver and a cached kernel takes. */
    private static final double OPENCL_START_SECONDS = 0.3;
    /** A job this long on the JVM is worth a look for a GPU, even where a CPU device would not help. */
    private static final double GPU_WORTHWHILE_SECONDS = 5;
    /** Work that vectors would do in less than this is done sooner without them; see {@link Engine#prefersScalar}. */
    private static final double BRIEF_SECONDS = 0.014;
    /** The JVM's work in this process, so that a program that makes many small calls gets vectors in the end. */
    private static final DoubleAdder JVM_SECONDS_SO_FAR = new DoubleAdder();

    private final String choice;
    private final Workers workers;
    private final Engine jvm;
    private final Engine briefJvm;
    private final Consumer<String> notices;
    private Engine openCl;
    private boolean jvmOnly;
    private double jvmSeconds;
    private double savedSeconds;

    /**
     * Loads nothing yet.
     *
     * @param choice {@code auto}, {@code gpu}, {@code opencl}, {@code jvm} or a device's number
     * @param notices told of a fallback
     */
    public Dispatcher(String choice, int threads, Consumer<String> notices) {
        if (!isChoice(choice)) {
            throw new IllegalArgumentException(
                    "device must be auto, gpu, opencl, jvm or a number from 'bitwave devices', not '" + choice + "'");
        }
        this.choice = choice;
        this.workers = new Workers(threads);
        this.jvm = Engine.jvm(workers);
        this.briefJvm = new JvmEngine(workers, Shape.CPU, JvmEngine.Style.BRIEF);
        this.notices = notices;
        this.jvmOnly = choice.equals("jvm");
    }

    /** An opened dispatcher for a call of the Java API, which tells of a fallback in the logger "org.bitwave". */
    public static Dispatcher forLibrary(String choice, int threads) {
        Dispatcher dispatcher = new Dispatcher(choice, threads,
                notice -> System.getLogger("org.bitwave").log(System.Logger.Level.WARNING, notice));
        dispatcher.open();
        return dispatcher;
    }

    /** Whether the text is a valid value of {@code --device}. */
    public static boolean isChoice(String text) {
        return List.of("auto", "gpu", "opencl", "jvm").contains(text) || text.matches("[0-9]{1,6}");
    }

    /** The threads that the job's blocks should run on. */
    public Workers workers() {
        return workers;
    }

    /** Finds a named device now, so that a missing one is an error even for a job with no work in it. */
    public synchronized void open() {
        if (openCl == null && !jvmOnly && !choice.equals("auto")) {
            OpenClDevice device = namedDevice();
            openCl = Engine.openCl(workers, device, device.shape());
        }
    }

    /** The shape that blocks should be sized for, as far as it is known yet. */
    public synchronized Shape shape() {
        return openCl == null || jvmOnly ? Shape.CPU : openCl.shape();
    }

    /**
     * Runs one block. The work may be run again on the JVM, so it must not change anything that outlives it.
     *
     * @param blocksToCome about how many more such blocks the job has; 0 if that is unknown
     */
    public <T> T run(Cost cost, double blocksToCome, Function<Engine, T> work) {
        Engine engine = choose(cost, blocksToCome);
        try {
            return work.apply(engine);
        } catch (DeviceException e) {
            if (!engine.isOpenCl() || !choice.equals("auto")) {
                throw e;
            }
            fallBack(e);
            return work.apply(jvm);
        }
    }

    private synchronized Engine choose(Cost cost, double blocksToCome) {
        open();
        if (openCl == null && !jvmOnly) {
            double onJvm = cost.jvmSeconds() / workers.count();
            double saved = onJvm - cost.openClSeconds() / workers.count();
            jvmSeconds += onJvm;
            savedSeconds += saved;
            // With no end in sight, as on a pipe, expect as much again as has been seen.
            boolean cpuPays = (blocksToCome > 0 ? saved * (1 + blocksToCome) : savedSeconds) > OPENCL_START_SECONDS;
            if (cpuPays || (blocksToCome > 0 ? onJvm * (1 + blocksToCome) : jvmSeconds) > GPU_WORTHWHILE_SECONDS) {
                OpenClDevice best = OpenClDevices.best().orElse(null);
                jvmOnly = best == null;
                if (best != null && (cpuPays || best.isGpu())) {
                    openCl = Engine.openCl(workers, best, best.shape());
                }
            }
        }
        if (openCl != null && !jvmOnly) {
            return openCl;
        }
        JVM_SECONDS_SO_FAR.add(cost.jvmSeconds());
        return JVM_SECONDS_SO_FAR.sum() + cost.jvmSeconds() * blocksToCome < BRIEF_SECONDS ? briefJvm : jvm;
    }

    private synchronized void fallBack(DeviceException cause) {
        if (!jvmOnly) {
            jvmOnly = true;
            notices.accept("continuing on the JVM, because " + cause.getMessage());
        }
    }

    private OpenClDevice namedDevice() {
        List<OpenClDevice> devices = OpenClDevices.all();
        if (devices.isEmpty()) {
            throw missing(OpenClDevices.obstacle().orElseThrow());
        }
        if (Character.isDigit(choice.charAt(0))) {
            int number = Integer.parseInt(choice);
            if (number >= devices.size()) {
                throw missing("the OpenCL devices here are numbered 0 to " + (devices.size() - 1));
            }
            return devices.get(number);
        }
        OpenClDevice best = OpenClDevices.best().orElseThrow();
        if (choice.equals("gpu") && !best.isGpu()) {
            throw missing("no OpenCL device here is a GPU");
        }
        return best;
    }

    private DeviceException missing(String reason) {
        return new DeviceException(
                "--device " + choice + ": " + reason + ". See 'bitwave devices', or use --device auto");
    }

    /** The device that the job ended on: {@code jvm}, or the OpenCL device's name. */
    public synchronized String deviceName() {
        return (openCl == null || jvmOnly ? jvm : openCl).name();
    }

    /** The algorithms that really ran, in alphabetical order. */
    public synchronized List<String> algorithms() {
        Set<String> names = new TreeSet<>(jvm.algorithms());
        names.addAll(briefJvm.algorithms());
        if (openCl != null) {
            names.addAll(openCl.algorithms());
        }
        return List.copyOf(names);
    }

    /** The launches that were proven to have run on OpenCL. */
    public synchronized long openClLaunches() {
        return openCl == null ? 0 : openCl.launches();
    }

    @Override
    public void close() {
        workers.close();
    }
}
