/**
 * Finds devices, and compiles, checks and launches kernels on them or on JVM threads.
 *
 * <p>Internal, but for {@link org.bitwave.device.DeviceException}: it may change in any release.
 */
package org.bitwave.device;
