package org.bitwave.io.write;

/** The rows of one block, formatted and waiting for their turn. It goes once to the writer that made it. */
public abstract class Chunk {
    Chunk() {}

    /** Writes the rows. All earlier chunks have been written. */
    abstract void write();

    /** This chunk, with something to do once it has been written: on the writing thread, and so in order. */
    public final Chunk andThen(Runnable action) {
        Chunk first = this;
        return new Chunk() {
            @Override
            void write() {
                first.write();
                action.run();
            }
        };
    }
}
