package org.bitwave.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bitwave.sequence.Alphabet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** FASTA, FASTQ and text in the forms in which they arrive. */
class SavedFormsTest extends ReaderFixture {
    @ParameterizedTest
    @ValueSource(strings = {
        ">a\nACGTACGT\n>b\n>c\nGGN\n",
        ">a\r\nACGT\r\nACGT\r\n>b\r\n\r\n>c\r\nGGN",
        ">a\rACGT\rACGT\r>b\r>c\rGGN\r",
        ">a\r\r\nACGTACGT\r\r\n>b\r\r\n>c\r\r\nGGN\r\r\n\032",
        "\n\n>a first\tone\n\nacgu\nACGU\n\n>b\tsecond\n\n>c\001other title\nggn\n\n\n",
        "\uFEFF>a\nACGTACGT\n\uFEFF>b\n\uFEFF>c\nGGN\n",
        ";old comment\n# new one\n>a\n;inside > too\nACGT\n;between\nACGT\n>b\n>c\nGGN\n",
        ">a\n        1 acgt ac\n        7 gt\n//\n>b\n>c\nGGN 3\n",
        "  > a\u00A0note\n\tACGT\u00A0AC\u200BGT  \n >b \n>c\nG G N\n",
        ">a\n5'-ACG TAC GT-3'\n>b\n>c\n5\u2032GGN3\u2019\n"})
    void fastaInAnyLayout(String content) {
        assertEquals(List.of("a ACGTACGT", "b ", "c GGN"), read(content));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "@a\nACGTAC\n+\n@II+>I\n@b\n\n+\n\n@c\nGG\n+\n+#\n",
        "@a x\r\nacguac\r\n+a x\r\n@II+>I\r\n@b\r\n\r\n+b\r\n\r\n@c\r\nGG\r\n+\r\n+#",
        "@a\rACGTAC\r+\r@II+>I\r@b\r+\r@c\rGG\r+\r+#\r",
        "@a\nACG\nTAC\n+\n@II\n+>I\n@b\n+\n@c\nG\nG\n+\n+\n#\n",
        "\n@a\n\nACGTAC \n\n+\n\n@II+>I \n\n@b\n\n+\n\n\uFEFF@c\nGG\t\n+\n+#\t\n\n"})
    void fastqInAnyLayout(String content) {
        assertEquals(List.of("a ACGTAC @II+>I", "b  ", "c GG +#"), read(content));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void anyEncodingWithOrWithoutItsMark(String encoding) {
        String content = ">g\u00E8ne\u20AC \u00E0 part\r\nACGT\r\n";
        Charset charset = Charset.forName(encoding);
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            byte[] bytes = (mark + content).getBytes(charset);
            assertEquals(List.of("g\u00E8ne\u20AC ACGT"), read(bytes));
            assertEquals(content.replace("\r", ""), TextFiles.read(save(bytes), 100));
        }
        assertEquals(encoding.startsWith("UTF") ? 0 : 1, warnings.size());
    }

    @Test
    void surrogatePairsSurviveTheDecodersBuffer() {
        for (String shift : List.of("", "x")) {
            String content = shift + "\uD83E\uDDEC".repeat(20_000);
            assertEquals(content, TextFiles.read(save(("\uFEFF" + content).getBytes(UTF_16LE)), 1 << 20));
        }
    }

    @Test
    void cutUtf16IsRefused() {
        byte[] whole = "\uFEFF>a\nACGT".getBytes(UTF_16LE);
        assertRefused(() -> read(Arrays.copyOf(whole, whole.length - 1)), "UTF-16", "cut short");
    }

    @Test
    void gapsAreDroppedWithOneWarning() {
        assertEquals(List.of("a ACGT", "b GG"), read(">a\nAC--GT..\n>b\n~G-G\n"));
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("line 2: alignment gaps"), warnings.get(0));
    }

    @Test
    void fastqGapsLoseTheirQualitiesAndDotsAreUncalledBases() {
        assertEquals(List.of("a ACNT 1345", "b GG 67"), read("@a\nA-C.T\n+\n12345\n@b\nGG\n+\n67\n"));
        assertEquals(2, warnings.size());
    }

    @Test
    void namesMayRepeatOrBeMissing() {
        assertEquals(List.of("a A", "a C", "3 G"), read(">a\nA\n>a\nC\n>\nG\n"));
    }

    @Test
    void bareSequenceIsOneRecordAndWarnsOnlyIfLinesAreJoined() {
        assertEquals(List.of("sequence ACGTAC"), read("\nacg tac\n\n"));
        assertEquals(List.of(), warnings);
        assertEquals(List.of("sequence ACGTAC"), read("1 ACG\n4 TAC"));
        assertEquals(1, warnings.size());
    }

    @Test
    void emptyFileHasNoRecordsAndWarns() {
        assertEquals(List.of(), read(""));
        assertEquals(1, warnings.size());
    }

    @Test
    void proteinKeepsItsStopsAndU() {
        assertEquals(List.of("p MKU*WZ*"), read(">p\nmkU*\nwz*\n"));
        assertEquals(List.of("sequence BZHLLE"), read("BZhLLE"));
    }

    @Test
    void textIsLinesAsTheyAre() {
        assertEquals(List.of("1 >a b", "2 ", "3  x\ty\rz;", "4 u"),
                read(save(">a b\r\n\n x\ty\rz;\nu"), Alphabet.TEXT));
        assertEquals(List.of("1 a", "2 \u00E9"), read(save("a\r\u00E9\r".getBytes(ISO_8859_1)), Alphabet.TEXT));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(">a\nAC\nAC?T\n", "line 3: '?'"),
                arguments(">a\r\nAC\r\nAC1T\r\n", "line 3: '1'"),
                arguments(">a\nAC\u0421T\n", "U+0421"),
                arguments(">a\nAC\0\0\0", "U+0000"),
                arguments(">a\nACGT>b\nACGT\n", "line 2: a '>' header begins in the middle"),
                arguments(">a\n40 40 38\n", "numbers but no letters"),
                arguments(">a\n3'-ACGT-5'\n", "line 2"),
                arguments(">a\033[2J\nACGT\n", "control code"),
                arguments(">" + "n".repeat(70_000) + "\nA\n", "name is longer"),
                arguments("My genes\n>a\nACGT\n", "line 1: text stands before the first '>' header, on line 2"),
                arguments("name\tsequence\nfirst\tACGT\n", "table"),
                arguments("---\n12\n", "no sequence letter"),
                arguments("seq1 ACGT\n", "neither FASTA nor FASTQ"),
                arguments(">a\nAC\n@b\nAC\n+\nII\n", "line 3: a FASTQ header follows FASTA"),
                arguments("@b\nAC\n+\nII\n>a\nAC\n", "line 5: a FASTA header follows FASTQ"),
                arguments("@a\nACGT\n+\nII", "line 4: the FASTQ record has 4 letters but 2 qualities; the file is"),
                arguments("@a\nACGT\n+\nIIIII\n", "4 letters but 5 qualities"),
                arguments("@a\nACGT\n+\nIII\n@bcd\nAC\n+\nII\n", "line 4: the FASTQ record has 4 letters but 3"),
                arguments("@a\nACGT\n+\nII\n@b\nAC\n+\nII\n", "line 6: a FASTQ header must begin with '@'"),
                arguments("@a\n\n+\n##\n", "line 4"),
                arguments("@a\nACGT\n+\nII I\n", "line 4: a space stands among the qualities"),
                arguments("@a\nAC\n+\nII\n@b\nAC", "line 5: the file ends before"),
                arguments("@a\nAC\n@b\nAC\n", "line 3: the FASTQ record on line 1 has no '+' line"),
                arguments("LOCUS       NC_001416   48502 bp\n", "GenBank"),
                arguments("ID   X56734; SV 1;\n", "EMBL"),
                arguments("@HD\tVN:1.6\n", "samtools fastq"),
                arguments("read\t0\tchr\t1\t60\t4M\t*\t0\t0\tACGT\tIIII\n", "a SAM file"),
                arguments("BAM\1\0\0\0\0", "a BAM file"),
                arguments("PK\3\4\0\0[Content_Types].xml", "workbook"),
                arguments("PK\3\4\0\0reads.fa", "unzip"),
                arguments("a.fa" + "\0".repeat(253) + "ustar\0", "tar -xf"),
                arguments("{\\rtf1\\ansi >a", "RTF"),
                arguments("\n<!DOCTYPE html>", "web page"),
                arguments(" 2 4\none ACGT\n", "PHYLIP"),
                arguments(">P1;CRAB\nalpha crystallin\nMDI*\n", "PIR"),
                arguments("\177ELF\2\1\1\0\0\0", "binary data"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void faultIsNamedWithItsPlace(String content, String expected) {
        assertRefused(() -> read(content), expected);
    }

    @Test
    void pathsThatAreNoFiles() {
        assertRefused(() -> read(folder, Alphabet.DNA), "folder");
        assertRefused(() -> read(folder.resolve("absent.fa"), Alphabet.DNA), "no such file");
    }

    @Test
    void smallTextFileHasALimit() {
        assertEquals("abcd", TextFiles.read(save("abcd"), 4));
        assertRefused(() -> TextFiles.read(save("abcde"), 4), "larger than 4 bytes");
    }
}
