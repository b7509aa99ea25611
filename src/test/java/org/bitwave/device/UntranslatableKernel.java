package org.bitwave.device;

/** Uses an object, which OpenCL has no words for. */
final class UntranslatableKernel extends DoublingKernel {
    UntranslatableKernel(Grid grid, int[] values) {
        super(grid, values);
    }

    @Override
    int twice(int value) {
        return new StringBuilder().append(value).length();
    }
}
