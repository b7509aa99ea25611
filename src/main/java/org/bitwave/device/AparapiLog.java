package org.bitwave.device;

import com.aparapi.Config;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * Takes over Aparapi's log. It hides the noise, and turns the one line that precedes a fallback into an exception:
 * left alone, Aparapi would retry a failed launch without end.
 */
final class AparapiLog extends Handler {
    // Held here because the logging system forgets the settings of a logger that nobody holds.
    private static final Logger LOGGER = Logger.getLogger(Config.getLoggerName());

    static void install() {
        LOGGER.setUseParentHandlers(false);
        LOGGER.setLevel(Level.WARNING);
        LOGGER.addHandler(new AparapiLog());
    }

    @Override
    public void publish(LogRecord entry) {
        String message = entry.getMessage();
        if (message != null && message.startsWith("Device failed for") && ResidentKernels.isLaunching()) {
            throw new DeviceException(message.substring(message.lastIndexOf(": ") + 1).strip());
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
