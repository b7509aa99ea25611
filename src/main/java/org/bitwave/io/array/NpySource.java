package org.bitwave.io.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.bitwave.io.read.InputFile;
import org.bitwave.sequence.InputException;

/** An {@code .npy} file. It streams, unless it is in Fortran order. */
final class NpySource extends ArraySource {
    private static final int LONGEST_HEADER = 1 << 15;
    private static final int BUFFER_BYTES = 1 << 16;

    private final NpyHeader header;
    private final ElementType type;
    private final ByteBuffer buffer;
    private long unread;
    /** All the data of a file in Fortran order; otherwise null. */
    private byte[] columnMajor;
    private int[] sizes;
    private int[] position;
    private int offset;

    NpySource(InputFile file) {
        super(file);
        int version = fill(new byte[NpyHeader.MAGIC.length() + 2])[NpyHeader.MAGIC.length()];
        ByteBuffer lengthBytes = ByteBuffer.wrap(fill(new byte[version == 1 ? 2 : 4])).order(ByteOrder.LITTLE_ENDIAN);
        int length = version == 1 ? lengthBytes.getChar() : lengthBytes.getInt();
        if (version < 1 || version > 3 || length < 0 || length > LONGEST_HEADER) {
            throw NpyHeader.damaged(name());
        }
        header = NpyHeader.parse(name(), new String(fill(new byte[length]), ISO_8859_1));
        type = header.array().type();
        buffer = ByteBuffer.allocate(BUFFER_BYTES).order(header.byteOrder());
        unread = header.array().countWithout(0) * type.parts();
        requireEndAfterLast();
    }

    @Override
    public ArrayHeader header() {
        return header.array();
    }

    @Override
    public boolean isText() {
        return false;
    }

    @Override
    public long[] read(long[] values) {
        int count = values.length;
        int size = type.partBytes();
        for (int done = 0; done < count; done += BUFFER_BYTES / size) {
            int now = Math.min(count - done, BUFFER_BYTES / size);
            if (header.fortranOrder() && header().rank() > 1) {
                gather(now * size);
            } else {
                fill(buffer.array(), now * size);
            }
            decode(values, done, now);
        }
        unread -= count;
        requireEndAfterLast();
        return values;
    }

    private void decode(long[] values, int at, int count) {
        int size = type.partBytes();
        long mask = type.isUnsigned() ? -1L >>> (Long.SIZE - Byte.SIZE * size) : -1L;
        if (size == Long.BYTES) {
            buffer.asLongBuffer().get(values, at, count);
        } else if (size == Integer.BYTES) {
            for (int i = 0; i < count; i++) {
                values[at + i] = buffer.getInt(i * Integer.BYTES) & mask;
            }
        } else if (size == Short.BYTES) {
            for (int i = 0; i < count; i++) {
                values[at + i] = buffer.getShort(i * Short.BYTES) & mask;
            }
        } else {
            byte[] bytes = buffer.array();
            boolean isBoolean = type.kind() == 'b';
            for (int i = 0; i < count; i++) {
                values[at + i] = isBoolean && bytes[i] != 0 ? 1 : bytes[i] & mask;
            }
        }
    }

    /** Fills the buffer with the next elements in C order, by counting through the indices as an odometer does. */
    private void gather(int bytes) {
        if (columnMajor == null) {
            load();
        }
        int last = sizes.length - 1;
        for (int at = 0; at < bytes; at += type.bytes()) {
            System.arraycopy(columnMajor, offset, buffer.array(), at, type.bytes());
            int step = columnMajor.length;
            for (int axis = last; axis >= 0; axis--) {
                int span = step;
                step /= sizes[axis];
                if (++position[axis] < sizes[axis]) {
                    offset += step;
                    break;
                }
                position[axis] = 0;
                offset -= span - step;
            }
        }
    }

    private void load() {
        List<Long> shape = header().shape();
        long bytes = header().countWithout(0) * type.bytes();
        if (bytes > Math.min(LARGEST_ARRAY, Runtime.getRuntime().maxMemory() / 2)) {
            throw new InputException(name() + ": it is in Fortran order, which is read whole, and " + (bytes >> 20)
                    + " MB is too much for that; save numpy.ascontiguousarray of it");
        }
        columnMajor = fill(new byte[(int) bytes]);
        sizes = shape.stream().mapToInt(Long::intValue).toArray();
        position = new int[sizes.length];
    }

    private byte[] fill(byte[] bytes) {
        fill(bytes, bytes.length);
        return bytes;
    }

    private void fill(byte[] bytes, int count) {
        for (int done = 0; done < count; ) {
            int now = file.read(bytes, done, Math.min(BUFFER_BYTES, count - done));
            if (now < 0) {
                throw new InputException(name() + ": the .npy file is truncated; copy or save it again");
            }
            done += now;
        }
    }

    private void requireEndAfterLast() {
        if (unread == 0 && file.read() >= 0) {
            throw new InputException(name() + ": more data follows its array of shape " + header().shapeText()
                    + "; save one array in each file");
        }
    }
}
