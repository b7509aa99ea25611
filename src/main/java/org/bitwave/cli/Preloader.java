package org.bitwave.cli;

import java.util.List;
import org.bitwave.device.OpenClDevices;
import org.bitwave.device.VectorApi;

/**
 * Loads on a second core what a call is likely to need, while the first parses it. It goes by a glance at the
 * arguments: a wrong guess changes only the time.
 */
final class Preloader extends Thread {
    /** Aparapi does much in the static initialisers behind every kernel. */
    private static final String KERNEL = "org.bitwave.device.ItemKernel";

    private final boolean drivers;
    private final boolean vectors;

    private Preloader(boolean drivers, boolean vectors) {
        super("bitwave-preloader");
        this.drivers = drivers;
        this.vectors = vectors;
        setDaemon(true);
    }

    static Preloader start(List<String> arguments) {
        int flag = arguments.lastIndexOf("--device");
        String device = flag >= 0 && flag + 1 < arguments.size() ? arguments.get(flag + 1) : "auto";
        boolean computes = arguments.size() > 1 && !arguments.contains("--help") && !arguments.contains("--print-job");
        boolean drivers = computes && !device.equals("auto") && !device.equals("jvm");
        Preloader preloader = new Preloader(drivers,
                computes && !drivers && List.of("align", "distance").contains(arguments.get(0)));
        if (computes && Runtime.getRuntime().availableProcessors() > 1) {
            preloader.start();
        }
        return preloader;
    }

    @Override
    public void run() {
        try {
            if (drivers) {
                OpenClDevices.all();
            } else if (vectors) {
                VectorApi.isAvailable();
            }
            Class.forName(KERNEL);
        } catch (ClassNotFoundException e) {
            throw new LinkageError(KERNEL + " is missing", e);
        }
    }

    /** A driver may crash if the process exits while it loads. */
    void awaitDrivers() {
        try {
            if (drivers) {
                join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
