package org.bitwave.io.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** The reader of an output has gone, as {@code head} does when it has enough. The run should end quietly. */
public final class ClosedPipeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ClosedPipeException(String output, IOException cause) {
        super("the reader of " + output + " has closed it", cause);
    }

    /** Whether a write failed for this reason. */
    static boolean explains(IOException fault) {
        String message = String.valueOf(fault.getMessage());
        return message.contains("Broken pipe") || message.contains("The pipe") || message.equals(localWording());
    }

    /** Java gives no error number, only its text in the user's language, so we break a pipe to learn that text. */
    private static String localWording() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return null;
        } catch (IOException e) {
            return e.getMessage();
        }
    }
}
