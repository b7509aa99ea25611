package org.bitwave.device;

/** A kernel that is translated, and never launched, so that the translator is loaded while the driver starts. */
final class WarmUpKernel extends ItemKernel {
    private final int[] values = new int[1];

    WarmUpKernel() {
        super(new Grid(1, 1, 1, 1));
    }

    @Override
    protected void compute(int item, int slot) {
        for (int i = 0; i < items; i++) {
            values[i] = i > slot ? max(item, i) : values[i] & 1;
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        WarmUpKernel kernel = new WarmUpKernel();
        engine.run(kernel);
        return kernel.values;
    }
}
