package org.bitwave.io.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bitwave.testing.Cli;
import org.bitwave.testing.Jar;
import org.bitwave.testing.Outcome;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the output of whole runs to the formats' specifications, to the table of the same run, and to samtools. */
class FormatsIT {
    private static final int RECORDS = 12;
    /** The eleven fields and the tags, as the SAM specification restricts them. */
    private static final Pattern SAM_RECORD = Pattern.compile("[!-?A-~]{1,254}\t(0|4|16|256|272)\t[!-~]+\t\\d+"
            + "\t(0|255)\t(\\*|(\\d+S)?([1-9]\\d*[=XID])+(\\d+S)?)\t\\*\t0\t0\t(\\*|[A-Z]+)\t[!-~]+"
            + "(\tNM:i:\\d+\tAS:i:-?\\d+)?");
    private static final Pattern RUN = Pattern.compile("(\\d+)([=XID])");
    private static final Map<String, Integer> LENGTHS = new HashMap<>();

    @TempDir
    static Path folder;

    /** Targets with a few N, and reads from either strand of them with errors and stray ends; the last is noise. */
    @BeforeAll
    static void makeInputs() throws IOException {
        Random random = new Random(6);
        StringBuilder targets = new StringBuilder();
        StringBuilder reads = new StringBuilder();
        for (int i = 0; i < RECORDS; i++) {
            String target = letters(random, "ACGT".repeat(15) + "N", 150 + i);
            StringBuilder read = new StringBuilder(i == RECORDS - 1 ? "C".repeat(70) : target.substring(40, 110));
            read.deleteCharAt(50).insert(20, 'A').insert(0, letters(random, "ACGT", i % 5)).append("TT");
            String letters = i % 2 == 0 ? read.toString() : read.reverse().chars()
                    .mapToObj(c -> "" + "TGCAN".charAt("ACGTN".indexOf(c))).collect(Collectors.joining());
            targets.append(">t" + i + " described\n" + target + "\n");
            reads.append("@r" + i + "\n" + letters + "\n+\n" + letters(random, "#5?@FI", letters.length()) + "\n");
            LENGTHS.put("t" + i, target.length());
            LENGTHS.put("r" + i, letters.length());
        }
        Files.writeString(folder.resolve("targets.fa"), targets);
        Files.writeString(folder.resolve("reads.fq"), reads);
    }

    private static String letters(Random random, String choices, int length) {
        return random.ints(length, 0, choices.length()).mapToObj(i -> choices.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    static List<String> calls() {
        return List.of("align --strand both", "align --strand both --min-score 60 --mode infix",
                "align --mode global --pairing zip", "align --mode overlap --top 2 --strand both",
                "distance --mode infix --strand both --max-distance 12", "distance --metric lcs --pairing zip",
                "search -k 12");
    }

    private static String run(String call, String format) {
        return Cli.run(List.of(call.split(" ", -1)), call.startsWith("search") ? "--patterns" : "-q",
                folder.resolve("reads.fq"), "-t", folder.resolve("targets.fa"), "--cigar", "--format", format,
                "--device", "jvm").ok();
    }

    @ParameterizedTest
    @MethodSource("calls")
    void samtoolsSortsAndIndexesTheSamAndAgreesWithEveryNm(String call) throws IOException {
        Requirements.program("samtools");
        String sam = run(call, "sam");
        Files.writeString(folder.resolve("out.sam"), sam);
        List<String> records = sam.lines().filter(line -> !line.startsWith("@")).toList();
        records.forEach(record -> assertTrue(SAM_RECORD.matcher(record).matches(), record));
        assertTrue(records.stream().filter(record -> record.contains("\tNM:i:")).count() >= RECORDS - 1, sam);

        assertEquals(records, samtools("view", "out.sam").lines().toList());
        samtools("sort", "-o", "sorted.bam", "out.sam");
        samtools("index", "sorted.bam");
        assertEquals(records, samtools("calmd", "out.sam", "targets.fa").lines().filter(line -> !line.startsWith("@"))
                .map(line -> line.replaceFirst("\tMD:Z:.*", "")).toList());
        if (call.startsWith("search")) {
            assertEquals(RECORDS + "\n", samtools("view", "-c", "-F", "256", "out.sam"));
        } else {
            // It keeps primary records alone, and turns those on the reverse strand back.
            assertEquals(Files.readString(folder.resolve("reads.fq")), samtools("fastq", "out.sam"));
        }
    }

    private static String samtools(String... arguments) {
        List<String> command = new ArrayList<>(List.of("samtools"));
        command.addAll(Arrays.asList(arguments));
        Outcome outcome = Jar.run(new ProcessBuilder(command).directory(folder.toFile()));
        assertEquals("", outcome.err().replaceAll("\\[M::.*\n", ""), "samtools complains");
        return outcome.ok();
    }

    @ParameterizedTest
    @MethodSource("calls")
    void pafAndBedSayWhatTheTableSays(String call) {
        List<String[]> table = run(call, "tsv").lines().map(line -> line.split("\t", -1)).toList();
        StringBuilder paf = new StringBuilder();
        StringBuilder bed = new StringBuilder();
        for (String[] fields : table.subList(1, table.size())) {
            Map<String, String> row = IntStream.range(0, fields.length).boxed()
                    .collect(Collectors.toMap(i -> table.get(0)[i], i -> fields[i]));
            String cigar = row.get("cigar");
            int value = Integer.parseInt(fields[3]);
            int queryStart = Integer.parseInt(row.getOrDefault("query_start", "0"));
            int targetStart = Integer.parseInt(row.get("target_start"));
            int targetEnd = targetStart + count(cigar, "=XD");
            paf.append(line(fields[0], LENGTHS.get(fields[0]), queryStart, queryStart + count(cigar, "=XI"), fields[2],
                    fields[1], LENGTHS.get(fields[1]), targetStart, targetEnd, count(cigar, "="), count(cigar, "=XID"),
                    255, "NM:i:" + count(cigar, "XID"), "AS:i:" + (row.containsKey("score") ? value : -value),
                    "cg:Z:" + cigar));
            bed.append(line(fields[1], targetStart, targetEnd, fields[0], Math.max(0, value), fields[2]));
        }
        assertTrue(table.size() >= RECORDS);
        assertEquals(paf.toString(), run(call, "paf"));
        assertEquals(bed.toString(), run(call, "bed"));
    }

    private static int count(String cigar, String operations) {
        return RUN.matcher(cigar).results().filter(run -> operations.contains(run.group(2)))
                .mapToInt(run -> Integer.parseInt(run.group(1))).sum();
    }

    private static String line(Object... fields) {
        return Arrays.stream(fields).map(String::valueOf).collect(Collectors.joining("\t", "", "\n"));
    }
}
