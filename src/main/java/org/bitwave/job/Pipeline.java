package org.bitwave.job;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.bitwave.device.Workers;

/**
 * Overlaps reading, computing and writing, in input order and in bounded memory. One thread reads blocks, the workers
 * compute them, and the calling thread writes their results. The first failure anywhere stops all three.
 *
 * @param <R> a result, or one part of it
 */
final class Pipeline<R> {
    /** Reads the input. */
    interface Source<R> {
        /** The next block, or null at the end. */
        Block<R> next() throws IOException;
    }

    /** Work for one worker. */
    interface Block<R> {
        /** About the heap that it takes while it runs, with its input and its results. */
        long bytes();

        /**
         * Computes the results and hands them on, in any number of parts. A block that gets several parts ahead of
         * the writing waits there, so a large result in parts of a megabyte or so takes little memory.
         */
        void run(Consumer<R> results);
    }

    /** Writes the results. */
    interface Sink<R> {
        /** Takes the next one in order. */
        void accept(R result) throws IOException;
    }

    private static final int PARTS_AHEAD = 8;
    private static final int SECONDS_TO_WIND_DOWN = 3;

    private final Workers workers;
    private final long budget;
    /** The blocks that have been read and are not yet written, oldest first. */
    private final Deque<Task> tasks = new ArrayDeque<>();
    private long bytesHeld;
    private int running;
    private boolean allRead;
    private Throwable failure;

    private Pipeline(Workers workers, long budget) {
        this.workers = workers;
        this.budget = budget;
    }

    /** The heap that all the blocks under way may take together. One block always runs, whatever its size. */
    static long budget() {
        return Runtime.getRuntime().maxMemory() / 3;
    }

    /** Runs every block of the source, and returns when the sink has had every result. */
    static <R> void run(Workers workers, Source<R> source, Sink<R> sink) throws IOException {
        run(workers, budget(), source, sink);
    }

    static <R> void run(Workers workers, long budget, Source<R> source, Sink<R> sink) throws IOException {
        Pipeline<R> pipeline = new Pipeline<>(workers, budget);
        // Not the calling thread, which must be free to report a failure while a read waits on a pipe.
        Thread reader = new Thread("bitwave-reader") {
            @Override
            public void run() {
                pipeline.read(source);
            }
        };
        reader.setDaemon(true);
        reader.start();
        try {
            for (R result = pipeline.take(); result != null; result = pipeline.take()) {
                sink.accept(result);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the job was interrupted");
        } finally {
            pipeline.stop();
        }
    }

    private void read(Source<R> source) {
        try {
            for (Block<R> block = source.next(); block != null; block = source.next()) {
                workers.execute(admit(new Task(block)));
            }
            synchronized (this) {
                allRead = true;
                notifyAll();
            }
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            fail(e);
        }
    }

    private synchronized Task admit(Task task) throws InterruptedException {
        while (failure == null && !tasks.isEmpty()
                && (tasks.size() > 2 * workers.count() || bytesHeld + task.bytes > budget)) {
            wait();
        }
        requireNoFailure();
        bytesHeld += task.bytes;
        tasks.addLast(task);
        return task;
    }

    /** The next result in order, or null after the last. */
    private synchronized R take() throws IOException, InterruptedException {
        while (failure == null) {
            Task oldest = tasks.peekFirst();
            if (oldest == null && allRead) {
                return null;
            }
            if (oldest != null && !oldest.parts.isEmpty()) {
                notifyAll();
                return oldest.parts.removeFirst();
            }
            if (oldest != null && oldest.done) {
                bytesHeld -= tasks.removeFirst().bytes;
                notifyAll();
            } else {
                wait();
            }
        }
        if (failure instanceof IOException e) {
            throw e;
        }
        throw Background.unchecked(failure);
    }

    private synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        notifyAll();
    }

    private void requireNoFailure() {
        if (failure != null) {
            throw new CancellationException();
        }
    }

    /** Gives running blocks a moment to end, since a driver may crash if the process exits during a launch. */
    private synchronized void stop() {
        fail(new CancellationException());
        tasks.clear();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_TO_WIND_DOWN);
        try {
            while (running > 0 && System.nanoTime() < deadline) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Workers start tasks in order, so the oldest is never stuck behind one that waits for the writing. */
    private final class Task implements Runnable, Consumer<R> {
        final long bytes;
        final Deque<R> parts = new ArrayDeque<>();
        Block<R> block;
        boolean done;

        Task(Block<R> block) {
            this.block = block;
            this.bytes = block.bytes();
        }

        @Override
        public void run() {
            synchronized (Pipeline.this) {
                if (failure != null) {
                    return;
                }
                running++;
            }
            try {
                block.run(this);
            } catch (RuntimeException | Error e) {
                fail(e);
            } finally {
                synchronized (Pipeline.this) {
                    block = null;
                    done = true;
                    running--;
                    Pipeline.this.notifyAll();
                }
            }
        }

        @Override
        public void accept(R part) {
            synchronized (Pipeline.this) {
                try {
                    while (failure == null && parts.size() >= PARTS_AHEAD) {
                        Pipeline.this.wait();
                    }
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    fail(e);
                }
                requireNoFailure();
                parts.addLast(part);
                Pipeline.this.notifyAll();
            }
        }
    }
}
