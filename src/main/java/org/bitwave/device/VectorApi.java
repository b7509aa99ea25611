package org.bitwave.device;

import java.util.Optional;

/** Loads the incubating Vector API into a JVM that was started without it. */
public final class VectorApi {
    private static final String MODULE = "jdk.incubator.vector";
    private static final String OBSTACLE = load();

    private VectorApi() {}

    /** Whether classes that use the Vector API can be loaded. */
    public static boolean isAvailable() {
        return OBSTACLE == null;
    }

    /** Why the Vector API cannot be used, and what to do about it. */
    public static Optional<String> obstacle() {
        return Optional.ofNullable(OBSTACLE);
    }

    private static String load() {
        if (ModuleLayer.boot().findModule(MODULE).isPresent()) {
            return null;
        }
        try {
            // The runnable jar's manifest exports this package to us.
            Class.forName("jdk.internal.module.Modules").getMethod("loadModule", String.class).invoke(null, MODULE);
            return null;
        } catch (ReflectiveOperationException | RuntimeException e) {
            return "the Vector API is not loaded; start a full JDK with --add-modules " + MODULE;
        }
    }
}
