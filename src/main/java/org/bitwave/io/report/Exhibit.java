package org.bitwave.io.report;

import java.util.List;
import java.util.Locale;
import org.bitwave.sequence.Cigar;

/**
 * One of the best alignments, ready to show.
 *
 * @param drawing null if there is none
 */
record Exhibit(String title, String facts, String drawing) {
    static final int SHOWN = 10;
    static final int MAX_BLOCKS = 6;

    static String title(String query, String target) {
        return Page.shortened(query) + " vs " + Page.shortened(target);
    }

    static String identity(int[] cigar) {
        return String.format(Locale.ROOT, "%,d of %,d columns match", Cigar.count(cigar, Cigar.MATCH),
                Cigar.columns(cigar));
    }

    static void drawAll(List<Exhibit> exhibits, Page page) {
        if (exhibits.isEmpty()) {
            return;
        }
        page.element("h2", "Best alignments")
                .element("p", "Positions count from 0 on the forward strand, and exclude the end.");
        for (Exhibit exhibit : exhibits) {
            page.element("h3", exhibit.title).element("p", exhibit.facts);
            if (exhibit.drawing != null) {
                page.element("pre", exhibit.drawing.stripTrailing());
            }
        }
    }
}
