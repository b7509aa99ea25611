package org.bitwave.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bitwave.testing.MadeRows.batch;
import static org.bitwave.testing.MadeRows.hits;
import static org.bitwave.testing.MadeRows.pairs;
import static org.bitwave.testing.MadeRows.piece;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final String MARKUP = "<img src=x>&\"'";
    private static final String ESCAPED = "&lt;img src=x&gt;&amp;&quot;&#39;";
    private static final SequenceBatch TARGETS = batch("t1", "AACC", "t2", "CGTT");

    @Test
    void pairsGiveAHistogramAHeatMapAndTheBestFirst() throws IOException {
        PairReport report = new PairReport(Measure.DISTANCE, Pairing.CROSS);
        report.add(pairs(batch("q1", "AACC"), TARGETS, "0 0 + 0 0 4 0 4 4=", "0 1 + 4 0 4 0 4 4X"));
        report.add(pairs(batch("q2", "AACG"), TARGETS, "0 0 + 1 0 4 0 4 3=1X", "0 1 - 0 0 4 0 4 4="));
        String page = page(report);
        assertInOrder(page, "<td>jvm</td>", "4 pairs with distances from 0 to 4", "<title>0: 2 pairs</title>",
                "All against all", "<title>q1 vs t2: 4</title>", "<title>q2 vs t1: 1</title>",
                "<h3>q1 vs t1</h3>", "<h3>q2 vs t2</h3>", "query  4 CGTT 0", "<h3>q2 vs t1</h3>", "<h3>q1 vs t2</h3>");
    }

    @Test
    void bestRowsWithoutAlignmentsAreTracedOnTheStrandThatMatched() throws IOException {
        PairReport report = new PairReport(Measure.SCORE, Pairing.ZIP);
        report.add(pairs(batch("q", "AACGAA"), TARGETS, "0 1 - 8"));
        report.traceBest((list, values) -> {
            assertEquals("TTCGTT CGTT 8", list.queries().text(0) + " " + list.targets().text(0) + " " + values[0]);
            return pairs(list.queries(), list.targets(), "0 0 + 8 2 6 0 4 4=").traces();
        });
        assertInOrder(page(report), "score 8, strand -, 4 of 4 columns match", "query  4 CGTT 0", "target 0 CGTT 4");
    }

    @Test
    void hitsAreCountedByPatternAndPlacedAlongTheWholeTarget() throws IOException {
        HitReport report = new HitReport(batch("absent", "GGG", "primer", "AAC"));
        TextPiece first = piece(0, 0, true, "short", "AAC", "long", "GTTAAT");
        report.add(first, hits(first, "1 0 + 0 0 AAC 3=", "1 1 - 0 0 GTT 3=", "1 1 + 1 3 AAT 2=1X"));
        TextPiece last = piece(1, 1021, false, "long", "CCC");
        report.add(last, hits(last));
        assertInOrder(page(report), "3 hits with distances from 0 to 1", "hits for 1 of 2 patterns",
                "<td>primer</td>", ">3<", ">2<", ">1<", ">0<", "<td>absent</td>",
                "long: 2 hits", "1,024 letters", "class=\"reverse\"><title>0 to 3: 1 hit", "short: 1 hit", "3 letters",
                "<h3>primer vs short</h3>");
    }

    @Test
    void namesAndLettersStayText() throws IOException {
        SequenceBatch marked = batch(MARKUP, MARKUP, "plain", "A");
        int length = MARKUP.length();
        PairReport pairReport = new PairReport(Measure.SCORE, Pairing.CROSS);
        pairReport.add(pairs(marked, marked, "0 0 + 9 0 " + length + " 0 " + length + " " + length + "="));
        HitReport hitReport = new HitReport(marked);
        TextPiece piece = piece(0, 0, false, MARKUP, "<img");
        hitReport.add(piece, hits(piece, "0 0 + 0 0 <img 4= <img"));
        for (Report report : List.of(pairReport, hitReport, new Report())) {
            String page = page(report);
            assertTrue(page.contains(ESCAPED));
            assertFalse(page.contains("<img") || page.contains("<script") || page.contains("//"), page);
        }
    }

    @Test
    void aLargeRunGivesASmallPage() throws IOException {
        String name = "n".repeat(5_000);
        String letters = "A".repeat(5_000);
        PairReport pairReport = new PairReport(Measure.SCORE, Pairing.CROSS);
        HitReport hitReport = new HitReport(batch(IntStream.range(0, 2_000).mapToObj(i -> i % 2 == 0 ? name : letters)
                .toArray(String[]::new)));
        for (int i = 0; i < 1_000; i++) {
            SequenceBatch batch = batch(name, letters, name, letters);
            pairReport.add(pairs(batch, batch, "0 0 + " + i * i + " 0 5000 0 5000 5000="));
            TextPiece piece = piece(i, 0, false, name, letters);
            hitReport.add(piece, hits(piece, i + " " + i + " + " + i + " 0 " + letters + " 5000="));
        }
        for (Report report : List.of(pairReport, hitReport)) {
            String page = page(report);
            assertTrue(page.length() < 100_000, "characters: " + page.length());
            assertTrue(page.contains("(and 4640 more columns)"));
            assertFalse(page.contains("All against all"));
        }
    }

    @Test
    void aRunWithNoRowsSaysSo() throws IOException {
        assertInOrder(page(new PairReport(Measure.SCORE, Pairing.SELF)), "No pairs were found.", "</html>");
        assertInOrder(page(new HitReport(TARGETS)), "No hits were found.", "hits for 0 of 2 patterns", "</html>");
    }

    private static String page(Report report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.write(out, "test", Map.of("pattern", List.of(MARKUP)), Map.of("device", "jvm"));
        return out.toString(UTF_8);
    }

    private static void assertInOrder(String page, String... parts) {
        int at = 0;
        for (String part : parts) {
            at = page.indexOf(part, at);
            assertTrue(at >= 0, () -> part + " is missing or out of order in:\n" + page);
        }
    }
}
