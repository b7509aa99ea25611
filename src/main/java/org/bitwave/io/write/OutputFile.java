package org.bitwave.io.write;

import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;

/**
 * One output of a run. A regular file appears on {@link #commit()}, whole, and otherwise not at all. Anything else
 * (standard output, a pipe, a device, an open descriptor) is written in place. A name that ends in .gz is compressed.
 *
 * <p>Every method, and the stream, fails with an {@link OutputException} or a {@link ClosedPipeException}.
 */
public final class OutputFile implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MAX_LINKS = 40;

    private final String name;
    /** Null for an output that is written in place. */
    private final PendingFile pending;
    private final OutputStream sink;
    /** Whether the sink is ours to close, which the process's standard streams are not. */
    private final boolean owned;
    private final Gzip gzip;
    private final OutputStream buffered;
    private final OutputStream stream = new NamingStream();
    private boolean finished;

    private OutputFile(String name, PendingFile pending, OutputStream sink, boolean owned) throws IOException {
        this.name = name;
        this.pending = pending;
        this.sink = sink;
        this.owned = owned;
        gzip = name.toLowerCase(Locale.ROOT).endsWith(".gz") ? new Gzip(sink) : null;
        buffered = new BufferedOutputStream(gzip == null ? sink : gzip, BUFFER_BYTES);
    }

    /** Opens a path, or standard output for null or "-". */
    public static OutputFile open(Path path) {
        return open(path, new FileOutputStream(FileDescriptor.out));
    }

    /** Opens a path, with the given stream standing for standard output. That stream is never closed. */
    public static OutputFile open(Path path, OutputStream standardOutput) {
        boolean standard = path == null || path.toString().equals("-");
        String name = standard ? "standard output" : path.toString();
        try {
            return standard ? new OutputFile(name, null, standardOutput, false)
                    : openResolved(name, followLinks(path), standardOutput);
        } catch (IOException e) {
            throw new OutputException(name, e, "choose a path in a folder that you can write to");
        }
    }

    private static OutputFile openResolved(String name, Path path, OutputStream standardOutput) throws IOException {
        if (isDescriptor(path) && path.endsWith("1")) {
            return new OutputFile(name, null, standardOutput, false);
        }
        if (isDescriptor(path) && path.endsWith("2")) {
            return new OutputFile(name, null, new FileOutputStream(FileDescriptor.err), false);
        }
        if (isDescriptor(path) && !isOpenForWriting(path)) {
            throw new OutputException(name, "that descriptor is not open for writing; redirect it, or name a file");
        }
        if (Files.isDirectory(path)) {
            throw new OutputException(name, "it is a folder; name a file inside it");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new OutputException(name, "permission denied; make it writable, or choose another name");
        }
        if (isDescriptor(path) || (Files.exists(path) && !Files.isRegularFile(path))) {
            // Appending keeps what the shell's >> has put behind a descriptor.
            return new OutputFile(name, null, new FileOutputStream(path.toFile(), true), true);
        }
        PendingFile pending = new PendingFile(path);
        try {
            return new OutputFile(name, pending, pending.create(), true);
        } catch (IOException e) {
            pending.discard();
            throw e;
        }
    }

    /** Follows links to a file that need not exist yet, but not through a descriptor to the file behind it. */
    private static Path followLinks(Path start) throws IOException {
        Path path = start.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS; links++) {
            if (path.getParent() != null) {
                path = path.getParent().toRealPath().resolve(path.getFileName());
            }
            if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new IOException("its symbolic links form a loop");
    }

    private static boolean isDescriptor(Path path) throws IOException {
        Path folder = path.getParent();
        if (folder == null || !folder.endsWith("fd")) {
            return false;
        }
        return folder.startsWith("/dev")
                || (folder.startsWith("/proc") && folder.startsWith(Path.of("/proc/self").toRealPath()));
    }

    /** Linux would open afresh whatever is behind the number, even one of the JVM's own files. Its link can tell. */
    private static boolean isOpenForWriting(Path descriptor) throws IOException {
        return Files.exists(descriptor, LinkOption.NOFOLLOW_LINKS) && Files
                .getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS).contains(OWNER_WRITE);
    }

    /** The buffered stream to write to. Closing it does nothing. */
    public OutputStream stream() {
        return stream;
    }

    /** Writes what is buffered, and gives a regular file its name. */
    public void commit() {
        commitAll(this);
    }

    /** Commits several outputs, skipping nulls. None gets its name until all have been written in full. */
    public static void commitAll(OutputFile... files) {
        for (OutputFile file : files) {
            if (file != null) {
                file.finish();
            }
        }
        synchronized (PendingFile.LOCK) {
            for (OutputFile file : files) {
                if (file != null && file.pending != null) {
                    file.publish();
                }
            }
        }
    }

    /** Writes what is buffered and ends the compression, ahead of a commit. Nothing can be written after it. */
    public void finish() {
        if (finished) {
            return;
        }
        try {
            buffered.flush();
            if (gzip != null) {
                gzip.finish();
            }
            sink.flush();
            if (owned) {
                sink.close();
            }
            finished = true;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void publish() {
        try {
            pending.publish();
        } catch (IOException e) {
            throw new OutputException(name, e, "choose another name, or redirect standard output to it");
        }
    }

    /** Abandons an output that was not committed. A compressed stream is left without its end, so readers can tell. */
    @Override
    public void close() {
        if (gzip != null) {
            gzip.release();
        }
        try {
            if (owned) {
                sink.close();
            }
        } catch (IOException ignored) {
            // A commit has closed it already, so this output is being thrown away.
        }
        if (pending != null) {
            pending.discard();
        }
    }

    private RuntimeException failure(IOException cause) {
        return pending == null && ClosedPipeException.explains(cause) ? new ClosedPipeException(name, cause)
                : new OutputException(name, cause, "free some space, or write somewhere else");
    }

    /** Puts the output's name into every failure. */
    private final class NamingStream extends OutputStream {
        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) {
            try {
                // The JDK copies each write to native memory first; in slices, that copy stays in the cache.
                for (int done = 0; done < length; done += Math.min(length - done, BUFFER_BYTES)) {
                    buffered.write(bytes, from + done, Math.min(length - done, BUFFER_BYTES));
                }
            } catch (IOException e) {
                throw failure(e);
            }
        }

        @Override
        public void flush() {
            try {
                buffered.flush();
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }
}
