package org.bitwave.align;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.bitwave.pairs.AlignedRegion;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.OptionException;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of input that have broken other aligners, through the Java API. */
class ReportedFaultsTest {
    private static AlignOptions on(String device) {
        if (device.equals("opencl")) {
            Requirements.openCl();
        }
        return new AlignOptions().device(device).cigar(true);
    }

    private static void assertAligns(int score, String cigar, AlignOptions options, String query, String target) {
        assertEquals(score, new Aligner(options.cigar(false)).align(query, target).orElseThrow().score());
        Alignment traced = new Aligner(options.cigar(true)).align(query, target).orElseThrow();
        assertEquals(score, traced.score());
        assertEquals(cigar, traced.region().orElseThrow().cigar());
    }

    @ParameterizedTest
    @CsvSource({
        "GLOBAL, ACGT, AGT, 2, 3, 200, 100, -294, 1=1I2=",
        "LOCAL, GTCCATTGAC, GATCCATTGAC, 5, 4, 1, 1, 48, 1=1D9=",
        "LOCAL, ACGTACTTTTGGCATG, ACGTACCCCCGGCATG, 5, 20, 1, 1, 50, 6=4I4D6=",
        "LOCAL, ACGT, ACGT, 2, 3, 0, 2, 8, 4=",
        "LOCAL, GATTACA, CCCCCGATTACA, 2, 3, 5, 2, 14, 7=",
        "GLOBAL, ACGTACGTAC, ACGTAGTAC, 2, 3, 5, 2, 11, 5=1I4=",
        "GLOBAL, ACGT, ACTT, 0, 4, 6, 2, -4, 2=1X1=",
        "LOCAL, acgu, ACGT, 2, 3, 5, 2, 8, 4=",
        "GLOBAL, ANNA, ANNA, 2, 3, 5, 2, -2, 1=2X1=",
        "LOCAL, TACTG, GAACTGA, 2, 1, 0, 1, 8, 4="})
    void smallPairs(AlignMode mode, String query, String target, int match, int mismatch, int open, int extend,
            int score, String cigar) {
        for (String device : new String[] {"jvm", "opencl"}) {
            AlignOptions options = on(device).mode(mode).match(match).mismatch(mismatch)
                    .gapOpen(open).gapExtend(extend);
            assertAligns(score, cigar, options.algorithm(AlignAlgorithm.LANES), query, target);
            if (mode == AlignMode.LOCAL) {
                assertAligns(score, cigar, options.algorithm(AlignAlgorithm.BPBC), query, target);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jvm", "opencl"})
    void scoresPastSixteenBits(String device) {
        assertAligns(33_000, "3000=", on(device).matrix("BLOSUM62"), "W".repeat(3000), "W".repeat(3000));
        for (AlignAlgorithm algorithm : new AlignAlgorithm[] {AlignAlgorithm.AUTO, AlignAlgorithm.LANES}) {
            assertAligns(34_000, "17000=", on(device).mode(AlignMode.GLOBAL).algorithm(algorithm), "A".repeat(17_000),
                    "A".repeat(17_000));
        }
    }

    @Test
    void aStopCodonIsALetterAndAnUnknownOneScoresAsX() {
        assertAligns(22, "4=", on("jvm"), "MK*W", "MK*W");
        assertAligns(20, "4=", on("jvm"), "MKUW", "MKUW");
    }

    @Test
    void aLocalAlignmentStartsAtItsFirstMatch() {
        Aligner aligner = new Aligner(on("jvm"));
        assertEquals(new AlignedRegion(0, 7, 5, 12, 1, "7="),
                aligner.align("GATTACA", "CCCCCGATTACA").orElseThrow().region().orElseThrow());
        assertEquals(new AlignedRegion(0, 0, 0, 0, 0, "*"),
                aligner.align("AAAA", "CCCC").orElseThrow().region().orElseThrow());
    }

    @Test
    void aScoreThatCouldOverflowIsRefused() {
        String sequence = "A".repeat(10_000);
        Aligner aligner = new Aligner(on("jvm").match(100_000));
        String message = assertThrows(InputException.class, () -> aligner.align(sequence, sequence)).getMessage();
        assertTrue(message.contains("10000 letters") && message.contains("smaller scores"), message);
    }

    @Test
    void optionsThatCannotWorkAreRefusedWithTheReason() {
        assertRefused("only DNA", on("jvm").algorithm(AlignAlgorithm.BPBC), "MKWLEEF");
        assertRefused("--mode local", on("jvm").algorithm(AlignAlgorithm.BPBC).mode(AlignMode.INFIX), "ACGT");
        assertRefused("--match 0", on("jvm").match(0), "ACGT");
        assertRefused("leave out --match", on("jvm").matrix("pam30").mismatch(1), "MKWLEEF");
    }

    private static void assertRefused(String reason, AlignOptions options, String sequence) {
        Aligner aligner = new Aligner(options);
        String message = assertThrows(OptionException.class, () -> aligner.align(sequence, sequence)).getMessage();
        assertTrue(message.contains(reason), message);
    }
}
