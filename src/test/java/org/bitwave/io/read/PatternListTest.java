package org.bitwave.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.Sequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternListTest extends ReaderFixture {
    private static final List<String> NAMED = List.of("f1=GTGYCAGCMG", "r1=GGACTACNVG");

    private List<String> patterns(String content, Alphabet alphabet) {
        return PatternList.read(save(content), alphabet, warnings::add).stream()
                .map(pattern -> pattern.name() + "=" + pattern.letters()).toList();
    }

    private List<String> patterns(String content) {
        return patterns(content, Alphabet.DNA);
    }

    @ParameterizedTest
    @ValueSource(strings = {
        ">f1\nGTGYC\nAGCMG\n>r1 reverse\n5'-GGA CTA CNV G-3'\n",
        "@f1\nGTGYCAGCMG\n+\nIIIIIIIIII\n@r1\nGGACTACNVG\n+\nIIIIIIIIII\n",
        "f1,GTGYCAGCMG\nr1,GGACTACNVG",
        "f1 GTGYCAGCMG\nr1   GGA CTA CNV G\n",
        "name sequence\nf1 GTGYCAGCMG\nr1 GGACTACNVG\n",
        "\uFEFFname;sequence\r\nf1;GTGYCAGCMG\r\n;\r\nr1;GGACTACNVG\r\n;\r\n",
        "sep=;\nName;Sequence;Tm\nf1;GTGYCAGCMG;55,2\nr1;GGACTACNVG;51,0\n",
        "f1;GTGYCAGCMG;55,2\nr1;GGACTACNVG;51,0\n",
        "Oligo Name\tSequence (5'-3')\t\rf1\t5\u2019-GTG YCA GCM G-3\u2019\t\rr1\t5' \u2013 GGACTACNVG \u2013 3'\t\r",
        "\"name\",\"seq\",\"note\"\n\"f1\",\"GTGYCAGCMG\",\"a, \"\"b\"\";\"\n\"r1\", \"GGACTACNVG\",\"two\nlines\"\n",
        "sequence,name\nGTGYCAGCMG,f1\nGGACTACNVG,r1\n",
        "GTGYCAGCMG\tf1\nGGACTACNVG\tr1\n",
        ",name,sequence\n0,f1,GTGYCAGCMG\n1,r1,GGACTACNVG\n",
        ",,\n,f1,GTGYCAGCMG\n, r1 ,GGACTACNVG\u00A0\n",
        "id,sgRNA,PAM\nf1,GTGYCAGCMG,NGG\nr1,GGACTACNVG,NGG\n",
        "name,tag\nf1,GTGYCAGCMG\nname,tag\nr1,GGACTACNVG\n",
        "name,adapter,sequence\nf1,ACACACACACAC,GTGYCAGCMG\nr1,ACACACACACAC,GGACTACNVG\n",
        "| name | sequence |\n|---|:---|\n| f1 | GTGYCAGCMG |\n| r1 | GGACTACNVG |\n",
        "# ordered in May, twice\n#name\tsequence\nf1\tGTGYCAGCMG\n# the other\nr1\tGGACTACNVG\n"})
    void tableInAnyForm(String content) {
        assertEquals(NAMED, patterns(content));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Primers for 16S, May\n\nname,sequence", "Primer sequences;;", "Data,", "Nazwa,Starter"})
    void titleIsSkippedWithAWarning(String title) {
        char delimiter = title.contains(";") ? ';' : ',';
        assertEquals(NAMED, patterns(title + "\nf1,GTGYCAGCMG\nr1,GGACTACNVG\n".replace(',', delimiter)));
        assertEquals(1, warnings.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"TAG\nGGACTAC\n", "sequence\n\n5'-TAG-3'\nGGA CTA C\n", "\"TAG\",\n\"GG ACTAC\",\n",
        "My primers, May\nTAG\nGGACTAC", "gRNA\nTAG\nGGACTAC"})
    void oneALineIsItsOwnName(String content) {
        assertEquals(List.of("TAG=TAG", "GGACTAC=GGACTAC"), patterns(content));
    }

    @Test
    void namesThatCouldBeSequencesOrComments() {
        assertEquals(List.of("CAT=ACG", "GAD=TTT"), patterns("CAT,ACG\nGAD,TTT\n"));
        assertEquals(List.of("A=ACGTAC", "B=TTTTGG"), patterns("A ACGTAC\nB TTTTGG\n"));
        assertEquals(List.of("#1=ACG", "Primer 2=TTT", "GG=GG"), patterns("#1,ACG\n\"Primer\t2\",TTT\n,GG\n"));
        assertEquals(List.of("primer 1=ACGT", "id 2=GGCC"), patterns("primer 1,ACGT\nid 2,GGCC\n"));
    }

    @Test
    void guessedCodePageIsSaidAndSpoilsNoOtherLine() {
        byte[] mixed = "g\u00E8ne,ACGT\n\u00C3\u00A9,GGCC\n".getBytes(ISO_8859_1);
        assertEquals(List.of(new Sequence("g\u00E8ne", "ACGT"), new Sequence("\u00E9", "GGCC")),
                PatternList.read(save(mixed), Alphabet.DNA, warnings::add));
        assertTrue(warnings.get(0).contains("Windows-1252"), warnings.get(0));
    }

    @Test
    void peptides() {
        assertEquals(List.of("PEPTIDE=PEPTIDE", "MK*=MK*"), patterns("PEPTIDE\nMK*\n", Alphabet.PROTEIN));
        for (String top : List.of("", "NAME,PEPTIDE\n", "Epitopes of flu\nGene,Sequence\n")) {
            assertEquals(List.of("NP=ASNENMETM", "alpha=SIINFEKL"),
                    patterns(top + "NP,ASNENMETM\nalpha,SIINFEKL\n", Alphabet.PROTEIN));
        }
        assertEquals(List.of("ova=SIINFEKL"), patterns("ova SIINFEKL\n", Alphabet.PROTEIN));
        assertEquals(List.of("SIINFEKL=SIINFEKL"), patterns("SIINFEKL,963.1\n", Alphabet.PROTEIN));
        assertRefused(() -> patterns("name,peptide,mass\n", Alphabet.PROTEIN), "no patterns");
        assertRefused(() -> patterns("CALMODULIN,MKV\n", Alphabet.PROTEIN), "columns 1 and 2");
    }

    @Test
    void textIsLinesAsTheyAre() {
        assertEquals(List.of("1=a, b ", "3=>c"), patterns("a, b \r\n\r\n>c\r\n", Alphabet.TEXT));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("f1,GTGXCAGCAG\nr1,GGACTACNVG\n", "line 1: pattern \"GTGXCAGCAG\": 'X' is not an IUPAC"),
                arguments("CAT,GTGXCAGCAG\n", "'X'"),
                arguments("ACGT1ACGT\nGGCC\n", "line 1"),
                arguments("name,sequence\nf1,pending\nr1,GGACTACNVG\n", "line 2"),
                arguments("name,sequence\nf1,\nr1,GGACTACNVG\n", "line 2: the row \"f1\" has no sequence"),
                arguments("f1,ACGT\n\"a\nb\",ACGT\nTotal,2\n", "line 4"),
                arguments("f1,ACGT\nr1;GGCC\nr2,GGCC\n", "line 2"),
                arguments("f1,3'-ACGTACGT-5'\n", "from 3' to 5'"),
                arguments("f1,/5Phos/ACGTACGTACGTACGT\n", "'/'"),
                arguments("pair,forward,reverse\nv4,GTGYCAGCMG,GGACTACNVG\n", "columns 2 and 3 both hold sequences"),
                arguments("\"f1,ACGT\nr1,GGCC\n", "line 1: a quotation mark"),
                arguments("\"f1,ACGT\n\"r1\",GGCC\n", "line 1: a quotation mark"),
                arguments(">f1\nACGT\n>r1\n", "line 3: pattern \"r1\": it has no letters"),
                arguments("name,sequence\n", "no patterns"),
                arguments("\n\n", "no patterns"),
                arguments("PK\3\4\0\0xl/workbook.xml", "save the sheet as CSV"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void faultyRowIsNeverSkipped(String content, String expected) {
        assertRefused(() -> patterns(content), expected);
    }

    @Test
    void typedPatterns() {
        for (String typed : List.of("ACGu", " 5'-AC Gu-3' ", "5\u2032ACGu3\u2032", "5-ACGu-3")) {
            assertEquals("ACGu", PatternList.clean(typed, Alphabet.DNA));
        }
        assertEquals(" 5'-a ", PatternList.clean(" 5'-a ", Alphabet.TEXT));
        for (String typed : List.of("", "5'--3'", "AC-GT", "5ACGT", "ACGT3", "ACGE")) {
            String message = assertThrows(OptionException.class, () -> PatternList.clean(typed, Alphabet.DNA))
                    .getMessage();
            assertTrue(message.startsWith("pattern \"" + typed + "\": "), message);
        }
    }
}
