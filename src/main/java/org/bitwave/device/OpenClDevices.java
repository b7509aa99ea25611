package org.bitwave.device;

import com.aparapi.device.OpenCLDevice;
import com.aparapi.internal.opencl.OpenCLLoader;
import com.aparapi.internal.opencl.OpenCLPlatform;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The OpenCL devices of this machine, or the reason that there are none. The first use loads the drivers. */
public final class OpenClDevices {
    private static final String INSTALL = "install your GPU's OpenCL driver, or PoCL for the CPU"
            + " (Debian and Ubuntu: apt-get install pocl-opencl-icd; conda: pocl)";
    private static final List<OpenClDevice> DEVICES = new ArrayList<>();
    private static final String OBSTACLE = discover();

    private OpenClDevices() {}

    /** Every device, in the order of their numbers. */
    public static List<OpenClDevice> all() {
        return List.copyOf(DEVICES);
    }

    /** Why there is no device, and what to install. */
    public static Optional<String> obstacle() {
        return Optional.ofNullable(OBSTACLE);
    }

    /** The GPU with the most compute units or, with no GPU, the device with the most. */
    public static Optional<OpenClDevice> best() {
        OpenClDevice best = null;
        for (OpenClDevice device : DEVICES) {
            if (best == null || (device.isGpu() == best.isGpu()
                    ? device.computeUnits() > best.computeUnits() : device.isGpu())) {
                best = device;
            }
        }
        return Optional.ofNullable(best);
    }

    private static String discover() {
        String architecture = System.getProperty("os.arch").toLowerCase(Locale.ROOT);
        boolean armLinux = System.getProperty("os.name").equals("Linux")
                && (architecture.equals("aarch64") || architecture.startsWith("arm"));
        if (!armLinux && !List.of("amd64", "x86_64", "x86", "i386", "i686").contains(architecture)) {
            return "Aparapi has no native library for " + System.getProperty("os.name") + " on " + architecture
                    + "; the JVM runs everything";
        }
        AparapiLog.install();
        SignalHandlers signals = new SignalHandlers();
        NativeStderr muted = NativeStderr.mute();
        try {
            if (!OpenCLLoader.isOpenCLAvailable()) {
                return "the OpenCL loader library (libOpenCL) is missing, or Aparapi's own library cannot be unpacked"
                        + " and run in " + System.getProperty("java.io.tmpdir") + "; " + INSTALL;
            }
            for (OpenCLPlatform platform : OpenCLPlatform.getUncachedOpenCLPlatforms()) {
                for (OpenCLDevice handle : platform.getOpenCLDevices()) {
                    DEVICES.add(new OpenClDevice(DEVICES.size(), handle, signals));
                }
            }
            return DEVICES.isEmpty() ? "no OpenCL driver offers a device; " + INSTALL : null;
        } catch (LinkageError | RuntimeException e) {
            return "OpenCL could not be loaded (" + e.getMessage() + "); " + INSTALL;
        } finally {
            signals.reclaim();
            muted.restore();
        }
    }
}
