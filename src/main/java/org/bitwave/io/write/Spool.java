package org.bitwave.io.write;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Holds text that cannot be written yet: a little in memory, and the rest in a temporary file. On Unix that file loses
 * its name as it is opened, so no way of ending the run leaves it behind.
 */
final class Spool extends OutputStream {
    private static final int MEMORY_BYTES = 1 << 20;

    private final ByteBuffer memory = ByteBuffer.allocate(MEMORY_BYTES);
    private FileChannel file;
    private long bytesInFile;

    /** Takes the held text in slices, which may end anywhere in a line. */
    interface Reader {
        void accept(byte[] bytes, int length) throws IOException;
    }

    long size() {
        return bytesInFile + memory.position();
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        for (int done = 0; done < length; ) {
            if (!memory.hasRemaining()) {
                spill();
            }
            int count = Math.min(length - done, memory.remaining());
            memory.put(bytes, from + done, count);
            done += count;
        }
    }

    private void spill() {
        try {
            if (file == null) {
                file = FileChannel.open(Files.createTempFile(folder(), "bitwave-", ".spool"), READ, WRITE,
                        DELETE_ON_CLOSE);
            }
            memory.flip();
            while (memory.hasRemaining()) {
                bytesInFile += file.write(memory, bytesInFile);
            }
            memory.clear();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Writes all that is held, and starts again empty. */
    void drainTo(OutputStream out) {
        drain((bytes, length) -> out.write(bytes, 0, length));
    }

    /** Hands over all that is held, and starts again empty. */
    void drain(Reader reader) {
        try {
            if (bytesInFile == 0) {
                reader.accept(memory.array(), memory.position());
            } else {
                spill();
            }
            for (long at = 0; at < bytesInFile; at += memory.position()) {
                memory.clear().limit((int) Math.min(MEMORY_BYTES, bytesInFile - at));
                if (file.read(memory, at) < 0) {
                    throw new IOException("it was cut short");
                }
                reader.accept(memory.array(), memory.position());
            }
        } catch (IOException e) {
            throw failure(e);
        }
        memory.clear();
        bytesInFile = 0;
    }

    /** Java ignores TMPDIR, which is how schedulers point at a disk with room. */
    private static Path folder() {
        String chosen = System.getenv("TMPDIR");
        return Path.of(chosen == null || chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
    }

    private static OutputException failure(IOException cause) {
        return new OutputException("a temporary file in " + folder(), cause, "set TMPDIR to a folder with room");
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException ignored) {
            // Nothing in it is needed any more.
        }
    }
}
