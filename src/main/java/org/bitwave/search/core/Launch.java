package org.bitwave.search.core;

/** The arguments that search kernels have in common. */
public record Launch(Patterns patterns, MaskTable table, Tasks tasks, Window window) {
    /** For a kernel that compares letters and cuts the window itself. */
    public Launch(Patterns patterns, Window window) {
        this(patterns, MaskTable.NONE, Tasks.NONE, window);
    }
}
