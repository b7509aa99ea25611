package org.bitwave.device;

import com.aparapi.Kernel;

/**
 * What every bitwave kernel shares. Host code builds a new kernel for each launch, with its arguments in final fields,
 * and hands it to {@link Engine#run}. On OpenCL the arguments are copied to one compiled instance of the class.
 *
 * <p>Arrays marked {@code @Local} or {@code @PrivateMemorySpace} are per group and per work-item on the JVM too. Treat
 * their first contents as junk. A field that a subclass's kernel code inherits cannot be private.
 */
public abstract class DeviceKernel extends Kernel {
    /** The number of items in each pass. */
    protected final int items;
    /** The number of items that run at once. */
    protected final int slots;
    /** Entry 0 counts the passes that the device ran. Entry 1 + p hands out the items of pass p. */
    final int[] control;
    final Grid grid;

    DeviceKernel(Grid grid) {
        this.grid = grid;
        this.items = grid.items();
        this.slots = grid.slots();
        this.control = new int[1 + grid.passes()];
    }

    /**
     * Runs a small fixed case that launches this very class on the engine, and returns the answers as arrays or lists.
     * A device is trusted with the class only if they equal the JVM's. It runs at start-up, so keep it to milliseconds.
     */
    protected abstract Object selfCheck(Engine engine);

    /** Runs one item on a JVM thread. */
    abstract void computeOnJvm(int item, int slot, int member);

    /** The JVM's form of OpenCL's atomic_add. Aparapi's own goes through reflection, three times a call. */
    @Override
    @NoCL
    @OpenCLMapping(atomic32 = true)
    protected final int atomicAdd(int[] array, int index, int delta) {
        return Atomics.add(array, index, delta);
    }

    /** Refuses: Aparapi clones a kernel only to rerun it on its own threads, a fallback that must not go unseen. */
    @Override
    public final Kernel clone() {
        throw new DeviceException("Aparapi tried to run " + getClass().getSimpleName() + " without OpenCL");
    }

    final DeviceKernel shallowCopy() {
        return (DeviceKernel) super.clone();
    }
}
