package org.bitwave.io.array;

import java.util.List;
import java.util.stream.Collectors;

/** An array's type and shape. */
public record ArrayHeader(ElementType type, List<Long> shape) {
    /** The number of dimensions. */
    public int rank() {
        return shape.size();
    }

    /** The size of a dimension, counted from the last, which is 0. */
    public long fromLast(int dimension) {
        return shape.get(rank() - 1 - dimension);
    }

    /** The product of all dimensions but the last few. */
    public long countWithout(int lastDimensions) {
        return shape.subList(0, rank() - lastDimensions).stream().reduce(1L, Math::multiplyExact);
    }

    /** The same shape in another type. */
    public ArrayHeader as(ElementType other) {
        return new ArrayHeader(other, shape);
    }

    /** The shape as Python writes it. */
    public String shapeText() {
        return shape.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", rank() == 1 ? ",)" : ")"));
    }
}
