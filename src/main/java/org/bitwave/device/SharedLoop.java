package org.bitwave.device;

import java.util.concurrent.atomic.AtomicLong;

/** A loop that any number of threads may join. Each takes the next index until none is left or one has failed. */
final class SharedLoop implements Runnable {
    private final int size;
    private final AtomicLong next = new AtomicLong();
    private Workers.Loop body;
    private int joined;
    private int active;
    private Throwable failure;

    SharedLoop(int size, Workers.Loop body) {
        this.size = size;
        this.body = body;
    }

    @Override
    public void run() {
        int slot;
        Workers.Loop task;
        synchronized (this) {
            if (next.get() >= size) {
                return;
            }
            task = body;
            slot = joined++;
            active++;
        }
        Throwable thrown = null;
        try {
            for (long index = next.getAndIncrement(); index < size; index = next.getAndIncrement()) {
                task.run((int) index, slot);
            }
        } catch (RuntimeException | Error e) {
            next.set(size);
            thrown = e;
        }
        leave(thrown);
    }

    private synchronized void leave(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
        active--;
        notifyAll();
    }

    /** Waits for the threads that joined, and throws what the first of them to fail threw. */
    synchronized void finish() {
        boolean interrupted = false;
        while (active > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        // This loop may still be queued for a busy worker, and must not hold a block's arrays there.
        body = null;
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
