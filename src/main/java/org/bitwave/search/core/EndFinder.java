package org.bitwave.search.core;

import org.bitwave.device.Cost;
import org.bitwave.device.Engine;

/** One algorithm, prepared for some patterns. Several threads may use it at once. */
public interface EndFinder {
    /**
     * Adds every end in the window that is within the error limit of a pattern. An end may be added more than once,
     * and then the least of its distances is the true one. It may stop early once the list is full.
     */
    void find(Window window, Engine engine);

    /** The time that it takes for each letter of text. */
    Cost costPerLetter();
}
