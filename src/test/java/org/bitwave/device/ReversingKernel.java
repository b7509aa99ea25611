package org.bitwave.device;

/** Reverses each row through local memory. */
final class ReversingKernel extends GroupKernel {
    static final int WIDTH = 24;

    private final int[] rows;
    @Local
    private final int[] staged;

    ReversingKernel(Grid grid, int[] rows, int localInts) {
        super(grid);
        this.rows = rows;
        this.staged = new int[localInts];
    }

    @Override
    protected void compute(int item, int slot, int member) {
        for (int i = member; i < WIDTH; i += members) {
            staged[WIDTH - 1 - i] = rows[item * WIDTH + i];
        }
        localBarrier();
        for (int i = member; i < WIDTH; i += members) {
            rows[item * WIDTH + i] = staged[i];
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        int[] sample = new int[WIDTH];
        sample[1] = 7;
        engine.run(new ReversingKernel(engine.fixedGroups(1, 4, 0), sample, WIDTH));
        return sample;
    }
}
