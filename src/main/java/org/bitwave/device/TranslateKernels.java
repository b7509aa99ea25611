package org.bitwave.device;

import com.aparapi.internal.exception.AparapiException;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A step of the build: saves the {@link Translation} of each kernel, and fails if Aparapi refuses one. */
public final class TranslateKernels {
    private static final String CLASS = ".class";

    private TranslateKernels() {}

    /** Takes the folder of compiled classes. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        AparapiLog.install();
        Path root = Path.of(arguments[0]);
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(TranslateKernels::mayBeAKernel).toList()) {
                String path = root.relativize(file).toString().replace(CLASS, "");
                Class<?> type = Class.forName(path.replace(File.separatorChar, '.'), false,
                        TranslateKernels.class.getClassLoader());
                if (DeviceKernel.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
                    Files.writeString(root.resolve(path + Translation.SUFFIX), translate(type));
                }
            }
        }
    }

    /** A twin that runs only on the JVM is a nested class, or has Vector or Jvm in its name. */
    private static boolean mayBeAKernel(Path file) {
        String name = file.getFileName().toString();
        return name.endsWith(CLASS) && name.contains("Kernel") && !name.matches(".*(Vector|Jvm|\\$).*");
    }

    private static String translate(Class<?> type) {
        try {
            return Translation.of(type);
        } catch (AparapiException e) {
            throw new DeviceException("Aparapi cannot translate " + type.getName(), e);
        }
    }
}
