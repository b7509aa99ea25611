package org.bitwave.io.write;

import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairRows;
import org.bitwave.search.HitRows;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.Strand;

/** An alignment drawn as text: a title, then blocks of query letters over marks over target letters. */
public final class Drawing {
    private static final int WIDTH = 60;
    private static final byte[] MARKS = {'|', '.', ' ', ' '};

    private final AlignedRow row;
    private final String queryLabel;
    private final byte[] upper = new byte[WIDTH];
    private final byte[] marks = new byte[WIDTH];
    private final byte[] lower = new byte[WIDTH];
    /** The next column is number {@code inRun} of run {@code run}, after so many letters of each sequence. */
    private int run;
    private int inRun;
    private int queryLetters;
    private int targetLetters;

    /** Draws whichever row the view is at. */
    Drawing(AlignedRow row, boolean hits) {
        this.row = row;
        queryLabel = hits ? "pattern " : "query  ";
    }

    /** The first blocks of a pair's alignment, without the title. */
    public static String of(PairRows rows, int row, int maxBlocks) {
        return new Drawing(new AlignedRow(Measure.SCORE).at(rows, row), false).text(maxBlocks);
    }

    /** The first blocks of a hit's alignment, without the title. */
    public static String of(SequenceBatch patterns, HitRows hits, int row, int maxBlocks) {
        return new Drawing(new AlignedRow(Measure.DISTANCE).at(patterns, hits, row), true).text(maxBlocks);
    }

    private String text(int maxBlocks) {
        TextBuffer to = new TextBuffer();
        appendBlocks(maxBlocks, to);
        return to.toString();
    }

    void append(TextBuffer to) {
        long matches = Cigar.count(row.cigar, Cigar.MATCH);
        long columns = Cigar.columns(row.cigar);
        row.queryName(to).ascii(" vs ");
        row.targetName(to).ascii("  strand ").put(row.strand.symbol())
                .ascii(row.measure == Measure.SCORE ? "  score " : "  distance ").number(row.value)
                .ascii("  identity ").identity(matches, columns).ascii(" (").number(matches).put('/').number(columns)
                .put(')');
        if (row.pam != null) {
            to.ascii("  pam ").put(row.pam);
        }
        appendBlocks(Integer.MAX_VALUE, to.newline());
    }

    private void appendBlocks(int maxBlocks, TextBuffer to) {
        run = 0;
        inRun = 0;
        queryLetters = 0;
        targetLetters = 0;
        byte[] query = row.queryLetters();
        int digits = digits(Math.max(row.queryEnd, row.targetEnd));
        for (int block = 0; run < row.cigar.length && block < maxBlocks; block++) {
            long queryFrom = queryPosition();
            long targetFrom = row.targetStart + targetLetters;
            int columns = fillBlock(query);
            to.ascii(queryLabel).spaces(digits - digits(queryFrom)).number(queryFrom).put(' ')
                    .put(upper, 0, columns).put(' ').number(queryPosition()).newline();
            to.spaces(queryLabel.length() + digits + 1).put(marks, 0, columns).newline();
            to.ascii("target").spaces(queryLabel.length() - "target".length() + digits - digits(targetFrom))
                    .number(targetFrom).put(' ').put(lower, 0, columns).put(' ')
                    .number(row.targetStart + targetLetters).newline().newline();
        }
        if (row.cigar.length == 0) {
            to.ascii("(no letters aligned)\n\n");
        } else if (run < row.cigar.length) {
            to.ascii("(and ").number(Cigar.columns(row.cigar) - (long) maxBlocks * WIDTH).ascii(" more columns)\n\n");
        }
    }

    /** Positions are on the forward strand, so they count down on the other. */
    private int queryPosition() {
        return row.strand == Strand.FORWARD ? row.queryStart + queryLetters : row.queryEnd - queryLetters;
    }

    private int fillBlock(byte[] query) {
        int before = row.lettersBefore();
        int column = 0;
        for (; column < WIDTH && run < row.cigar.length; column++) {
            int operation = Cigar.operation(row.cigar[run]);
            upper[column] = operation == Cigar.DELETION ? (byte) '-' : shown(query[before + queryLetters++]);
            lower[column] = operation == Cigar.INSERTION ? (byte) '-' : shown(row.targetLetter(targetLetters++));
            marks[column] = MARKS[operation];
            if (++inRun == Cigar.length(row.cigar[run])) {
                run++;
                inRun = 0;
            }
        }
        return column;
    }

    /** A column is one byte, so anything but printable ASCII would shift the lines or drive the terminal. */
    private static byte shown(byte letter) {
        return letter >= ' ' && letter <= '~' ? letter : (byte) '?';
    }

    private static int digits(long number) {
        return number < 10 ? 1 : 1 + digits(number / 10);
    }
}
