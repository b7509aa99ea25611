package org.bitwave.io.write;

/** A line of six-column BED. */
final class Bed {
    private static final int MAX_SCORE = 1000;
    private static final int MAX_NAME_BYTES = 255;

    private Bed() {}

    static void append(AlignedRow row, TextBuffer to) {
        row.targetName(to).tab().number(row.targetStart).tab().number(row.targetEnd).tab();
        byte[] names = row.queries.names();
        int start = row.queries.nameStart(row.query);
        int length = row.queries.nameLength(row.query);
        if (length > MAX_NAME_BYTES) {
            length = MAX_NAME_BYTES;
            while (length > 0 && (names[start + length] & 0xC0) == 0x80) {
                length--; // Not in the middle of a UTF-8 character.
            }
        }
        to.field(names, start, length).ascii(length == 0 ? ".\t" : "\t")
                .number(Math.max(0, Math.min(MAX_SCORE, row.value))).tab().put(row.strand.symbol()).newline();
    }
}
