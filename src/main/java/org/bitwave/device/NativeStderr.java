package org.bitwave.device;

import java.io.PrintStream;
import java.lang.reflect.Method;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Points file descriptor 2 at /dev/null for a moment, since Aparapi's native library and the drivers print warnings
 * straight to it. It needs {@code sun.nio.ch} opened, as the runnable jar's manifest does; otherwise it does nothing.
 * The system property {@code bitwave.nativeLog=true} lets the warnings and the compilers' logs through.
 */
public final class NativeStderr {
    private static final int STDERR = 2;
    private static final int WRITE_ONLY = 1;
    private static final int NOT_MUTED = -1;
    /** Held from a mute to its restore. */
    private static final ReentrantLock MUTED = new ReentrantLock();

    private final int saved;

    private NativeStderr(int saved) {
        this.saved = saved;
    }

    /** Prints to standard error once it is not muted, so that a message for the user is never lost. */
    public static void printUnmuted(PrintStream standardError, String text) {
        MUTED.lock();
        try {
            standardError.print(text);
            standardError.flush();
        } finally {
            MUTED.unlock();
        }
    }

    /** The same thread must call {@link #restore}. */
    static NativeStderr mute() {
        MUTED.lock();
        if (Boolean.getBoolean("bitwave.nativeLog")) {
            return new NativeStderr(NOT_MUTED);
        }
        try {
            int saved = (Integer) call("dup", STDERR);
            int nowhere = (Integer) call("open0", "/dev/null", WRITE_ONLY);
            call("dup2", nowhere, STDERR);
            call("close0", nowhere);
            return new NativeStderr(saved);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return new NativeStderr(NOT_MUTED);
        }
    }

    void restore() {
        try {
            if (saved != NOT_MUTED) {
                call("dup2", saved, STDERR);
                call("close0", saved);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("standard error could not be restored", e);
        } finally {
            MUTED.unlock();
        }
    }

    private static Object call(String name, Object... arguments) throws ReflectiveOperationException {
        for (Method method : Class.forName("sun.nio.ch.InheritedChannel").getDeclaredMethods()) {
            if (method.getName().equals(name)) {
                method.setAccessible(true);
                return method.invoke(null, arguments);
            }
        }
        throw new NoSuchMethodException(name);
    }
}
