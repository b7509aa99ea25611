package org.bitwave.io.array;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.bitwave.io.read.InputFile;
import org.bitwave.sequence.InputException;

/** An array in a file, read with its last index changing fastest. Every failure is an {@link InputException}. */
public abstract class ArraySource implements AutoCloseable {
    /** The most that a Java array can hold. */
    static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    final InputFile file;

    ArraySource(InputFile file) {
        this.file = file;
    }

    /** Opens {@code .npy} or CSV, told apart by content, and compressed or not. */
    public static ArraySource open(Path path, Consumer<String> warnings) {
        InputFile file = InputFile.openBinary(path);
        try {
            if (file.startsWith(NpyHeader.MAGIC)) {
                return new NpySource(file);
            }
            if (file.startsWith("PK\3\4")) {
                throw new InputException(file.name() + ": this is a zip archive, such as .npz or .xlsx; save one array "
                        + "with numpy.save, or one sheet as CSV");
            }
            file.treatAsText();
            return new CsvSource(file, warnings);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** What messages call this input. */
    public final String name() {
        return file.name();
    }

    /** Its type and shape. CSV has two dimensions. */
    public abstract ArrayHeader header();

    /** Whether it is CSV. */
    public abstract boolean isText();

    /** Fills the array with the next values, and returns it. Reading the last checks that the file ends there. */
    public abstract long[] read(long[] values);

    @Override
    public final void close() {
        file.close();
    }
}
