package org.bitwave.device;

import com.aparapi.device.Device;
import com.aparapi.device.OpenCLDevice;
import java.util.Locale;

/** One OpenCL device, as {@code bitwave devices} lists it. */
public final class OpenClDevice {
    final OpenCLDevice handle;
    final ResidentKernels kernels = new ResidentKernels(this);
    final SignalHandlers signals;
    private final int number;

    OpenClDevice(int number, OpenCLDevice handle, SignalHandlers signals) {
        this.signals = signals;
        this.number = number;
        this.handle = handle;
        if (handle.getType() != Device.TYPE.CPU) {
            handle.setSharedMemory(false);
        }
    }

    /** Its number for {@code --device}, from 0. */
    public int number() {
        return number;
    }

    /** The name that its driver gives it. */
    public String name() {
        return handle.getName().strip();
    }

    /** The name of its driver. */
    public String platform() {
        return handle.getOpenCLPlatform().getName().strip();
    }

    /** Its kind in lower case: {@code gpu}, {@code cpu} or {@code acc}. */
    public String kind() {
        return handle.getType().name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is a GPU. */
    public boolean isGpu() {
        return handle.getType() == Device.TYPE.GPU;
    }

    /** The shape that suits it. The system property {@code bitwave.shape} overrides that, for checking kernels. */
    public Shape shape() {
        String forced = System.getProperty("bitwave.shape");
        if (forced != null) {
            return Shape.valueOf(forced.toUpperCase(Locale.ROOT));
        }
        return handle.getType() == Device.TYPE.CPU ? Shape.CPU : Shape.GPU;
    }

    /** Its cores or multiprocessors. */
    public int computeUnits() {
        return handle.getMaxComputeUnits();
    }

    /** Its global memory. */
    public long memoryBytes() {
        return handle.getGlobalMemSize();
    }
}
