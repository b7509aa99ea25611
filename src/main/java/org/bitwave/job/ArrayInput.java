package org.bitwave.job;

import java.util.List;
import org.bitwave.bulk.InstanceException;
import org.bitwave.io.array.ArrayHeader;
import org.bitwave.io.array.ArraySource;
import org.bitwave.sequence.InputException;

/** An array that a bulk command reads, and the checks on its type and shape. */
final class ArrayInput implements AutoCloseable {
    final ArraySource source;
    private final String command;

    ArrayInput(Job job, Run run, String path) {
        source = ArraySource.open(Job.path(path), run.warnings());
        command = job.command().name();
    }

    /** The option that names it. */
    static Option option(String help) {
        return Option.input("input", help).letter('i').required();
    }

    ArrayHeader header() {
        return source.header();
    }

    /** Its header, as rows of up to so many elements. A CSV file of one column is one row, as in numpy.loadtxt. */
    ArrayHeader rows(int longest) {
        ArrayHeader header = source.isText() && header().fromLast(0) == 1
                ? new ArrayHeader(header().type(), List.of(header().fromLast(1))) : header();
        if (header.rank() < 1 || header.fromLast(0) > longest) {
            throw wrongShape("(n) or (N, n), with n up to " + longest);
        }
        return header;
    }

    /** The side of the real, square matrices that it holds. */
    int matrixSide(int largest) {
        requireReal();
        if (header().rank() < 2 || header().fromLast(0) != header().fromLast(1) || header().fromLast(0) > largest) {
            throw wrongShape("square matrices, (N, n, n) or (n, n), with n up to " + largest);
        }
        return (int) header().fromLast(0);
    }

    void requireReal() {
        if (header().type().parts() > 1) {
            throw wrongType("real numbers");
        }
    }

    void requireWhole() {
        if (!header().type().isWhole()) {
            throw wrongType(source.isText() ? "integers, written without a point or an exponent"
                    : "integers; convert it with astype");
        }
    }

    /** Refuses the first instance with an integer outside the bounds. An unsigned one past 2^63 is outside all. */
    void requireWithin(long[] values, int inInstance, long least, long most, String problem) {
        long lowest = header().type().isUnsigned() ? 0 : least;
        for (int i = 0; i < values.length; i++) {
            if (values[i] < lowest || values[i] > most) {
                throw new InstanceException(i / inInstance, header().type().text(values[i]) + " " + problem);
            }
        }
    }

    InputException wrongShape(String wanted) {
        return new InputException(source.name() + ": its shape is " + header().shapeText() + ", but " + command
                + " needs " + wanted);
    }

    private InputException wrongType(String wanted) {
        return new InputException(source.name() + ": its type is " + header().type() + ", but " + command + " needs "
                + wanted);
    }

    @Override
    public void close() {
        source.close();
    }
}
