package org.bitwave.bulk.generate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.aparapi.Kernel;
import com.aparapi.Range;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.bitwave.bulk.Interleaving;
import org.bitwave.bulk.generate.KernelGenerator.Style;
import org.bitwave.device.DeviceKernel;
import org.bitwave.device.Engine;
import org.bitwave.device.OpenClDevice;
import org.bitwave.device.OpenClDevices;
import org.bitwave.device.Shape;
import org.bitwave.device.Workers;

/** A routine {@code all(int[], long[], double[], int)}, compiled with its kernel, and run both ways on random data. */
public final class GeneratedRun {
    private static final int INSTANCES = 70;
    private static final int LENGTH = 12;
    private static final int N = 10;
    private static final String SUBCLASS = """
            public final class NAMERun extends NAMEKernel {
                public NAMERun(org.bitwave.device.Engine engine, org.bitwave.bulk.Interleaving layout, int[] a,
                        long[] b,
                        double[] c, int n) {
                    super(engine, layout, a, b, c, n);
                }

                protected Object selfCheck(org.bitwave.device.Engine engine) {
                    engine.run(new NAMERun(engine, new org.bitwave.bulk.Interleaving(1, 1, 1), new int[12],
                            new long[12],
                            new double[12], 10));
                    return 0;
                }
            }
            """;

    private GeneratedRun() {}

    /** Compiles the class Awkward under another name. */
    static void compile(Path folder, String name, String awkward, Style style) throws IOException {
        String source = awkward.replace("Awkward", name);
        List<String> arguments = new ArrayList<>(List.of("-g", "-proc:none", "-encoding", "UTF-8"));
        arguments.add(Files.writeString(folder.resolve(name + ".java"), source).toString());
        arguments.add(Files.writeString(folder.resolve(name + "Kernel.java"),
                KernelGenerator.generate(name, source, "all", style).source()).toString());
        if (style == Style.LANES) {
            arguments.add(Files.writeString(folder.resolve(name + "Run.java"), SUBCLASS.replace("NAME", name))
                    .toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
    }

    /** Takes the names of a class with a plain kernel and of one with a kernel in lanes, both on the class path. */
    public static void main(String[] names) throws ReflectiveOperationException {
        try (Workers workers = new Workers(2)) {
            OpenClDevice device = OpenClDevices.best().orElseThrow();
            for (Engine engine : List.of(Engine.plainJvm(workers, Shape.CPU),
                    Engine.openCl(workers, device, Shape.CPU))) {
                compare(names[1], engine, Interleaving.of(engine, INSTANCES, Interleaving.WIDEST));
            }
        }
        compare(names[0], null, new Interleaving(INSTANCES, INSTANCES, 1));
        System.exit(0);
    }

    private static void compare(String name, Engine engine, Interleaving layout) throws ReflectiveOperationException {
        Random random = new Random(1);
        int size = layout.size(LENGTH);
        Object[] shared = {random.ints(size, -40, 40).toArray(), random.longs(size).toArray(),
            random.doubles(size, -9, 9).map(value -> value > 6 ? Double.NaN : value).toArray()};
        Method routine = Class.forName(name).getMethod("all", int[].class, long[].class, double[].class, int.class);
        List<Object[]> expected = IntStream.range(0, INSTANCES).mapToObj(i -> instance(shared, layout, i)).toList();
        for (Object[] arrays : expected) {
            routine.invoke(null, arrays[0], arrays[1], arrays[2], N);
        }
        if (engine != null) {
            engine.run((DeviceKernel) Class.forName(name + "Run").getConstructors()[0]
                    .newInstance(engine, layout, shared[0], shared[1], shared[2], N));
        } else {
            Kernel kernel = (Kernel) Class.forName(name + "Kernel").getConstructors()[0]
                    .newInstance(INSTANCES, shared[0], shared[1], shared[2], N);
            kernel.execute((Range) kernel.getClass().getMethod("range").invoke(kernel));
            assertTrue(kernel.isRunningCL());
        }
        for (int i = 0; i < INSTANCES; i++) {
            assertArrayEquals(expected.get(i), instance(shared, layout, i), name + ", instance " + i);
        }
    }

    private static Object[] instance(Object[] shared, Interleaving layout, int instance) {
        Object[] arrays = {new int[LENGTH], new long[LENGTH], new double[LENGTH]};
        for (int i = 0; i < arrays.length * LENGTH; i++) {
            System.arraycopy(shared[i / LENGTH], layout.start(instance, LENGTH) + i % LENGTH * layout.width(),
                    arrays[i / LENGTH], i % LENGTH, 1);
        }
        return arrays;
    }
}
