package org.bitwave.device;

import com.aparapi.Range;
import com.aparapi.internal.exception.AparapiException;
import com.aparapi.internal.kernel.KernelRunner;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The kernels compiled for one device: one instance of each class for the life of the process, since every compiled
 * instance leaks a thread pool. A class is compiled and checked against the JVM at its first launch.
 */
final class ResidentKernels {
    // Aparapi runs one launch at a time in the whole process, whatever the device.
    private static final Object LOCK = new Object();
    private static final int GPU_ITEMS_PER_GROUP = 64;
    private static final int COMPILE_ATTEMPTS = 3;

    private static final class Resident {
        DeviceKernel instance;
        long launches;
        DeviceException refusal;
    }

    private final OpenClDevice device;
    private final Map<Class<?>, Resident> residents = new HashMap<>();

    ResidentKernels(OpenClDevice device) {
        this.device = device;
    }

    static boolean isLaunching() {
        return Thread.holdsLock(LOCK);
    }

    void launch(DeviceKernel kernel, Engine engine) {
        synchronized (LOCK) {
            Resident resident = residents.get(kernel.getClass());
            if (resident == null) {
                resident = new Resident();
                residents.put(kernel.getClass(), resident);
                admit(resident, kernel, engine);
            }
            if (resident.refusal != null) {
                throw resident.refusal;
            }
            execute(resident, kernel, engine);
        }
    }

    private void admit(Resident resident, DeviceKernel kernel, Engine engine) {
        // See SignalHandlers: the fewer threads run while LLVM does, the safer.
        engine.workers.awaitQuiet();
        NativeStderr muted = NativeStderr.mute();
        boolean admitted = false;
        try {
            // A signal that reaches LLVM's handler deletes its temporary files, so one failure proves nothing.
            for (int attempt = 1; !admitted; attempt++) {
                try {
                    resident.launches = 0;
                    resident.instance = compile(kernel);
                    check(resident, kernel, engine.shape());
                    admitted = true;
                } catch (DeviceException e) {
                    // A wrong answer has no cause, and gets no second chance.
                    if (attempt == COMPILE_ATTEMPTS || e.getCause() == null) {
                        throw e;
                    }
                }
            }
        } catch (DeviceException e) {
            resident.refusal = e;
        } finally {
            muted.restore();
            if (!admitted && resident.refusal == null) {
                residents.remove(kernel.getClass());
            }
        }
    }

    /** Some drivers' build errors show only at the first launch, which the self-check makes. */
    private DeviceKernel compile(DeviceKernel kernel) {
        // Aparapi would keep a failed build and hand it to the next attempt.
        KernelRunner.BINARY_CACHING_DISABLED = true;
        try {
            DeviceKernel instance = kernel.shallowCopy();
            Translation.install(instance);
            instance.compile(device.handle);
            return instance;
        } catch (AparapiException e) {
            throw failure(kernel, "could not be compiled: " + e.getMessage(), e);
        } finally {
            device.signals.reclaim();
        }
    }

    private void check(Resident resident, DeviceKernel kernel, Shape shape) {
        try (Workers alone = new Workers(1)) {
            Object expected = kernel.selfCheck(Engine.plainJvm(alone, shape));
            Object actual = kernel.selfCheck(Engine.openCl(alone, device, shape));
            if (resident.launches == 0) {
                throw new IllegalStateException("the self-check of " + kernel.getClass() + " does not launch it");
            }
            if (!Objects.deepEquals(expected, actual)) {
                throw failure(kernel, "gave a wrong answer in its self-check", null);
            }
        }
    }

    private void execute(Resident resident, DeviceKernel kernel, Engine engine) {
        int groupSize = kernel.grid.groupSize();
        int groups = kernel.slots;
        if (kernel instanceof ItemKernel itemKernel) {
            itemKernel.ticketed = engine.isWide() ? 0 : 1;
            groupSize = engine.isWide() ? Math.min(GPU_ITEMS_PER_GROUP, engine.largestGroup()) : 1;
            groups = (kernel.slots + groupSize - 1) / groupSize;
        }
        KernelFields.copyArguments(kernel, resident.instance);
        try {
            resident.instance.execute(Range.create(device.handle, groups * groupSize, groupSize), kernel.grid.passes());
        } catch (DeviceException e) {
            throw failure(kernel, "failed: " + e.getMessage(), e);
        } finally {
            // PoCL finishes compiling at the first launch.
            if (resident.launches++ == 0) {
                device.signals.reclaim();
            }
        }
        // No Java code runs the kernel's run(), so only the device can have counted the passes.
        if (kernel.control[0] != kernel.grid.passes()) {
            throw failure(kernel, "was launched but did not run", null);
        }
    }

    private DeviceException failure(DeviceKernel kernel, String what, Throwable cause) {
        return new DeviceException("on " + device.name() + ", the kernel " + kernel.getClass().getSimpleName() + " "
                + what + "; use --device jvm, or another driver", cause);
    }
}
