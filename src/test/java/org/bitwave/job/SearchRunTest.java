package org.bitwave.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bitwave.testing.Cli;
import org.bitwave.testing.RandomSequences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Searches through files that are too large for one piece. */
class SearchRunTest {
    private static final String SITE = "GACTTCAGTCAATCGTACTAGGCA";

    @TempDir
    Path folder;

    @Test
    void noRecordIsLostBetweenPieces() throws IOException {
        RandomSequences random = new RandomSequences(1, RandomSequences.DNA);
        StringBuilder fasta = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (int record = 0; record < 5; record++) {
            // The first site lies across the first cut.
            int start = (1 << 20) - 12 - 200_000 * record;
            fasta.append(">r" + record + "\n" + random.next(start) + SITE + random.next(1_100_000 - start) + "\n");
            expected.add(String.join("\t", SITE, "r" + record, "+", "0", "" + start, "" + (start + 24), SITE, "24="));
        }
        Path target = Files.writeString(folder.resolve("t.fa"), fasta);
        for (int threads : new int[] {1, 3}) {
            assertEquals(expected, Cli.run("search", "-p", SITE, "-k", 2, "-t", target, "--threads", threads).rows());
        }
        assertEquals(expected.subList(2, 4), Cli.run("search", "-p", SITE, "-t", target, "--records", "3-4").ok()
                .lines().toList());
    }

    @Test
    void aPlateauLongerThanAPieceIsJudgedByHowItBegan() throws IOException {
        String plateau = "A".repeat(1_300_000);
        Path target = Files.writeString(folder.resolve("t.fa"),
                ">fell\nGG" + plateau + "GG\n>rose\nGGC" + plateau + "GG\n");
        assertEquals(List.of("CAAAA\tfell\t+\t1\t1299997\t1300002\tAAAAA\t1X4=", "CAAAA\trose\t+\t0\t2\t7\tCAAAA\t5="),
                Cli.run("search", "-p", "CAAAA", "-k", 1, "-t", target, "--threads", 3).rows());
    }

    @Test
    void rowsInManyPartsKeepTheirOrderInEveryFormat() throws IOException {
        Path target = Files.writeString(folder.resolve("t.fa"), ">a\n" + "A".repeat(20_000) + "\n>b\nAAAT\n");
        List<String> rows = Cli.run("search", "-p", "AA", "-t", target).rows();
        assertEquals(20_001, rows.size());
        for (int row = 0; row < 19_999; row++) {
            assertTrue(rows.get(row).startsWith("AA\ta\t+\t0\t" + row + "\t"), rows.get(row));
        }
        List<String> sam = Cli.run("search", "-p", "AA", "-t", target, "--format", "sam").ok().lines().toList();
        assertEquals(List.of("@SQ\tSN:a\tLN:20000", "@SQ\tSN:b\tLN:4"),
                sam.stream().filter(line -> line.startsWith("@SQ")).toList());
        assertEquals(20_001, sam.stream().filter(line -> line.startsWith("AA\t")).count());
        assertEquals(19_999, Cli.run("search", "-p", "AA", "-t", target, "--format", "paf").ok().lines()
                .filter(line -> line.contains("\ta\t20000\t")).count());
    }

    @Test
    void theSummaryCountsEachRecordAndLetterOnce() throws IOException {
        Path target = Files.writeString(folder.resolve("t.fa"), ">a\n" + "C".repeat(1_200_000) + SITE + "\n>b\n");
        Path summary = folder.resolve("summary.json");
        Cli.run("search", "-p", SITE, "-t", target, "--algorithm", "rabin-karp", "--summary", summary).ok();
        String json = Files.readString(summary).replaceAll("\\s", "");
        assertTrue(json.contains("\"algorithms\":[\"rabin-karp\"]"), json);
        assertTrue(json.contains("{\"patterns\":1,\"targets\":2,\"letters\":1200024,\"rows\":1}"), json);
    }

    @Test
    void aRefusedSearchLeavesNoOutput() throws IOException {
        Path target = Files.writeString(folder.resolve("t.fa"), ">a\nACGTACGT\n");
        Path output = folder.resolve("hits.tsv");
        Cli.run("search", "-p", "ACG", "-k", 3, "-t", target, "-o", output).failed(2, "'ACG'", "at most 2");
        assertFalse(Files.exists(output));
    }
}
