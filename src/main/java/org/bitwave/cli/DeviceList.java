package org.bitwave.cli;

import org.bitwave.device.OpenClDevice;
import org.bitwave.device.OpenClDevices;
import org.bitwave.device.VectorApi;

/** The table of {@code bitwave devices}. The first column is what {@code --device} takes. */
final class DeviceList {
    private DeviceList() {}

    static String text() {
        Runtime runtime = Runtime.getRuntime();
        StringBuilder text = new StringBuilder(row("device", "kind", "units", "memory", "name"));
        for (OpenClDevice device : OpenClDevices.all()) {
            text.append(row(device.number(), device.kind(), device.computeUnits(), gigabytes(device.memoryBytes()),
                    device.name() + " (OpenCL: " + device.platform() + ")"));
        }
        text.append(row("jvm", "cpu", runtime.availableProcessors(), gigabytes(runtime.maxMemory()),
                "Java " + Runtime.version().feature() + (VectorApi.isAvailable() ? " with the Vector API" : "")));
        text.append('\n');
        OpenClDevices.obstacle().ifPresent(reason -> text.append("No OpenCL: " + reason + ".\n"));
        OpenClDevices.best().ifPresent(best -> text.append(best.isGpu()
                ? "--device gpu and --device opencl mean device " + best.number() + ".\n"
                : "--device opencl means device " + best.number() + ".\nNo GPU: no OpenCL driver here offers one;"
                        + " if this machine has one, install its maker's OpenCL driver.\n"));
        VectorApi.obstacle().ifPresent(reason -> text.append("The JVM is slower than it could be: " + reason + ".\n"));
        return text.toString();
    }

    private static String row(Object device, String kind, Object units, String memory, String name) {
        return String.format("%-8s%-6s%5s%10s  %s\n", device, kind, units.toString(), memory, name);
    }

    private static String gigabytes(long bytes) {
        return Math.round(10.0 * bytes / (1 << 30)) / 10.0 + " GB";
    }
}
