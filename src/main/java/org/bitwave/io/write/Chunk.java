package org.bitwave.io.write;

/** The rows of one block, formatted and waiting for their turn. It goes once to the writer that made it. */
public abstract class Chunk {
    Chunk() {}

    /** Writes the rows. All earlier chunks have been written. */
    abstract void write();
}
