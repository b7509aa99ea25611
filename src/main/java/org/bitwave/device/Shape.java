package org.bitwave.device;

/** The kind of kernel that suits a device. */
public enum Shape {
    /** A few work-items, each looping over many instances in lanes. */
    CPU,
    /** Many work-items with little state each, whose neighbours read neighbouring words. */
    GPU
}
