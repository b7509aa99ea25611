package org.bitwave.io.report;

import org.bitwave.sequence.Strand;

/** Where the hits fall along one target: the forward strand's above a line, and the reverse strand's below it. */
final class Track {
    private static final int BINS = 256;
    private static final int WIDTH = 920;
    private static final int BAR_HEIGHT = 22;

    private final long index;
    private final String name;
    private final Histogram forward = new Histogram(BINS);
    private final Histogram reverse = new Histogram(BINS);
    private long length;

    Track(long index, String name) {
        this.index = index;
        this.name = Page.shortened(name);
    }

    /** The number of targets before this one. */
    long index() {
        return index;
    }

    /** Notes that the target has at least so many letters. */
    void reach(long letters) {
        length = Math.max(length, letters);
    }

    void add(Strand strand, long start) {
        (strand == Strand.FORWARD ? forward : reverse).add(start);
    }

    long hits() {
        return forward.total() + reverse.total();
    }

    void draw(Page page) {
        for (Histogram strand : new Histogram[] {forward, reverse}) {
            strand.cover(0);
            strand.cover(Math.max(0, length - 1));
        }
        int middle = 20 + BAR_HEIGHT;
        page.openSvg(WIDTH, middle + BAR_HEIGHT + 12, "Hits along " + name)
                .label(0, 14, "", name + ": " + Page.counted(hits(), "hit"))
                .label(WIDTH, 14, "end", Page.counted(length, "letter")).box(0, middle - 1, WIDTH, 2, "rule", null);
        long tallest = Math.max(forward.tallest(), reverse.tallest());
        double scale = (double) WIDTH / Math.max(1, length);
        for (long bin = 0; bin <= forward.lastBin(); bin++) {
            double width = Math.max(2, Math.min(forward.width(), length - bin * forward.width()) * scale - 0.5);
            double x = Math.min(WIDTH - width, bin * forward.width() * scale);
            if (forward.count(bin) > 0) {
                double height = barHeight(forward.count(bin), tallest);
                page.box(x, middle - 1 - height, width, height, "forward", tip(forward, bin));
            }
            if (reverse.count(bin) > 0) {
                page.box(x, middle + 1, width, barHeight(reverse.count(bin), tallest), "reverse", tip(reverse, bin));
            }
        }
        page.closeSvg();
    }

    private static double barHeight(long count, long tallest) {
        return Math.max(2, (double) BAR_HEIGHT * count / tallest);
    }

    private static String tip(Histogram strand, long bin) {
        return strand.describe(bin) + ": " + Page.counted(strand.count(bin), "hit");
    }
}
