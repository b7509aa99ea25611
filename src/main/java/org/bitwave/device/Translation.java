package org.bitwave.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.aparapi.Kernel;
import com.aparapi.internal.exception.AparapiException;
import com.aparapi.internal.kernel.KernelRunner;
import com.aparapi.internal.model.ClassModel;
import com.aparapi.internal.model.Entrypoint;
import com.aparapi.internal.writer.KernelWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import sun.misc.Unsafe;

/**
 * What Aparapi's translator makes of a kernel class: its OpenCL, under four comment lines that list its arguments and
 * how it uses them. The build saves this beside each class, because loading the translator takes longer than many jobs.
 */
final class Translation {
    static final String SUFFIX = ".cl";
    /** The fields of Aparapi's {@link Entrypoint} that a launch reads, in the order of the comment lines. */
    private static final List<String> LISTS = List.of("referencedFields", "arrayFieldAssignments",
            "arrayFieldAccesses", "arrayFieldArrayLengthUsed");

    private Translation() {}

    /** Runs the translator. */
    static String of(Class<?> kernelClass) throws AparapiException {
        Entrypoint entry = ClassModel.createClassModel(kernelClass).getEntrypoint();
        List<String> arguments = new ArrayList<>();
        for (Field field : entry.getReferencedFields()) {
            arguments.add(field.getName());
        }
        List<Collection<String>> lists = List.of(arguments, new TreeSet<>(entry.getArrayFieldAssignments()),
                new TreeSet<>(entry.getArrayFieldAccesses()), new TreeSet<>(entry.getArrayFieldArrayLengthUsed()));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < LISTS.size(); i++) {
            text.append("// ").append(LISTS.get(i)).append(' ').append(String.join(" ", lists.get(i))).append('\n');
        }
        return text + KernelSource.complete(KernelWriter.writeToString(entry));
    }

    /**
     * Gives a kernel its class's translation, so that compiling it goes straight to the driver. The text is saved too,
     * if the system property {@code bitwave.kernelSources} names a folder.
     */
    static void install(DeviceKernel kernel) throws AparapiException {
        Class<?> type = kernel.getClass();
        try (InputStream saved = type.getResourceAsStream("/" + type.getName().replace('.', '/') + SUFFIX)) {
            String text = saved == null ? of(type) : new String(saved.readAllBytes(), UTF_8);
            String folder = System.getProperty("bitwave.kernelSources");
            if (folder != null) {
                Files.writeString(Files.createDirectories(Path.of(folder)).resolve(type.getName() + SUFFIX), text);
            }
            Object sources = field(KernelRunner.class, "openCLCache").get(null);
            synchronized (sources) {
                Map.class.getMethod("put", Object.class, Object.class).invoke(sources, type, text);
            }
            KernelRunner runner = new KernelRunner(kernel);
            field(KernelRunner.class, "entryPoint").set(runner, entrypoint(type, text.split("\n", LISTS.size() + 1)));
            field(Kernel.class, "kernelRunner").set(kernel, runner);
        } catch (ReflectiveOperationException e) {
            throw new DeviceException("this is not the version of Aparapi that bitwave was built for", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object entrypoint(Class<?> kernelClass, String[] lines)
            throws ReflectiveOperationException, AparapiException {
        // Its one constructor is the translator.
        Object entry = ((Unsafe) field(Unsafe.class, "theUnsafe").get(null)).allocateInstance(Entrypoint.class);
        List<Field> arguments = new ArrayList<>();
        for (String name : names(lines[0])) {
            arguments.add(Entrypoint.getFieldFromClassHierarchy(kernelClass, name));
        }
        field(Entrypoint.class, LISTS.get(0)).set(entry, arguments);
        for (int i = 1; i < LISTS.size(); i++) {
            field(Entrypoint.class, LISTS.get(i)).set(entry, new HashSet<>(names(lines[i])));
        }
        return entry;
    }

    private static List<String> names(String line) {
        List<String> words = List.of(line.strip().split(" ", -1));
        return words.subList(2, words.size());
    }

    private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
