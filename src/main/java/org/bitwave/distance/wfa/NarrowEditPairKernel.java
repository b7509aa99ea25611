package org.bitwave.distance.wfa;

import org.bitwave.device.Engine;
import org.bitwave.wavefront.Penalties;
import org.bitwave.wavefront.Samples;
import org.bitwave.wavefront.Tasks;

/** The variant for small budgets on a GPU, where less local memory lets more groups run at once. */
final class NarrowEditPairKernel extends EditPairKernel {
    /** The most diagonals in a band. */
    static final int NARROW = 254;

    NarrowEditPairKernel(Tasks work, Engine engine) {
        super(work, engine, NARROW);
    }

    @Override
    protected Object selfCheck(Engine engine) {
        Tasks sample = Samples.tasks(Penalties.EDITS);
        engine.run(new NarrowEditPairKernel(sample, engine));
        return sample.answers();
    }
}
