package org.bitwave.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bitwave.device.Workers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Order, bounds and failures, with blocks that only count. The time limit is there to catch a deadlock. */
@Timeout(120)
class PipelineTest {
    private static final long BLOCK_BYTES = 10;

    private final Workers workers = new Workers(8);
    private final AtomicInteger read = new AtomicInteger();

    @AfterEach
    void stopWorkers() {
        workers.close();
    }

    private Pipeline.Source<Integer> blocks(int count, BiConsumer<Integer, Consumer<Integer>> work) {
        return () -> {
            int number = read.getAndIncrement();
            return number >= count ? null : new Pipeline.Block<>() {
                @Override
                public long bytes() {
                    return BLOCK_BYTES;
                }

                @Override
                public void run(Consumer<Integer> results) {
                    work.accept(number, results);
                }
            };
        };
    }

    @Test
    void resultsKeepTheirOrderWhenALaterBlockEndsFirst() throws IOException {
        Semaphore secondIsDone = new Semaphore(0);
        List<Integer> written = new ArrayList<>();
        Pipeline.run(workers, blocks(2, (number, results) -> {
            if (number == 0) {
                secondIsDone.acquireUninterruptibly();
            }
            results.accept(number);
            secondIsDone.release();
        }), written::add);
        assertEquals(List.of(0, 1), written);
    }

    @Test
    void blocksMayHaveManyPartsOrNoneAndNeverRunFarAheadOfTheWriting() throws IOException {
        AtomicInteger made = new AtomicInteger();
        List<Integer> written = new ArrayList<>();
        Pipeline.run(workers, blocks(20, (number, results) -> {
            for (int part = 0; number % 2 == 0 && part < 500; part++) {
                made.incrementAndGet();
                results.accept(number * 250 + part);
            }
        }), part -> {
            written.add(part);
            assertTrue(made.get() - written.size() < 200);
        });
        assertEquals(IntStream.range(0, 5000).boxed().toList(), written);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 3 * BLOCK_BYTES, Long.MAX_VALUE})
    void readingStaysWithinTheBudgetAndOneBlockAlwaysRuns(long budget) throws IOException {
        long allowed = Math.min(2L * workers.count() + 1, Math.max(1, budget / BLOCK_BYTES));
        AtomicInteger written = new AtomicInteger();
        Pipeline.run(workers, budget, blocks(500, (number, results) -> results.accept(number)), number -> {
            written.incrementAndGet();
            // One more has been read and waits for room.
            assertTrue(read.get() - number <= allowed + 1);
        });
        assertEquals(500, written.get());
    }

    @Test
    void aWorkersErrorEndsTheRunThoughTheReaderIsStuck() {
        OutOfMemoryError fault = new OutOfMemoryError("as if");
        Semaphore input = new Semaphore(1);
        Pipeline.Source<Integer> failing = blocks(2, (number, results) -> {
            throw fault;
        });
        assertSame(fault, assertThrows(Error.class, () -> Pipeline.run(workers, () -> {
            input.acquireUninterruptibly();
            return failing.next();
        }, result -> {})));
        input.release();
    }

    @Test
    void aFailureToReadOrToWriteEndsAnEndlessRun() {
        IOException fault = new IOException("as if");
        Pipeline.Source<Integer> endless = blocks(Integer.MAX_VALUE, (number, results) -> results.accept(number));
        assertSame(fault, assertThrows(IOException.class, () -> Pipeline.run(workers, () -> {
            if (read.get() == 50) {
                throw fault;
            }
            return endless.next();
        }, result -> {})));
        assertSame(fault, assertThrows(IOException.class, () -> Pipeline.run(workers, endless, result -> {
            throw fault;
        })));
    }
}
