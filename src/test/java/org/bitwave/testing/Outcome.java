package org.bitwave.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

/** How a call ended, and what it wrote to standard output and standard error. */
public record Outcome(int status, String out, String err) {
    /** Asserts that it succeeded, and returns its standard output. */
    public String ok() {
        assertEquals(0, status, err);
        return out;
    }

    /** Asserts that it succeeded, and returns the lines after the header. */
    public List<String> rows() {
        return ok().lines().skip(1).toList();
    }

    /** Asserts that it failed as the contract says: this status, and one or two lines that hold each fragment. */
    public Outcome failed(int expectedStatus, String... fragments) {
        assertEquals(expectedStatus, status, err);
        long lines = err.lines().filter(line -> !line.startsWith("bitwave: warning: ")).count();
        assertTrue(lines == 1 || lines == 2, err);
        assertFalse(err.contains("internal error"), err);
        for (String fragment : fragments) {
            assertTrue(err.contains(fragment), () -> "no '" + fragment + "' in: " + err);
        }
        return this;
    }
}
