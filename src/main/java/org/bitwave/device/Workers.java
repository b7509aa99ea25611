package org.bitwave.device;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The threads that {@code --threads} grants. They take whole blocks of a job in order, and help with a parallel loop
 * inside a block when they have nothing else to do, so that many small blocks and one large block both use them all.
 */
public final class Workers implements Executor, AutoCloseable {
    /** The body of a parallel loop. */
    public interface Loop {
        /** Does one index. No two calls that run at the same time share a slot. */
        void run(int index, int slot);
    }

    private final int count;
    private final BlockingDeque<Runnable> tasks = new LinkedBlockingDeque<>();
    private final List<Thread> threads = new ArrayList<>();
    private volatile boolean closed;

    /** Allows up to {@code count} threads, which start as work arrives. */
    public Workers(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + count);
        }
        this.count = count;
    }

    /** The most threads that will run. */
    public int count() {
        return count;
    }

    /** Queues a task, which must catch what it throws. */
    @Override
    public void execute(Runnable task) {
        tasks.addLast(task);
        grow();
    }

    /** Runs indices 0 to {@code size - 1} on the calling thread and any idle workers, in at most that many slots. */
    public void loop(int size, int slots, Loop body) {
        int helpers = Math.min(Math.min(slots, count), size) - 1;
        SharedLoop loop = new SharedLoop(size, body);
        for (int i = 0; i < helpers; i++) {
            tasks.addFirst(loop);
            grow();
        }
        loop.run();
        loop.finish();
    }

    /** Waits, for a few seconds at most, until no other worker is running. */
    void awaitQuiet() {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(3);
        while (anotherIsRunning() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }

    private synchronized boolean anotherIsRunning() {
        for (Thread thread : threads) {
            if (thread != Thread.currentThread() && thread.getState() == Thread.State.RUNNABLE) {
                return true;
            }
        }
        return false;
    }

    private synchronized void grow() {
        if (threads.size() < count && !closed) {
            Thread thread = new Thread("bitwave-worker-" + threads.size()) {
                @Override
                public void run() {
                    work();
                }
            };
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
    }

    private void work() {
        try {
            while (!closed) {
                tasks.takeFirst().run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Drops the queued tasks and lets the threads end. */
    @Override
    public synchronized void close() {
        closed = true;
        tasks.clear();
        for (Thread thread : threads) {
            thread.interrupt();
        }
    }
}
