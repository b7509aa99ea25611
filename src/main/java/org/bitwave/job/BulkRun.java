package org.bitwave.job;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.InstanceException;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Pool;
import org.bitwave.sequence.InputException;

/** Sends the batches of parse, or of a bulk command, through the pipeline. A failure is the first in input order. */
final class BulkRun {
    /**
     * Some instances that have been read.
     *
     * @param bytes about the heap that they take while they are worked on
     * @param progress how much of the input has been read; 0 if that is unknown
     * @param place the file and position of an instance, for a message
     * @param work gives their output
     */
    record Batch(int instances, long bytes, double progress, IntFunction<String> place,
            Function<Device, byte[]> work) {}

    /** Runs a batch's kernels where {@code --device} says. */
    record Device(Run run, double batchesToCome) {
        <T> T compute(Cost cost, Function<Engine, T> kernels) {
            return run.dispatcher().run(cost, batchesToCome, kernels);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Results are never compared.
    private record Result(Batch batch, Arena arena, byte[] output, InputException failure) {}

    private final Run run;
    private final Function<Arena, Batch> input;
    private final boolean inTurn;
    private final Pool<Arena> arenas = new Pool<>(Arena::new);
    private long read;

    private BulkRun(Run run, Function<Arena, Batch> input, boolean inTurn) {
        this.run = run;
        this.input = input;
        this.inTurn = inTurn;
    }

    /**
     * Writes the output of every batch.
     *
     * @param unit what the summary calls the instances
     * @param inTurn whether a batch needs the one before it to have been done
     * @param input reads into an arena that is the batch's own until it is written; gives null at the end
     */
    static void run(Run run, String unit, boolean inTurn, Function<Arena, Batch> input) throws IOException {
        run.count(unit, 0);
        BulkRun batches = new BulkRun(run, input, inTurn);
        Pipeline.<Result>run(run.dispatcher().workers(), batches::next, result -> {
            if (result.failure() != null) {
                throw result.failure();
            }
            run.output().write(result.output());
            batches.arenas.give(result.arena());
            run.progress(result.batch().progress(), run.count(unit, result.batch().instances()), unit);
        });
    }

    private Pipeline.Block<Result> next() {
        Arena arena = arenas.take();
        arena.reset();
        Batch batch = input.apply(arena);
        if (batch == null) {
            return null;
        }
        read++;
        Device device = new Device(run, batch.progress() > 0 ? read * (1 / batch.progress() - 1) : 0);
        Result early = inTurn ? compute(batch, arena, device) : null;
        return new Pipeline.Block<>() {
            @Override
            public long bytes() {
                return batch.bytes();
            }

            @Override
            public void run(Consumer<Result> results) {
                results.accept(inTurn ? early : compute(batch, arena, device));
            }
        };
    }

    private static Result compute(Batch batch, Arena arena, Device device) {
        try {
            return new Result(batch, arena, batch.work().apply(device), null);
        } catch (InstanceException e) {
            return new Result(batch, arena, null,
                    new InputException(batch.place().apply(e.instance()) + ": " + e.getMessage(), e));
        } catch (InputException e) {
            return new Result(batch, arena, null, e);
        }
    }
}
