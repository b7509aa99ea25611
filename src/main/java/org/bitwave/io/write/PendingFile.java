package org.bitwave.io.write;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** A hidden file beside its destination, which either takes the destination's place or is removed, even on a signal. */
final class PendingFile {
    /** Held while files are made, renamed or removed, so that a signal falls before or after a commit. */
    static final Object LOCK = new Object();

    private static final List<PendingFile> UNFINISHED = new ArrayList<>();
    private static boolean hooked;
    private static boolean exiting;

    private final Path destination;
    private final Path temporary;

    PendingFile(Path destination) {
        this.destination = destination;
        // Runs on several hosts may share the folder, so a process number would not be enough.
        temporary = destination.resolveSibling(".bitwave-" + Long.toHexString(System.currentTimeMillis()) + "-"
                + Long.toHexString(System.nanoTime()) + ".part");
    }

    /** Makes the hidden file, with the permissions of the file that it is to replace. */
    OutputStream create() throws IOException {
        synchronized (LOCK) {
            if (!hooked) {
                hooked = true;
                try {
                    Runtime.getRuntime().addShutdownHook(new Thread(new Sweeper(), "bitwave-cleanup"));
                } catch (IllegalStateException signalCameFirst) {
                    exiting = true;
                }
            }
            requireRunning();
            Files.createFile(temporary);
            UNFINISHED.add(this);
            OutputStream stream = new FileOutputStream(temporary.toFile());
            if (Files.exists(destination)) {
                copyAccess();
            }
            return stream;
        }
    }

    private void copyAccess() {
        PosixFileAttributeView view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        try {
            PosixFileAttributes earlier = Files.readAttributes(destination, PosixFileAttributes.class);
            view.setPermissions(earlier.permissions());
            view.setGroup(earlier.group());
            view.setOwner(earlier.owner());
        } catch (IOException ignored) {
            // Only root may give a file away, and some file systems have no permissions to set.
        }
    }

    void publish() throws IOException {
        synchronized (LOCK) {
            requireRunning();
            Files.move(temporary, destination, StandardCopyOption.ATOMIC_MOVE);
            UNFINISHED.remove(this);
        }
    }

    /** Removes the hidden file, unless it was published. */
    void discard() {
        synchronized (LOCK) {
            if (UNFINISHED.remove(this)) {
                try {
                    Files.deleteIfExists(temporary);
                } catch (IOException ignored) {
                    // The run has failed already, and that is the fault to report.
                }
            }
        }
    }

    private static void requireRunning() throws IOException {
        if (exiting) {
            throw new IOException("the run was stopped");
        }
    }

    private static final class Sweeper implements Runnable {
        @Override
        public void run() {
            synchronized (LOCK) {
                exiting = true;
                for (PendingFile file : new ArrayList<>(UNFINISHED)) {
                    file.discard();
                }
            }
        }
    }
}
