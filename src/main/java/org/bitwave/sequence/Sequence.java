package org.bitwave.sequence;

import java.util.Objects;

/**
 * A named sequence, as the Java API takes it.
 *
 * @param name what results call it
 * @param letters ASCII letters in either case, and {@code *}; as {@link Alphabet#TEXT}, anything, compared and counted
 *     as UTF-8 bytes
 */
public record Sequence(String name, String letters) {
    /** Refuses nulls. */
    public Sequence {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(letters, "letters");
    }
}
