package org.bitwave.io.read;

/** Plain text: each line is a record, named by its number from 1, with its bytes as they are. */
final class LineParser implements RecordParser {
    private final Cursor cursor;
    private final boolean returnEndsLines;
    private long records;

    LineParser(Cursor cursor, byte[] head) {
        this.cursor = cursor;
        boolean hasLineFeed = false;
        for (byte value : head) {
            hasLineFeed |= value == '\n';
        }
        // Among lines that end with LF, a lone CR is a byte like any other.
        returnEndsLines = !hasLineFeed;
    }

    @Override
    public boolean beginRecord(ByteSink names) {
        if (cursor.peek() == Cursor.END) {
            return false;
        }
        names.addNumber(++records);
        return true;
    }

    @Override
    public boolean readLetters(ByteSink letters, long maxSize, ByteSink qualities) {
        while (true) {
            int next = cursor.peek();
            if (next == Cursor.END || next == '\n' || (next == '\r' && (returnEndsLines || cursor.peek(1) == '\n'))) {
                cursor.skipLineEnd();
                return true;
            }
            if (letters.size() >= maxSize) {
                return false;
            }
            int count = (int) Math.min(Math.max(1, cursor.textRun()), maxSize - letters.size());
            letters.add(cursor.buffer, cursor.position, count);
            cursor.position += count;
        }
    }
}
