package org.bitwave.device;

/** Calls a kernel's body from plain threads. Aparapi's own Java mode is far slower. */
final class JvmEngine extends Engine {
    /** Which forms of the kernels to ask for. */
    enum Style { VECTORS, BRIEF, PLAIN }

    private static final long LAUNCH_BYTES = 256L << 20;
    private static final int LARGEST_GROUP = 256;

    private final Style style;

    JvmEngine(Workers workers, Shape shape, Style style) {
        super(workers, shape);
        this.style = style;
    }

    @Override
    public String name() {
        return "jvm";
    }

    @Override
    public boolean isOpenCl() {
        return false;
    }

    @Override
    public boolean usesVectors() {
        return style == Style.VECTORS && VectorApi.isAvailable();
    }

    @Override
    public boolean prefersScalar() {
        return style != Style.PLAIN && !usesVectors();
    }

    @Override
    public long launchBytes() {
        return Math.min(LAUNCH_BYTES, heapShare());
    }

    @Override
    int computeUnits() {
        return threads();
    }

    @Override
    int largestGroup() {
        return LARGEST_GROUP;
    }

    @Override
    void launch(DeviceKernel kernel) {
        if (kernel.grid.groupSize() > 1) {
            ThreadedGroup.run(kernel);
            return;
        }
        DeviceKernel[] copies = new DeviceKernel[kernel.slots];
        copies[0] = kernel;
        for (int pass = 0; pass < kernel.grid.passes(); pass++) {
            int thisPass = pass;
            workers.loop(kernel.items, kernel.slots, new Workers.Loop() {
                @Override
                public void run(int item, int slot) {
                    if (copies[slot] == null) {
                        copies[slot] = KernelFields.forAnotherGroup(kernel);
                    }
                    copies[slot].getKernelState().setPassId(thisPass);
                    copies[slot].computeOnJvm(item, slot, 0);
                }
            });
        }
    }
}
