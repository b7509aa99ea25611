package org.bitwave.pairs;

/** Which queries meet which targets. */
public enum Pairing {
    /** Each query with each target. */
    CROSS,
    /** The i-th query with the i-th target. */
    ZIP,
    /** Each query with each later query. */
    SELF
}
