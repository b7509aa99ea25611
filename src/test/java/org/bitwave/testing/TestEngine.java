package org.bitwave.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Consumer;
import java.util.function.Function;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;
import org.bitwave.device.Workers;

/** Every way that a kernel can be run, for {@code @EnumSource}. */
public enum TestEngine {
    /** The JVM as users get it, with the Vector API twins. */
    JVM,
    /** The kernels' own code on the JVM. */
    PLAIN_JVM,
    /** OpenCL, with the kernels that a CPU gets. */
    OPENCL,
    /** OpenCL, with the kernels and work-groups that a GPU gets. */
    OPENCL_GPU_SHAPE;

    /** Runs the work on a new engine, and asserts that kernels really ran there. */
    public <T> T call(Function<Engine, T> work) {
        try (Workers workers = new Workers(2)) {
            Engine engine = switch (this) {
                case JVM -> Engine.jvm(workers);
                case PLAIN_JVM -> Engine.plainJvm(workers, Shape.CPU);
                case OPENCL -> Engine.openCl(workers, Requirements.openCl(), Shape.CPU);
                case OPENCL_GPU_SHAPE -> Engine.openCl(workers, Requirements.openCl(), Shape.GPU);
            };
            assertEquals(this == JVM, engine.usesVectors(), "the Vector API");
            T result = work.apply(engine);
            assertTrue(engine.launches() > 0, "no kernel ran on " + engine);
            return result;
        }
    }

    /** As {@link #call}, for work with no result. */
    public void run(Consumer<Engine> work) {
        call(engine -> {
            work.accept(engine);
            return engine;
        });
    }
}
