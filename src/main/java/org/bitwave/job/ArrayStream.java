package org.bitwave.job;

import java.io.IOException;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.bitwave.bulk.Arena;
import org.bitwave.device.Shape;
import org.bitwave.io.array.ArrayFormat;
import org.bitwave.io.array.ArrayHeader;
import org.bitwave.sequence.OptionException;

/** Makes one array from another, a batch of instances at a time: rows, matrices or single elements. */
final class ArrayStream {
    /** The work on instances that have been read. It gives their values in the result. */
    interface Work extends Function<BulkRun.Device, long[]> {}

    /** What the instances are called in a message and in the summary. */
    enum Unit {
        ELEMENT("element", "elements"), ROW("row", "rows"), MATRIX("matrix", "matrices"), GRAPH("graph", "graphs");

        private final String one;
        private final String many;

        Unit(String one, String many) {
            this.one = one;
            this.many = many;
        }

        String place(String file, long index) {
            return file + ", " + one + " " + index + " (counted from 0)";
        }
    }

    static final Option OUTPUT = Option.output("output", "Where the result goes. Its name, if it ends in .npy, .csv or "
            + ".tsv, sets the format; otherwise that is the input's. Default for CSV: standard output.").letter('o');
    /** A batch this small stays in a CPU's cache. */
    private static final int CPU_VALUES = 1 << 15;
    private static final int GPU_VALUES = 1 << 22;
    /** The input, the result, a kernel's copies and the encoded output. */
    private static final int BYTES_PER_VALUE = 56;

    private final Run run;
    private final ArrayInput input;
    private final ArrayHeader result;
    private final ArrayFormat format;
    private Unit unit;
    private long instances;
    private int valuesInInstance;
    private int fewest = 1;
    private boolean inTurn;
    private BiFunction<long[], Arena, Work> planner;
    private long done;

    ArrayStream(Job job, Run run, ArrayInput input, ArrayHeader result) {
        this.run = run;
        this.input = input;
        this.result = result;
        if (!job.has(OUTPUT) && !input.source.isText()) {
            throw new OptionException(job.command().name() + " writes .npy, which is not text; name a file with "
                    + "--output, or pipe it with --output -");
        }
        ArrayFormat named = job.has(OUTPUT) ? ArrayFormat.ofName(job.text(OUTPUT)) : null;
        format = named != null ? named : input.source.isText() ? ArrayFormat.CSV : ArrayFormat.NPY;
        if (format != ArrayFormat.NPY && result.rank() > 2) {
            throw new OptionException("the result has the shape " + result.shapeText() + ", and CSV holds two "
                    + "dimensions at most; end the name of --output in .npy");
        }
    }

    /** Asks for batches with at least this many instances for each thread, where memory allows. */
    ArrayStream inLanes(int lanes) {
        fewest = lanes;
        return this;
    }

    /** Has each batch wait for the one before it. */
    ArrayStream inTurn() {
        inTurn = true;
        return this;
    }

    /**
     * Writes the result.
     *
     * @param values the longs that an instance takes in the input
     * @param next given the values of a batch, in turn, returns the work to do on them
     */
    void write(Unit instance, int values, BiFunction<long[], Arena, Work> next) throws IOException {
        unit = instance;
        valuesInInstance = values;
        instances = values == 0 ? 0 : input.header().countWithout(0) * input.header().type().parts() / values;
        planner = next;
        run.output().write(format.start(result));
        BulkRun.run(run, unit.many, inTurn, this::nextBatch);
    }

    private BulkRun.Batch nextBatch(Arena arena) {
        if (done == instances) {
            return null;
        }
        long inLanes = (long) fewest * run.dispatcher().workers().count();
        int values = run.shapeSoFar() == Shape.GPU ? GPU_VALUES : CPU_VALUES;
        long wanted = Math.max(1, values / valuesInInstance / inLanes) * inLanes;
        long affordable = Math.min(Pipeline.budget() / 2 / BYTES_PER_VALUE, 4L * GPU_VALUES) / valuesInInstance;
        int count = (int) Math.max(1, Math.min(Math.min(wanted, affordable), instances - done));
        long first = done;
        done += count;
        Work work = planner.apply(input.source.read(arena.longs(count * valuesInInstance)), arena);
        long elementsBefore = result.countWithout(0) / instances * first;
        return new BulkRun.Batch(count, (long) count * valuesInInstance * BYTES_PER_VALUE, (double) done / instances,
                instance -> unit.place(input.source.name(), first + instance),
                device -> format.encode(result, elementsBefore, work.apply(device), arena::bytes));
    }
}
