package org.bitwave.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.bitwave.sequence.InputException;

/** Names the kinds of file that are given by mistake, and says how to convert each. */
final class ForeignFormats {
    private static final String SAVE_SHEET = "save the sheet as CSV (a pattern list) or the sequences as FASTA";
    private static final String SAVE_TEXT = "save it as plain text";
    private static final String BASECALL = "call its bases first, for example with dorado basecaller --emit-fastq";
    private static final String SEQRET = "convert it with EMBOSS: seqret -sequence FILE -outseq out.fa";
    private static final String SAMTOOLS = "convert it with: samtools fastq FILE > reads.fq";
    private static final String SAM = "a SAM file; " + SAMTOOLS;

    /** Each format's first bytes, and what to say of it. */
    private static final String[][] BINARY = {
        {"BAM\1", "a BAM file; " + SAMTOOLS},
        {"CRAM\2", "a CRAM file; " + SAMTOOLS},
        {"CRAM\3", "a CRAM file; " + SAMTOOLS},
        {"BCF\2", "a BCF file of variants; make sequences from it with bcftools consensus"},
        {"\320\317\021\340", "an Excel workbook or a Word document; " + SAVE_SHEET},
        {"%PDF-", "a PDF document; copy its text into a plain text file"},
        {"{\\rtf", "a rich text (RTF) document; " + SAVE_TEXT},
        {"C'A\032", "a 2bit file; convert it with: twoBitToFa FILE out.fa"},
        {"\032A'C", "a 2bit file; convert it with: twoBitToFa FILE out.fa"},
        {"NCBI.sra", "an SRA archive; convert it with: fasterq-dump FILE"},
        {"ABIF\0", "an ABI trace; " + SEQRET},
        {"\t\0\0\0\016SnapGene", "a SnapGene file; export it as FASTA"},
        {"\211HDF", "an HDF5 or FAST5 file; " + BASECALL},
        {"\213POD", "a POD5 file; " + BASECALL},
        {"\223NUMPY", "a NumPy array, not text; check the path"},
        {"\211PNG", "a PNG image, not text; check the path"},
        {"7z\274\257", "a 7-Zip archive; unpack it with: 7z x FILE"},
        {"Rar!\032", "a RAR archive; unpack it with: unrar x FILE"},
        {"\004\"M\030", "compressed with LZ4; pipe it through: lz4 -dc FILE"},
        {"\037\235", "compressed with compress (.Z); pipe it through: gzip -dc FILE"},
    };

    private static final String[][] TEXT = {
        {"LOCUS  ", "a GenBank file; " + SEQRET},
        {"LOCUS\t", "a GenBank file; " + SEQRET},
        {"ID   ", "an EMBL or UniProt flat file; " + SEQRET},
        {"@HD\tVN:", SAM},
        {"@HD\tSO:", SAM},
        {"@SQ\tSN:", SAM},
        {"@RG\tID:", SAM},
        {"@PG\tID:", SAM},
        {"##fileformat=VCF", "a VCF file of variants; make sequences from it with bcftools consensus"},
        {"##gff-version", "a GFF annotation; extract its sequences with: gffread -g genome.fa -w out.fa FILE"},
        {"##maf", "a MAF alignment; export its sequences as FASTA"},
        {"CLUSTAL ", "a Clustal alignment; " + SEQRET},
        {"# STOCKHOLM", "a Stockholm alignment; " + SEQRET},
        {"#NEXUS", "a NEXUS file; " + SEQRET},
        {">P1;", "a PIR file; " + SEQRET},
        {">DL;", "a PIR file; " + SEQRET},
        {"H\tVN:Z:", "a GFA graph; convert it with: gfatools gfa2fa FILE > out.fa"},
        {"version https://git-lfs", "a Git LFS pointer; fetch the data with: git lfs pull"},
        {"<", "a web page or XML; download or export the sequences as FASTA"},
        {"{", "JSON; give FASTA or FASTQ here, and run a job file with: bitwave run FILE"},
    };

    private ForeignFormats() {}

    /** Refuses a well-known format that is not text at all. */
    static void refuseBinary(String name, byte[] head) {
        refuseListed(name, head, 0, BINARY);
        if (Magic.startsWith(head, "PK\3\4")) {
            throw refusal(name, zipKind(new String(head, ISO_8859_1)));
        }
        if (Magic.isAt(head, 257, "ustar\0") || Magic.isAt(head, 257, "ustar  \0")) {
            throw refusal(name, "a tar archive; unpack it with: tar -xf FILE");
        }
    }

    private static String zipKind(String head) {
        if (head.contains("word/") || head.contains("opendocument.text")) {
            return "a word processor's document; " + SAVE_TEXT;
        }
        if (head.contains("xl/") || head.contains("opendocument.spreadsheet")) {
            return "a spreadsheet workbook; " + SAVE_SHEET;
        }
        if (head.contains("[Content_Types].xml") || head.contains("_rels/") || head.contains("docProps/")) {
            return "an Excel workbook or a Word document; " + SAVE_SHEET;
        }
        return "a zip archive; unpack it with: unzip FILE";
    }

    /** Refuses binary data, and a well-known text format that is neither FASTA nor FASTQ. */
    static void refuseAsSequences(String name, byte[] head) {
        int start = 0;
        while (start < head.length && head[start] >= '\t' && head[start] <= ' ') {
            start++;
        }
        refuseListed(name, head, start, TEXT);
        boolean hasHeader = start < head.length && (head[start] == '>' || head[start] == '@');
        if (!hasHeader) {
            refuseZeros(name, head);
            refuseByFirstLine(name, new String(head, start, head.length - start, ISO_8859_1));
        }
    }

    /** Refuses bytes that cannot be text. */
    static void refuseZeros(String name, byte[] bytes) {
        for (byte value : bytes) {
            if (value == 0) {
                throw refusal(name, "binary data, not text; check the path, or export the data as plain text");
            }
        }
    }

    private static void refuseByFirstLine(String name, String text) {
        if (text.matches("(?s)\\S+\t\\d+\t\\S+\t\\d+\t\\d+\t(\\*|\\d+[MIDNSHP=X]).*")) {
            throw refusal(name, SAM);
        }
        if (text.matches("(?s)\\d+ +\\d+ *[\r\n].*")) {
            throw refusal(name, "a PHYLIP alignment; " + SEQRET);
        }
    }

    private static void refuseListed(String name, byte[] head, int start, String[][] formats) {
        for (String[] format : formats) {
            if (Magic.isAt(head, start, format[0])) {
                throw refusal(name, format[1]);
            }
        }
    }

    private static InputException refusal(String name, String kindAndRemedy) {
        return new InputException(name + ": this is " + kindAndRemedy);
    }
}
