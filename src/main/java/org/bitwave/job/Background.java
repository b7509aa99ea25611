package org.bitwave.job;

/**
 * Work on a thread of its own, whose result or failure is collected later.
 *
 * @param <T> the result
 */
abstract class Background<T> {
    private final Thread thread;
    private T result;
    private Throwable failure;

    Background(String name) {
        thread = new Thread("bitwave-" + name) {
            @Override
            public void run() {
                try {
                    result = compute();
                } catch (RuntimeException | Error e) {
                    failure = e;
                }
            }
        };
        thread.setDaemon(true);
    }

    abstract T compute();

    final Background<T> start() {
        thread.start();
        return this;
    }

    /** Waits for the work to end, well or badly. */
    final void await() {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unchecked(e);
        }
    }

    /** Waits for the result, and throws what the work threw. */
    final T get() {
        await();
        if (failure != null) {
            throw unchecked(failure);
        }
        return result;
    }

    /** Another thread's failure, in a form that this one can throw. An error is thrown at once. */
    static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException exception ? exception : new IllegalStateException(failure);
    }
}
