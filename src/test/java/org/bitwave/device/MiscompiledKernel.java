package org.bitwave.device;

/** Stands for a kernel that a driver gets wrong: its self-check gives OpenCL other numbers than the JVM. */
final class MiscompiledKernel extends DoublingKernel {
    MiscompiledKernel(Grid grid, int[] values) {
        super(grid, values);
    }

    @Override
    protected Object selfCheck(Engine engine) {
        int[] sample = {engine.isOpenCl() ? 1 : 2};
        engine.run(new MiscompiledKernel(engine.items(1), sample));
        return sample;
    }
}
