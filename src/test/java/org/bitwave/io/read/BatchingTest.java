package org.bitwave.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same records come out however the reading is cut up, wherever the buffers' edges fall. */
class BatchingTest extends ReaderFixture {
    private final List<String> names = new ArrayList<>();
    private final List<String> sequences = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();

    private Path randomFile(char mark, String lineEnd, String letters) {
        Random random = new Random(mark + letters.hashCode());
        StringBuilder file = new StringBuilder();
        for (int i = 0; i < 1500; i++) {
            int length = i % 500 == 250 ? 140_000 : random.nextInt(4) == 0 ? random.nextInt(3) : random.nextInt(200);
            String sequence = draw(random, length, letters);
            String qualities = draw(random, length, "@+>!~I;#");
            int width = random.nextBoolean() ? Integer.MAX_VALUE : 1 + random.nextInt(80);
            names.add(mark == 0 ? Integer.toString(i + 1) : "r" + draw(random, random.nextInt(20), "x:|/1"));
            sequences.add(mark == 0 ? sequence : sequence.toUpperCase(Locale.ROOT).replace('U', 'T'));
            expected.add(names.get(i) + " " + sequences.get(i) + (mark == '@' ? " " + qualities : ""));
            if (mark == 0) {
                file.append(sequence).append(lineEnd);
                continue;
            }
            file.append(mark).append(names.get(i)).append(i % 3 == 0 ? " a note" : "").append(lineEnd);
            wrap(file, sequence, width, lineEnd);
            if (mark == '@') {
                wrap(file.append('+').append(lineEnd), qualities, width, lineEnd);
            }
        }
        return save(file.toString());
    }

    private static String draw(Random random, int length, String letters) {
        StringBuilder drawn = new StringBuilder();
        random.ints(length, 0, letters.length()).forEach(i -> drawn.append(letters.charAt(i)));
        return drawn.toString();
    }

    private static void wrap(StringBuilder file, String text, int width, String lineEnd) {
        for (long at = 0; at < text.length(); at += width) {
            file.append(text, (int) at, (int) Math.min(text.length(), at + width)).append(lineEnd);
        }
    }

    @ParameterizedTest
    @CsvSource({"FASTA, LF, ACGT", "FASTA, CRLF, ACGTNacgtnUuYVz*", "FASTA, CR, acgt", "FASTQ, LF, ACGTN",
        "FASTQ, CRLF, ACGTacgu", "text, LF, 'ab >@;\t-'", "text, CRLF, aU"})
    void recordsBatchesAndPiecesAgree(String format, String lineEnd, String letters) {
        char mark = format.equals("text") ? 0 : format.equals("FASTA") ? '>' : '@';
        Alphabet alphabet = mark == 0 ? Alphabet.TEXT : Alphabet.DNA;
        Path file = randomFile(mark, lineEnd.replace("CR", "\r").replace("LF", "\n"), letters);
        assertEquals(expected, read(file, alphabet));
        for (int[] bounds : new int[][] {{1, Integer.MAX_VALUE}, {Integer.MAX_VALUE, 1}, {64, 5000}, {999, 1 << 20}}) {
            checkBatches(file, alphabet, bounds[0], bounds[1]);
        }
        for (int[] bounds : new int[][] {{17, 0}, {31, 100}, {4096, 33}, {100_000, 1}, {1 << 22, 50}}) {
            checkPieces(file, alphabet, bounds[0], bounds[1]);
        }
    }

    private void checkBatches(Path file, Alphabet alphabet, int maxRecords, int maxLetters) {
        List<String> found = new ArrayList<>();
        try (SequenceReader reader = begin(file, alphabet)) {
            for (SequenceBatch batch; (batch = reader.next(maxRecords, maxLetters)) != null;) {
                assertEquals(found.size(), batch.firstIndex());
                found.addAll(describe(batch));
                assertTrue(batch.count() <= maxRecords && batch.start(batch.count() - 1) < maxLetters);
                assertTrue(batch.count() == maxRecords || batch.totalLength() >= maxLetters
                        || found.size() == expected.size());
                reader.recycle(batch);
            }
            assertNull(reader.next(1, 1));
            assertEquals(1, reader.progress());
        }
        assertEquals(expected, found);
    }

    private void checkPieces(Path file, Alphabet alphabet, int maxLetters, int overlap) {
        int record = 0;
        int seen = 0;
        try (SequenceReader reader = begin(file, alphabet)) {
            for (TextPiece piece; (piece = reader.nextPiece(maxLetters, overlap)) != null;) {
                SequenceBatch batch = piece.batch();
                assertEquals(record, batch.firstIndex());
                assertEquals(Math.min(seen, overlap), piece.repeated());
                assertEquals(seen - piece.repeated(), piece.offset());
                assertTrue(batch.totalLength() - piece.repeated() <= maxLetters);
                for (int i = 0; i < batch.count(); i++) {
                    int from = i == 0 ? (int) piece.offset() : 0;
                    seen = from + batch.length(i);
                    assertEquals(names.get(record), batch.name(i));
                    assertEquals(sequences.get(record).substring(from, seen), batch.text(i));
                    boolean isCut = piece.continues() && i == batch.count() - 1;
                    assertEquals(isCut, seen < sequences.get(record).length());
                    record += isCut ? 0 : 1;
                    seen = isCut ? seen : 0;
                }
                reader.recycle(batch);
            }
        }
        assertEquals(names.size(), record);
    }

    @Test
    void recordThatEndsWithItsPieceDoesNotContinue() {
        try (SequenceReader reader = begin(save(">a\nACGT\n\n --\n;note\n"), Alphabet.DNA)) {
            assertFalse(reader.nextPiece(4, 2).continues());
            assertNull(reader.nextPiece(4, 2));
        }
    }

    @Test
    void pieceOfEmptyRecordsIsBounded() {
        try (SequenceReader reader = begin(save(">empty\n".repeat(1_500_000)), Alphabet.AUTO)) {
            int first = reader.nextPiece(1000, 0).batch().count();
            assertTrue(first < 500_000, "records: " + first);
            assertEquals(1_500_000 - first, reader.readAll().count());
        }
    }

    @Test
    void recycledArraysAreUsedAgain() {
        try (SequenceReader reader = begin(save(">a\nACGTACGT\n".repeat(1000)), Alphabet.DNA)) {
            reader.next(100, 800);
            SequenceBatch second = reader.next(100, 800);
            reader.recycle(second);
            assertSame(second.letters(), reader.next(100, 800).letters());
        }
    }

    @Test
    void guessLooksAtTenThousandLettersAndLosesNone() {
        String start = ">a\n" + "E".repeat(1000) + "\n>b\n" + "acgu\n".repeat(2250);
        assertEquals("b " + "ACGT".repeat(2250) + "EEE", read(start + "EEE").get(1));
        assertEquals("b " + "ACGU".repeat(2250), read(start.replace(">a\n", ">a\nE")).get(1));
    }

    @Test
    void lineNumbersHoldPastTheBuffer() {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertRefused(() -> read((">a" + lineEnd + "ACGTA" + lineEnd).repeat(50_000) + "?"), "line 100001:");
        }
    }
}
