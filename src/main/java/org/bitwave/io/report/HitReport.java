package org.bitwave.io.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.bitwave.io.write.Drawing;
import org.bitwave.io.write.PieceRecords;
import org.bitwave.search.HitRows;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.Strand;
import org.bitwave.sequence.TextPiece;

/** The report of {@code search}. */
public final class HitReport extends Report {
    private static final int PATTERNS_SHOWN = 40;
    private static final int TARGETS_SHOWN = 24;
    private static final int BAR_WIDTH = 300;

    private final SequenceBatch patterns;
    private final long[] forwardHits;
    private final long[] reverseHits;
    private final int[] leastDistances;
    private final ValueChart distances = new ValueChart("distance", "hit");
    private final Leaders<Exhibit> best = new Leaders<>(Exhibit.SHOWN);
    private final Leaders<Track> tracks = new Leaders<>(TARGETS_SHOWN);
    private long targetsHit;
    /** The target of the latest hit, which may have more to come. */
    private Track open;

    /** Starts an empty report. */
    public HitReport(SequenceBatch patterns) {
        this.patterns = patterns;
        forwardHits = new long[patterns.count()];
        reverseHits = new long[patterns.count()];
        leastDistances = new int[patterns.count()];
        Arrays.fill(leastDistances, Integer.MAX_VALUE);
    }

    /** Takes in the next hits. Every piece comes, with hits or without, in order and on one thread. */
    public void add(TextPiece piece, HitRows hits) {
        PieceRecords records = new PieceRecords(piece);
        if (open != null && records.count() > 0 && open.index() == records.index(0)) {
            open.reach(records.length(0));
        }
        for (int row = 0; row < hits.size(); row++) {
            if (open == null || open.index() != hits.target(row).index()) {
                closeTrack();
                open = new Track(hits.target(row).index(), hits.target(row).name());
                open.reach(records.length(records.of(hits, row)));
            }
            int pattern = hits.pattern(row);
            int distance = hits.distance(row);
            open.add(hits.strand(row), hits.start(row));
            (hits.strand(row) == Strand.FORWARD ? forwardHits : reverseHits)[pattern]++;
            leastDistances[pattern] = Math.min(leastDistances[pattern], distance);
            distances.add(distance);
            if (best.admits(-distance)) {
                best.offer(-distance, exhibit(hits, row));
            }
        }
    }

    private void closeTrack() {
        if (open != null) {
            tracks.offer(open.hits(), open);
            targetsHit++;
            open = null;
        }
    }

    private Exhibit exhibit(HitRows hits, int row) {
        String pam = hits.pam(row) == null ? "" : ", PAM " + Page.shortened(new String(hits.pam(row), ISO_8859_1));
        return new Exhibit(Exhibit.title(patterns.name(hits.pattern(row)), hits.target(row).name()),
                "distance " + hits.distance(row) + ", strand " + hits.strand(row).symbol() + ", "
                        + Exhibit.identity(hits.cigar(row)) + pam,
                Drawing.of(patterns, hits, row, Exhibit.MAX_BLOCKS));
    }

    @Override
    void addFindings(Page page) {
        closeTrack();
        distances.draw(page);
        drawPatterns(page);
        if (targetsHit > 0) {
            page.element("h2", "Hits along the targets").element("p", "Hits fall in "
                    + Page.counted(targetsHit, "target") + share(targetsHit, TARGETS_SHOWN)
                    + " Bars count where hits start: strand + above the line, and strand - below it.");
        }
        for (Track track : tracks.items()) {
            track.draw(page);
        }
        Exhibit.drawAll(best.items(), page);
    }

    private static String share(long all, int shown) {
        return all > shown ? "; here are the " + shown + " with the most." : ".";
    }

    private void drawPatterns(Page page) {
        Leaders<Integer> busiest = new Leaders<>(PATTERNS_SHOWN);
        long found = 0;
        long most = 1;
        for (int pattern = 0; pattern < patterns.count(); pattern++) {
            long hits = forwardHits[pattern] + reverseHits[pattern];
            busiest.offer(hits, pattern);
            found += hits > 0 ? 1 : 0;
            most = Math.max(most, hits);
        }
        page.element("h2", "Hits per pattern").element("p", "There are hits for " + Page.grouped(found) + " of "
                + Page.counted(patterns.count(), "pattern") + share(patterns.count(), PATTERNS_SHOWN))
                .markup("<table>\n<tr><th>pattern</th>");
        for (String heading : new String[] {"hits", "strand +", "strand -", "least distance"}) {
            page.markup("<th class=\"number\">" + heading + "</th>");
        }
        page.markup("<td></td></tr>\n");
        for (int pattern : busiest.items()) {
            drawPattern(pattern, (double) BAR_WIDTH / most, page);
        }
        page.markup("</table>\n");
    }

    private void drawPattern(int pattern, double scale, Page page) {
        long forward = forwardHits[pattern];
        long reverse = reverseHits[pattern];
        page.markup("<tr>").element("td", Page.shortened(patterns.name(pattern)));
        for (String cell : new String[] {Page.grouped(forward + reverse), Page.grouped(forward), Page.grouped(reverse),
            forward + reverse == 0 ? "" : Page.grouped(leastDistances[pattern])}) {
            page.markup("<td class=\"number\">" + cell + "</td>");
        }
        page.markup("<td>").openSvg(BAR_WIDTH, 18, Page.counted(forward + reverse, "hit"))
                .box(0, 4, forward * scale, 14, "forward", null)
                .box(forward * scale, 4, reverse * scale, 14, "reverse", null).closeSvg().markup("</td></tr>\n");
    }
}
