package org.bitwave.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bitwave.testing.MadeRows.batch;
import static org.bitwave.testing.MadeRows.pairs;
import static org.bitwave.testing.MadeRows.placed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairRows;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.SequenceBatch;
import org.junit.jupiter.api.Test;

class PairWriterTest {
    private static final SequenceBatch QUERIES =
            placed(batch("r1", "TAACCGGG", "r2", "NN", "r3", ""), 0, "ABCDEFGH!!");
    private static final SequenceBatch TARGETS = batch("t1", "GAACTG", "t2", "ACGAGTT");
    private static final PairRows ROWS = pairs(QUERIES, TARGETS,
            "0 0 + 6 1 4 1 4 3=", "0 1 - 9 1 6 1 7 2=1D3=", "1 0 + 0 0 0 0 0 *");

    private List<String> warnings;

    @Test
    void table() {
        assertEquals("""
                query target strand score query_length target_length query_start query_end target_start target_end \
                identity cigar
                r1 t1 + 6 8 6 1 4 1 4 1.0000 3=
                r1 t2 - 9 8 7 1 6 1 7 0.8333 2=1D3=
                r2 t1 + 0 2 6 0 0 0 0 0.0000 *
                """.replace(' ', '\t'), written(OutputFormat.TSV, Measure.SCORE, ROWS));
    }

    @Test
    void lcsColumnsComeLastAndATabStaysInItsField() {
        SequenceBatch queries = batch("1", "xa\tb");
        SequenceBatch targets = batch("2", "a\tyb");
        assertEquals("query target strand distance query_length target_length lcs_length\n1 2 + 2 4 4 3\n",
                written(OutputFormat.TSV, Measure.LCS_DISTANCE, pairs(queries, targets, "0 0 + 2")).replace('\t', ' '));
        String traced = written(OutputFormat.TSV, Measure.LCS_DISTANCE,
                pairs(queries, targets, "0 0 + 2 0 4 0 4 1I2=1D1="));
        assertTrue(traced.replace('\t', ' ')
                .endsWith("cigar lcs_length lcs\n1 2 + 2 4 4 0 4 0 4 0.6000 1I2=1D1= 3 a\\tb\n"), traced);
    }

    @Test
    void paf() {
        assertEquals("""
                r1 8 1 4 + t1 6 1 4 3 3 255 NM:i:0 AS:i:6 cg:Z:3=
                r1 8 1 6 - t2 7 1 7 5 6 255 NM:i:1 AS:i:9 cg:Z:2=1D3=
                r2 2 0 0 + t1 6 0 0 0 0 255 NM:i:0 AS:i:0 cg:Z:*
                """.replace(' ', '\t'), written(OutputFormat.PAF, Measure.SCORE, ROWS));
    }

    @Test
    void bedKeepsScoresAndNamesInRange() {
        PairRows rows = pairs(batch("", "A", "é".repeat(200), "A"), TARGETS,
                "0 0 + -3 0 1 0 1 1X", "0 1 + 2 0 1 0 1 1=", "1 1 - 1001 0 1 5 6 1=");
        assertEquals(("t1 0 1 . 0 +\nt2 0 1 . 2 +\nt2 5 6 " + "é".repeat(127) + " 1000 -\n").replace(' ', '\t'),
                written(OutputFormat.BED, Measure.SCORE, rows));
    }

    @Test
    void prettyCountsDownTheQueryOnTheReverseStrand() {
        assertEquals("""
                r1 vs t2  strand -  score 9  identity 0.8333 (5/6)
                query  6 CG-GTT 1
                         || |||
                target 1 CGAGTT 7

                r2 vs t1  strand +  score 0  identity 0.0000 (0/0)
                (no letters aligned)

                """, written(OutputFormat.PRETTY, Measure.SCORE,
                pairs(QUERIES, TARGETS, "0 1 - 9 1 6 1 7 2=1D3=", "1 0 + 0 0 0 0 0 *")));
    }

    @Test
    void prettyWrapsAndHidesControlCharacters() {
        String sixty = "a".repeat(60);
        assertEquals("q vs t  strand +  distance 1  identity 0.9839 (61/62)\n"
                + "query   0 " + sixty + " 60\n          " + "|".repeat(60) + "\ntarget  0 " + sixty + " 60\n\n"
                + "query  60 ?z 62\n          .|\ntarget 60 yz 62\n\n",
                written(OutputFormat.PRETTY, Measure.DISTANCE, pairs(batch("q", sixty + "\033z"),
                        batch("t", sixty + "yz"), "0 0 + 1 0 62 0 62 60=1X1=")));
    }

    @Test
    void samHasOnePrimaryRecordForEachQuery() {
        assertEquals("""
                @HD VN:1.6 SO:unsorted
                @SQ SN:t1 LN:6
                @SQ SN:t2 LN:7
                @PG ID:bitwave PN:bitwave VN:9
                r1 256 t1 2 255 1S3=4S * 0 0 TAACCGGG ABCDEFGH NM:i:0 AS:i:6
                r1 16 t2 2 255 2S2=1D3=1S * 0 0 CCCGGTTA HGFEDCBA NM:i:1 AS:i:9
                r2 4 * 0 0 * * 0 0 NN !!
                r3 4 * 0 0 * * 0 0 * *
                """.replace(' ', '\t'), written(OutputFormat.SAM, Measure.SCORE, ROWS));
        assertEquals(List.of(), warnings);
    }

    @Test
    void samPrefersTheFirstLeastDistanceThatItCanPlaceAndCountsNAsADifference() {
        String sam = written(OutputFormat.SAM, Measure.DISTANCE,
                pairs(batch("@a", "N"), batch("empty", "", "far", "NAAA", "near", "NAA", "tied", "NCC"),
                        "0 0 + 1 0 1 0 0 1I", "0 1 + 3 0 1 0 4 1=3D", "0 2 + 2 0 1 0 3 1=2D", "0 3 + 2 0 1 0 3 1=2D"));
        assertEquals("""
                @HD VN:1.6 SO:unsorted
                @SQ SN:far LN:4
                @SQ SN:near LN:3
                @SQ SN:tied LN:3
                @PG ID:bitwave PN:bitwave VN:9
                _a 256 far 1 255 1=3D * 0 0 N * NM:i:4 AS:i:-3
                _a 0 near 1 255 1=2D * 0 0 N * NM:i:3 AS:i:-2
                _a 256 tied 1 255 1=2D * 0 0 N * NM:i:3 AS:i:-2
                """.replace(' ', '\t'), sam);
    }

    @Test
    void samGivesEachDistinctTargetALegalNameOfItsOwn() {
        SequenceBatch targets = batch("a", "A", "a#2", "AC", "a", "A", "a", "ACG", "a", "ACG", "a", "ACGT",
                "*x(é)", "A", "", "A");
        String sam = written(OutputFormat.SAM, Measure.SCORE,
                pairs(batch("q", "A"), targets, "0 2 + 2 0 1 0 1 1=", "0 4 + 2 0 1 0 1 1=")).replace('\t', ' ');
        assertEquals(List.of("@SQ SN:a LN:1", "@SQ SN:a#2 LN:2", "@SQ SN:a#3 LN:3", "@SQ SN:a#4 LN:4",
                "@SQ SN:_x____ LN:1", "@SQ SN:_ LN:1"), sam.lines().filter(line -> line.startsWith("@SQ")).toList());
        assertTrue(sam.contains("\nq 0 a 1 ") && sam.contains("\nq 256 a#3 1 "), sam);
        assertTrue(warnings.get(0).endsWith("'a' is written as 'a#3', and 3 more are renamed"), warnings.get(0));
    }

    @Test
    void shardsOfStreamedSamJoinIntoTheWhole() {
        PairRows first = pairs(batch("q1", "A"), batch("t", "AC"), "0 0 + 2 0 1 0 1 1=");
        PairRows second = pairs(batch("q2", "G"), batch("t", "CCG"), "0 0 + 2 0 1 2 3 1=");
        String whole = streamedSam(true, writer -> {
            Chunk early = writer.format(second);
            writer.write(writer.format(first));
            writer.write(early);
        });
        assertTrue(whole.contains("@SQ\tSN:t#2\tLN:3\n@PG") && whole.contains("q2\t0\tt#2\t3\t"), whole);
        assertEquals(whole, streamedSam(true, writer -> {
            writer.write(writer.format(first));
            writer.write(writer.skip(second.pairs().targets()));
        }) + streamedSam(false, writer -> {
            writer.write(writer.skip(first.pairs().targets()));
            writer.write(writer.format(second));
        }));
    }

    @Test
    void aBlockWithMoreTextThanAChunkHoldsLosesNothing() {
        String name = "n".repeat(10_000);
        String[] rows = Collections.nCopies(2_000, "0 0 + 2 0 1 0 1 1=").toArray(String[]::new);
        String bed = written(OutputFormat.BED, Measure.SCORE, pairs(batch("q", "A"), batch(name, "A"), rows));
        assertTrue(bed.equals((name + "\t0\t1\tq\t2\t+\n").repeat(rows.length)), "length " + bed.length());
    }

    @Test
    void samRefusesProtein() {
        OutputStyle style = new OutputStyle(OutputFormat.SAM, Alphabet.PROTEIN, true, "9");
        assertThrows(OptionException.class,
                () -> PairWriter.open(new ByteArrayOutputStream(), style, Measure.SCORE, true, TARGETS));
    }

    private String written(OutputFormat format, Measure measure, PairRows rows) {
        return run(new OutputStyle(format, Alphabet.DNA, true, "9"), measure, rows.traces() != null,
                rows.pairs().targets(), writer -> writer.write(writer.format(rows)));
    }

    private String streamedSam(boolean header, Consumer<PairWriter> work) {
        return run(new OutputStyle(OutputFormat.SAM, Alphabet.DNA, header, "9"), Measure.SCORE, true, null, work);
    }

    private String run(OutputStyle style, Measure measure, boolean traced, SequenceBatch targets,
            Consumer<PairWriter> work) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PairWriter writer = PairWriter.open(out, style, measure, traced, targets)) {
            work.accept(writer);
            writer.finish();
            warnings = writer.warnings();
        }
        return out.toString(UTF_8);
    }
}
