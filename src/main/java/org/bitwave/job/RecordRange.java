package org.bitwave.job;

import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;

/**
 * The records that one part of a job does. Users count from 1 and include the last; this counts from 0 and does not.
 *
 * @param end {@link Long#MAX_VALUE} for all the rest
 */
record RecordRange(long first, long end) {
    static final RecordRange ALL = new RecordRange(0, Long.MAX_VALUE);

    /** Reads FIRST-LAST, or FIRST- for all the rest. */
    static RecordRange parse(String text) {
        int dash = text.indexOf('-');
        try {
            long first = Long.parseLong(text.substring(0, Math.max(0, dash)));
            long last = dash == text.length() - 1 ? Long.MAX_VALUE : Long.parseLong(text.substring(dash + 1));
            if (first >= 1 && last >= first) {
                return new RecordRange(first - 1, last);
            }
        } catch (NumberFormatException ignored) {
            // The message below fits that too.
        }
        throw new OptionException("--records must be FIRST-LAST or FIRST-, counted from 1, as in 1001-2000; not "
                + Words.quote(text));
    }

    boolean contains(long record) {
        return record >= first && record < end;
    }

    /** The most records from this one on that are all inside the range, or all outside it. */
    int alikeFrom(long record) {
        return (int) Math.min(Integer.MAX_VALUE, (record < first ? first : record < end ? end : ALL.end) - record);
    }

    /** The piece's records that are inside the range, or null if none is. */
    TextPiece clip(TextPiece piece) {
        SequenceBatch batch = piece.batch();
        int from = (int) Math.min(batch.count(), Math.max(0, first - batch.firstIndex()));
        int to = (int) Math.min(batch.count(), Math.max(0, end - batch.firstIndex()));
        return from == to ? null : new TextPiece(batch.slice(from, to), from == 0 ? piece.offset() : 0,
                from == 0 ? piece.repeated() : 0, to == batch.count() && piece.continues());
    }

    /**
     * How much of the range has been read; 0 if that is unknown.
     *
     * @param progressBefore the input's progress where the range begins
     */
    double fraction(long recordsRead, double progressBefore, double progressNow) {
        return Math.max(end == ALL.end ? 0 : (double) (recordsRead - first) / (end - first),
                progressBefore < 1 ? (progressNow - progressBefore) / (1 - progressBefore) : 1);
    }

    /** As the user writes it. */
    @Override
    public String toString() {
        return (first + 1) + "-" + (end == ALL.end ? "" : Long.toString(end));
    }
}
