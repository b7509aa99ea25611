package org.bitwave.job;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.bitwave.bulk.InstanceException;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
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
    record Batch(int instances, long bytes, double progress, IntFunction<String> place, Function<Device, byte[]> work) {}

    /** Runs a batch's kernels where {@code --device} says. */
    record Device(Run run, double batchesToCome) {
        <T> T compute(Cost cost, Function<Engine, T> kernels) {
            return run.dispatcher().run(cost, batchesToCome, kernels);
        }
    }

    private record Result(int instances, double progress, byte[] output, InputException failure) {}

    private final Run run;
    private final Supplier<Batch> input;
    private final boolean inTurn;
    private long batches;

    private BulkRun(Run run, Supplier<Batch> input, boolean inTurn) {
        this.run = run;
        this.input = input;
        this.inTurn = inTurn;
    }

    /**
     * Writes the output of every batch.
     *
     * @param unit what the summary calls the instances
     * @param inTurn whether a batch needs the one before it to have been done
     * @param input gives null at the end
     */
    static void run(Run run, String unit, boolean inTurn, Supplier<Batch> input) throws IOException {
        run.count(unit, 0);
        Pipeline.<Result>run(run.dispatcher().workers(), new BulkRun(run, input, inTurn)::next, result -> {
            if (result.failure() != null) {
                throw result.failure();
            }
            run.output().write(result.output());
            run.progress(result.progress(), run.count(unit, result.instances()), unit);
        });
    }

    private Pipeline.Block<Result> next() {
        Batch batch = input.get();
        if (batch == null) {
            return null;
        }
        batches++;
        Device device = new Device(run, batch.progress() > 0 ? batches * (1 / batch.progress() - 1) : 0);
        Result early = inTurn ? compute(batch, device) : null;
        return new Pipeline.Block<>() {
            @Override
            public long bytes() {
                return batch.bytes();
            }

            @Override
            public void run(Consumer<Result> results) {
                results.accept(inTurn ? early : compute(batch, device));
            }
        };
    }

    private static Result compute(Batch batch, Device device) {
        try {
            return new Result(batch.instances(), batch.progress(), batch.work().apply(device), null);
        } catch (InstanceException e) {
            return new Result(0, 0, null, new InputException(batch.place().apply(e.instance()) + ": " + e.getMessage(), e));
        } catch (InputException e) {
            return new Result(0, 0, null, e);
        }
    }
}
