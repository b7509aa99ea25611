package org.bitwave.device;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicLong;

/** Somewhere to run kernels: JVM threads or one OpenCL device. Any thread may call it. */
public abstract class Engine {
    /** Part of a range of host work. */
    public interface RangeTask {
        /** Does the indices from {@code from} up to but not including {@code to}. */
        void run(int from, int to);
    }

    private static final int GPU_WORK_ITEMS_PER_UNIT = 1024;

    final Workers workers;
    final AtomicLong launchCount = new AtomicLong();
    private final Shape shape;
    private final Set<String> algorithms = new ConcurrentSkipListSet<>();

    Engine(Workers workers, Shape shape) {
        this.workers = workers;
        this.shape = shape;
    }

    /** JVM threads, with the Vector API where it can be loaded. */
    public static Engine jvm(Workers workers) {
        return new JvmEngine(workers, Shape.CPU, JvmEngine.Style.VECTORS);
    }

    /** JVM threads running the kernels' own code in the given shape, with no Vector API twin. */
    public static Engine plainJvm(Workers workers, Shape shape) {
        return new JvmEngine(workers, shape, JvmEngine.Style.PLAIN);
    }

    /** An OpenCL device running kernels of the given shape, which need not be its own. */
    public static Engine openCl(Workers workers, OpenClDevice device, Shape shape) {
        return new OpenClEngine(workers, device, shape);
    }

    /** Either {@code jvm} or the OpenCL device's name. */
    public abstract String name();

    /** Whether kernels run through OpenCL. */
    public abstract boolean isOpenCl();

    /** Whether host code should launch a kernel's Vector API twin, where it has one. */
    public abstract boolean usesVectors();

    /**
     * Whether a scalar kernel would finish before a Vector API twin could, because the job is too brief to repay the
     * second or so in which the JIT compiles one, or because the API is missing.
     */
    public boolean prefersScalar() {
        return false;
    }

    /** The memory that the arrays of one launch should stay within, from the device's memory and the heap. */
    public abstract long launchBytes();

    abstract int computeUnits();

    abstract int largestGroup();

    abstract void launch(DeviceKernel kernel);

    /** Runs every item of every pass, and returns when the kernel's arrays hold the results. */
    public final void run(DeviceKernel kernel) {
        if (kernel.items > 0 && kernel.grid.passes() > 0) {
            launch(kernel);
            launchCount.incrementAndGet();
        }
    }

    /** The shape of kernel to give this engine. */
    public final Shape shape() {
        return shape;
    }

    /** The threads that the host may use, and a CPU device too. */
    public final int threads() {
        return workers.count();
    }

    /** The launches that have finished here. On OpenCL each was proven to have run on the device. */
    public final long launches() {
        return launchCount.get();
    }

    /** A grid for an {@link ItemKernel} with no scratch memory. */
    public final Grid items(int count) {
        return items(count, 0);
    }

    /** A grid for an {@link ItemKernel}, with no more slots than there is memory for. */
    public final Grid items(int count, long scratchBytesPerSlot) {
        return grid(count, 1, scratchBytesPerSlot);
    }

    /**
     * A grid for a {@link GroupKernel} that is right for any number of members. A group has up to {@code gpuSize}
     * members on OpenCL in the GPU shape, and one otherwise, which is what runs fast on a CPU.
     */
    public final Grid groups(int count, int gpuSize, long scratchBytesPerSlot) {
        return grid(count, isWide() ? Math.min(gpuSize, largestGroup()) : 1, scratchBytesPerSlot);
    }

    /** A grid for a {@link GroupKernel} that needs this many members. The JVM gives each a thread, which is slow. */
    public final Grid fixedGroups(int count, int size, long scratchBytesPerSlot) {
        if (size > largestGroup()) {
            throw new DeviceException(name() + " cannot run work-groups of " + size + "; use --device jvm");
        }
        return grid(count, size, scratchBytesPerSlot);
    }

    private Grid grid(int count, int groupSize, long scratchBytesPerSlot) {
        long wanted = isWide() ? (long) computeUnits() * GPU_WORK_ITEMS_PER_UNIT / groupSize : threads();
        long affordable = launchBytes() / Math.max(1, scratchBytesPerSlot);
        return new Grid(count, (int) Math.max(1, Math.min(Math.min(wanted, affordable), count)), groupSize, 1);
    }

    final boolean isWide() {
        return isOpenCl() && shape == Shape.GPU;
    }

    /** Runs host work, such as packing or tracing, in ranges of {@code grain} indices on the idle threads. */
    public final void forRanges(int count, int grain, RangeTask task) {
        workers.loop((int) (((long) count + grain - 1) / grain), threads(), new Workers.Loop() {
            @Override
            public void run(int index, int slot) {
                task.run(index * grain, (int) Math.min(count, (index + 1L) * grain));
            }
        });
    }

    /** Notes that an algorithm, named as in {@code --algorithm}, has done part of the job here. */
    public final void ran(String algorithm) {
        algorithms.add(algorithm);
    }

    /** The algorithms that have run here, in alphabetical order. */
    public final Set<String> algorithms() {
        return Collections.unmodifiableSet(algorithms);
    }

    /** The share of the heap that one launch may fill, since each worker prepares its own. */
    final long heapShare() {
        return Runtime.getRuntime().maxMemory() / (8L * threads());
    }

    @Override
    public String toString() {
        return name() + " in the " + shape + " shape";
    }
}
