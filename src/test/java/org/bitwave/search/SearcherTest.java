package org.bitwave.search;

import static org.bitwave.search.SearchOracleTest.edits;
import static org.bitwave.search.SearchOracleTest.exact;
import static org.bitwave.search.SearchOracleTest.mismatches;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.Strand;
import org.bitwave.sequence.Strands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Answers worked out by hand: the papers' examples, faults seen in other tools, and the rules for PAMs. */
class SearcherTest {
    private static final String GUIDE = "GACTTCAGTCAATCGTACTA";

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "RABIN_KARP")
    void thePapersExamples(SearchAlgorithm algorithm) {
        // Mitani, Ino and Hagihara.
        assertEquals(List.of("5:0"), ends(algorithm, 0, "ATAG", "CATAGATG"));
        assertEquals(List.of("4:1", "5:0", "6:1", "8:1"), ends(algorithm, 1, "ATAG", "CATAGATG"));
        assertEquals(List.of("3:2", "4:1", "5:0", "6:1", "7:2", "8:1"), ends(algorithm, 2, "ATAG", "CATAGATG"));
        assertEquals(List.of("5:1"), ends(algorithm, 1, "ACGT", "ACTGT").stream().filter("5:1"::equals).toList());
        // Ho, Oh and Kim.
        assertEquals(List.of("4:2", "7:2", "8:1"), ends(algorithm, 2, "TACTG", "CATGACTG"));
        // Nakano; Man and others.
        assertEquals(List.of("1:4", "2:3", "3:2", "4:2", "5:2", "6:2", "7:1", "8:2"),
                ends(algorithm, 4, "ababa", "aaabbbaa"));
        assertEquals(List.of("6:1", "7:0"), ends(algorithm, 1, "ab", "cccccab"));
        // Nunes.
        assertEquals(List.of("1:4", "2:3", "3:2", "4:2", "5:2", "6:2"), ends(algorithm, 4, "aabaa", "aaabbb"));
        // Chacon and others.
        assertEquals(List.of("1:4", "2:4", "3:3", "4:3", "5:2", "6:2"), ends(algorithm, 4, "TAGAC", "ATCGAG"));
    }

    @Test
    void rabinKarpFindsTheWindowsOfNunessExample() {
        assertEquals(List.of("3:0", "6:0"), ends(SearchAlgorithm.RABIN_KARP, 0, "101", "10110111"));
        assertEquals(List.of("4:0", "7:0"), ends(SearchAlgorithm.RABIN_KARP, 0, "011", "10110111"));
    }

    @Test
    void anNInTheTextIsAnErrorUnlessThePatternHasOne() {
        assertEquals(List.of("+ 1 2 9 3=1X3="), rows(edits(1), "GATTACA", "CCGATNACACC"));
        assertEquals(List.of("+ 0 2 9 7="), rows(exact(), "GATNACA", "CCGATNACACC"));
        assertEquals(List.of(), rows(exact(), "GATRACA", "CCGATRACACC"));
    }

    @Test
    void iupacCodesWorkWithErrors() {
        assertEquals(List.of("+ 1 2 7 4=1X"), rows(mismatches(1).strands(Strands.FORWARD), "GRNTC", "TTGACTGTT"));
    }

    @Test
    void theMinusStrandIsCountedAndTracedAlongTheForwardTarget() {
        for (int limit = 0; limit <= 2; limit++) {
            assertEquals(List.of("- 0 4 14 10="), rows(edits(limit), "AACCGATAGC", "TTTTGCTATCGGTTTT"));
        }
        assertEquals(List.of("- 1 2 13 7=1D3="), rows(edits(1), "AACCGATAGC", "TTGCTATCGAGTTTT"));
    }

    @Test
    void aSubstitutionWinsATieWithAGap() {
        assertEquals(List.of("+ 1 2 10 1X7="), rows(edits(1).strands(Strands.FORWARD), "GACGTTCA", "CCCACGTTCACC"));
    }

    @Test
    void aPalindromeGivesTwoRowsAndOverlapsAllCount() {
        assertEquals(List.of("+ 0 1 7 6=", "- 0 1 7 6="), rows(exact(), "gaauuc", "TGAATTCT"));
        assertEquals(List.of("+ 0 0 3 3=", "+ 0 1 4 3="), rows(edits(1), "AAA", "AAAA"));
    }

    @Test
    void aPamFollowsTheGuideOnEitherStrandWithABulge() {
        String dnaBulge = "GACTTCAGTC" + "G" + "AATCGTACTA";
        String rnaBulge = "GACTTCA" + "TCAATCGTACTA";
        String text = "TT" + dnaBulge + "TGG" + "TT" + GUIDE + "TGA" + SearchOracle.reverseComplement(rnaBulge + "AGG");
        Sequence guide = new Sequence("guide", GUIDE);
        Sequence target = new Sequence("locus", text);
        assertEquals(List.of(
                new Hit(guide, target, Strand.FORWARD, 1, 2, 23, dnaBulge, "10=1D10=", Optional.of("TGG")),
                new Hit(guide, target, Strand.REVERSE, 1, 54, 73, SearchOracle.reverseComplement(rnaBulge), "12=1I7=",
                        Optional.of("AGG"))),
                new Searcher(edits(1).pam("ngg")).search(List.of(guide), List.of(target)));
        assertEquals(List.of(), rows(mismatches(1).pam("NGG"), GUIDE, text));
    }

    @Test
    void eachPamGivesItsOwnRow() {
        assertEquals(List.of("+ 0 0 20 20=", "+ 1 0 21 20=1D"), rows(edits(1).pam("NGG"), GUIDE, GUIDE + "CGGG"));
        assertEquals(List.of("- 1 3 24 1D20=", "- 0 4 24 20="),
                rows(edits(1).pam("NGG"), GUIDE, SearchOracle.reverseComplement(GUIDE + "CGGG")));
    }

    @Test
    void proteinIgnoresCaseAndTextDoesNot() {
        assertEquals(List.of("+ 0 3 7 4="), rows(exact(), "mk*w", "PEPMK*WQLI"));
        assertEquals(List.of("+ 1 4 9 1X4="), rows(edits(1).alphabet(Alphabet.TEXT), "Quick", "the quick fox"));
    }

    @Test
    void nothingToSearchGivesNoHits() {
        assertEquals(List.of(), rows(edits(1), "ACGT", ""));
        assertEquals(List.of(), new Searcher().search(List.of(), List.of(new Sequence("t", "ACGT"))));
        assertEquals(List.of(), new Searcher().search(List.of(new Sequence("p", "ACGT")), List.of()));
    }

    @Test
    void whatCannotBeDoneIsRefusedWithTheReason() {
        refused(edits(4), "ACGT", "ACGTACGT", "allow at most 3");
        refused(exact(), "", "ACGT", "is empty");
        refused(exact(), "ACEF", "ACGT", "position 3: 'E' is not an IUPAC");
        refused(exact().strands(Strands.BOTH), "PEP", "PEPTIDE", "--strand both needs DNA");
        refused(exact().pam("NGG"), "PEP", "PEPTIDE", "--pam needs DNA");
        refused(edits(1).algorithm(SearchAlgorithm.RABIN_KARP), "ACGT", "ACGT", "only exact hits");
        refused(mismatches(1).algorithm(SearchAlgorithm.MYERS), "ACGT", "ACGT", "counts edits");
        refused(mismatches(1).algorithm(SearchAlgorithm.X_MATRIX), "ACGT", "ACGT", "counts edits");
        refused(exact().algorithm(SearchAlgorithm.ANTIDIAGONAL), "A".repeat(2049), "ACGT", "up to 2048 letters");
        refused(edits(2000).algorithm(SearchAlgorithm.SCAN), "A".repeat(5000), "ACGT", "too many");
        assertThrows(OptionException.class, () -> exact().pam("NG-"));
        assertThrows(OptionException.class, () -> exact().maxErrors(-1));
    }

    private static void refused(SearchOptions options, String pattern, String target, String reason) {
        String message = assertThrows(OptionException.class, () -> rows(options, pattern, target)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    private static List<String> ends(SearchAlgorithm algorithm, int limit, String pattern, String text) {
        return new Searcher(edits(limit).hits(HitChoice.ALL).alphabet(Alphabet.TEXT).algorithm(algorithm))
                .search(pattern, text).stream().map(hit -> hit.end() + ":" + hit.distance()).toList();
    }

    private static List<String> rows(SearchOptions options, String pattern, String target) {
        return new Searcher(options).search(pattern, target).stream().map(hit -> hit.strand().symbol() + " "
                + hit.distance() + " " + hit.start() + " " + hit.end() + " " + hit.cigar()).toList();
    }
}
