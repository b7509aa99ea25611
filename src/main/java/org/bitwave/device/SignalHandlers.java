package org.bitwave.device;

import sun.misc.Signal;
import sun.misc.SignalHandler;

/**
 * Wins back the JVM's signal handlers from LLVM, which replaces them when PoCL starts and whenever it compiles.
 *
 * <p>The JVM uses SIGSEGV in normal running. LLVM's handler puts the old ones back on the first signal it gets, but a
 * second thread that faults during that moment kills the process. So we send that first signal ourselves, a harmless
 * SIGSYS, straight afterwards.
 */
final class SignalHandlers implements SignalHandler {
    private final Signal trigger;

    /** Must be made before any driver is loaded, so that LLVM saves our handler with the JVM's. */
    SignalHandlers() {
        Signal signal;
        try {
            signal = new Signal("SYS");
            Signal.handle(signal, this);
        } catch (IllegalArgumentException e) {
            signal = null; // Windows has no such signal, and no such trouble.
        }
        trigger = signal;
    }

    void reclaim() {
        if (trigger != null) {
            Signal.raise(trigger);
        }
    }

    @Override
    public void handle(Signal signal) {}
}
