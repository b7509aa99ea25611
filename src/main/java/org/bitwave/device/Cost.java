package org.bitwave.device;

/**
 * A rough guess at the time that a block of work takes, from which {@code --device auto} chooses.
 *
 * @param jvmSeconds on one core of the JVM
 * @param openClSeconds on one core of a CPU OpenCL device
 */
public record Cost(double jvmSeconds, double openClSeconds) {
    /** The cost of so many units of work, such as cells, given the units that each engine does in a core's second. */
    public static Cost of(double units, double jvmRate, double openClRate) {
        return new Cost(units / jvmRate, units / openClRate);
    }

    /** This cost, so many times over. */
    public Cost times(double factor) {
        return new Cost(jvmSeconds * factor, openClSeconds * factor);
    }
}
