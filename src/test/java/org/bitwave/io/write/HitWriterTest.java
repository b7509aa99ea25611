package org.bitwave.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bitwave.testing.MadeRows.batch;
import static org.bitwave.testing.MadeRows.hits;
import static org.bitwave.testing.MadeRows.piece;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;
import org.junit.jupiter.api.Test;

class HitWriterTest {
    private static final SequenceBatch PATTERNS = batch("my\tprimer", "AAC", "absent", "GGG");

    /** A target cut in three, an empty one, and one past 2^32 letters; the third piece's hits come in two parts. */
    private static void writeExample(HitWriter writer) {
        write(writer, piece(0, 0, true, "long", "AATC"), "0 0 + 1 0 AAT 2=1X");
        write(writer, piece(0, 4, true, "long", "CCCC"));
        TextPiece third = piece(0, 8, true, "long", "GTT", "empty", "", "long", "AAC");
        write(writer, third, "0 0 - 0 8 GTT 3=", "0 2 + 0 0 AAC 3=");
        write(writer, third);
        write(writer, piece(2, 5_000_000_000L, false, "long", "AC"), "0 2 + 1 5000000000 AC 1I2=");
    }

    @Test
    void table() {
        assertEquals("""
                pattern target strand distance target_start target_end matched cigar
                my\\tprimer long + 1 0 3 AAT 2=1X
                my\\tprimer long - 0 8 11 GTT 3=
                my\\tprimer long + 0 0 3 AAC 3=
                my\\tprimer long + 1 5000000000 5000000002 AC 1I2=
                """.replace(' ', '\t'), written(OutputFormat.TSV, PATTERNS, false, HitWriterTest::writeExample));
    }

    @Test
    void pafHasTheLengthOfEachWholeTarget() {
        assertEquals("""
                my\\tprimer 3 0 3 + long 11 0 3 2 3 255 NM:i:1 AS:i:-1 cg:Z:2=1X
                my\\tprimer 3 0 3 - long 11 8 11 3 3 255 NM:i:0 AS:i:0 cg:Z:3=
                my\\tprimer 3 0 3 + long 5000000002 0 3 3 3 255 NM:i:0 AS:i:0 cg:Z:3=
                my\\tprimer 3 0 3 + long 5000000002 5000000000 5000000002 2 3 255 NM:i:1 AS:i:-1 cg:Z:1I2=
                """.replace(' ', '\t'), written(OutputFormat.PAF, PATTERNS, false, HitWriterTest::writeExample));
    }

    @Test
    void samMakesEachPatternsFirstBestHitPrimary() {
        assertEquals("""
                @HD VN:1.6 SO:unsorted
                @SQ SN:long LN:11
                @SQ SN:long#2 LN:5000000002
                @PG ID:bitwave PN:bitwave VN:9
                my_primer 256 long 1 255 2=1X * 0 0 AAC * NM:i:1 AS:i:-1
                my_primer 16 long 9 255 3= * 0 0 GTT * NM:i:0 AS:i:0
                my_primer 256 long#2 1 255 3= * 0 0 AAC * NM:i:0 AS:i:0
                my_primer 256 long#2 5000000001 255 1I2= * 0 0 AAC * NM:i:1 AS:i:-1
                absent 4 * 0 0 * * 0 0 GGG *
                """.replace(' ', '\t'), written(OutputFormat.SAM, PATTERNS, false, HitWriterTest::writeExample));
    }

    @Test
    void thePamIsShownInEachFormatThatHasRoom() {
        SequenceBatch guide = batch("g", "AAC");
        Consumer<HitWriter> work = writer -> write(writer, piece(0, 0, false, "t", "CCAGTT"), "0 0 - 0 3 GTT 3= TGG");
        assertTrue(written(OutputFormat.TSV, guide, true, work).endsWith("\tpam\ng\tt\t-\t0\t3\t6\tGTT\t3=\tTGG\n"));
        assertTrue(written(OutputFormat.PAF, guide, true, work).contains("\tpm:Z:TGG\t"));
        assertTrue(written(OutputFormat.SAM, guide, true, work).endsWith("\tpm:Z:TGG\n"));
        assertEquals("t\t3\t6\tg\t0\t-\n", written(OutputFormat.BED, guide, true, work));
        assertEquals("""
                g vs t  strand -  distance 0  identity 1.0000 (3/3)  pam TGG
                pattern 3 GTT 0
                          |||
                target  3 GTT 6

                """, written(OutputFormat.PRETTY, guide, true, work));
    }

    /** These paddings move the end of the temporary file's first slice through a line's flags, a byte at a time. */
    @Test
    void flagsAreMendedWhereverTheTemporaryFileIsCut() {
        int count = 20_000;
        for (int padding = 41; padding <= 46; padding++) {
            String[] namesAndLetters = IntStream.range(0, 2 * count)
                    .mapToObj(i -> i % 2 == 1 ? "AAC" : "pattern" + (10_000 + i / 2)).toArray(String[]::new);
            namesAndLetters[0] += "x".repeat(padding);
            String[] rows = IntStream.range(0, count).mapToObj(i -> i + " 0 + 0 0 AAC 3=").toArray(String[]::new);
            String sam = written(OutputFormat.SAM, batch(namesAndLetters), false,
                    writer -> write(writer, piece(0, 0, false, "t", "AAC"), rows));
            assertEquals(count, sam.lines().filter(line -> line.endsWith("\t0\tt\t1\t255\t3=\t*\t0\t0\tAAC\t*\tNM:i:0"
                    + "\tAS:i:0")).count());
        }
    }

    @Test
    void pafLinesThatOutgrowMemoryGetTheirLengthTargetAfterTarget() {
        int count = 30_000;
        String paf = written(OutputFormat.PAF, batch("p", "AAC"), false, writer -> {
            for (int target = 0; target < 2; target++) {
                String row = "0 " + target + " + 0 0 AAC 3=";
                write(writer, piece(target, 0, true, "t", "AAC"),
                        IntStream.range(0, count >> target).mapToObj(i -> row).toArray(String[]::new));
                write(writer, piece(target, 3, false, "t", "G".repeat(target + 1)));
            }
        });
        String line = "p 3 0 3 + t L 0 3 3 3 255 NM:i:0 AS:i:0 cg:Z:3=\n".replace(' ', '\t');
        assertTrue(paf.equals(line.replace('L', '4').repeat(count) + line.replace('L', '5').repeat(count / 2)));
    }

    private static void write(HitWriter writer, TextPiece piece, String... rows) {
        writer.write(writer.format(piece, hits(piece, rows)));
    }

    private static String written(OutputFormat format, SequenceBatch patterns, boolean pam, Consumer<HitWriter> work) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (HitWriter writer = HitWriter.open(out, new OutputStyle(format, Alphabet.DNA, true, "9"), patterns, pam)) {
            work.accept(writer);
            writer.finish();
        }
        return out.toString(UTF_8);
    }
}
