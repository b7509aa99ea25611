package org.bitwave.device;

/** Doubles each value once in every pass, by way of private memory. */
class DoublingKernel extends ItemKernel {
    final int[] values;
    @PrivateMemorySpace(4)
    final int[] halves = new int[4];

    DoublingKernel(Grid grid, int[] values) {
        super(grid);
        this.values = values;
    }

    @Override
    protected void compute(int item, int slot) {
        halves[item & 3] = values[item];
        values[item] = twice(halves[item & 3]) + getPassId();
    }

    int twice(int value) {
        return 2 * value;
    }

    @Override
    protected Object selfCheck(Engine engine) {
        int[] sample = {1, 2, 3};
        engine.run(new DoublingKernel(engine.items(sample.length), sample));
        return sample;
    }
}
