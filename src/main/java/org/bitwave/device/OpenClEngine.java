package org.bitwave.device;

/** Runs kernels on one OpenCL device. */
final class OpenClEngine extends Engine {
    // Larger groups fail on some recent drivers, whatever they report.
    private static final int LARGEST_GROUP = 256;
    private static final long LAUNCH_BYTES = 1L << 30;

    private final OpenClDevice device;

    OpenClEngine(Workers workers, OpenClDevice device, Shape shape) {
        super(workers, shape);
        this.device = device;
    }

    @Override
    public String name() {
        return device.name();
    }

    @Override
    public boolean isOpenCl() {
        return true;
    }

    @Override
    public boolean usesVectors() {
        return false;
    }

    @Override
    public long launchBytes() {
        long onDevice = Math.min(device.handle.getMaxMemAllocSize(), device.memoryBytes() / 4);
        return Math.min(Math.min(LAUNCH_BYTES, onDevice), heapShare());
    }

    @Override
    int computeUnits() {
        return device.computeUnits();
    }

    @Override
    int largestGroup() {
        return Math.min(LARGEST_GROUP, device.handle.getMaxWorkGroupSize());
    }

    @Override
    void launch(DeviceKernel kernel) {
        device.kernels.launch(kernel, this);
    }
}
