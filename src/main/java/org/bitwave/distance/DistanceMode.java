package org.bitwave.distance;

/** The part of the target that the whole query is compared with. */
public enum DistanceMode {
    /** All of it. */
    GLOBAL,
    /** Its best prefix, and the shortest on a tie. Edit distance only. */
    PREFIX,
    /** Its best stretch, and the one that ends first on a tie. Edit distance only. */
    INFIX
}
