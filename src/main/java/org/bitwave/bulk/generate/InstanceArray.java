package org.bitwave.bulk.generate;

import com.github.javaparser.ast.type.PrimitiveType;
import java.util.List;

/**
 * An array that every instance has its own of. The kernel keeps them all, flat and interleaved, in one field.
 *
 * @param length the field with the number of elements that one instance has
 * @param dimensions the field with the size of each dimension; for one dimension, that is {@code length}
 * @param sizes the expression for each dimension of an array that the kernel makes; empty for one that is passed in
 */
record InstanceArray(String name, PrimitiveType element, String length, List<String> dimensions, List<String> sizes) {
    boolean isPassedIn() {
        return sizes.isEmpty();
    }
}
