package org.bitwave.device;

/** A device is missing, refused a kernel, failed its self-check or failed during a launch. */
public final class DeviceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes an exception whose message names the device, the cause and the remedy. */
    public DeviceException(String message) {
        super(message);
    }

    DeviceException(String message, Throwable cause) {
        super(message, cause);
    }
}
