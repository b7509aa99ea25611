package org.bitwave.sequence;

/** Which way round a query or pattern matched. */
public enum Strand {
    /** As given. */
    FORWARD('+'),
    /** Reverse-complemented. Coordinates are still on the forward strand of each sequence. */
    REVERSE('-');

    private final char symbol;

    Strand(char symbol) {
        this.symbol = symbol;
    }

    /** Either {@code +} or {@code -}. */
    public char symbol() {
        return symbol;
    }
}
