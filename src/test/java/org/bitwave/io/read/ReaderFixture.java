package org.bitwave.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.SequenceBatch;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Writes a file and reads it back as lines of "name letters" or "name letters qualities". */
abstract class ReaderFixture {
    @TempDir
    Path folder;
    final List<String> warnings = new ArrayList<>();

    Path save(byte[] content) {
        try {
            return Files.write(folder.resolve("input"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path save(String content) {
        return save(content.getBytes(UTF_8));
    }

    SequenceReader begin(Path file, Alphabet alphabet) {
        SequenceReader reader = SequenceReader.open(file, warnings::add);
        try {
            reader.begin(alphabet, true);
            return reader;
        } catch (InputException e) {
            reader.close();
            throw e;
        }
    }

    List<String> read(Path file, Alphabet alphabet) {
        try (SequenceReader reader = begin(file, alphabet)) {
            return describe(reader.readAll());
        }
    }

    List<String> read(byte[] content) {
        return read(save(content), Alphabet.AUTO);
    }

    List<String> read(String content) {
        return read(content.getBytes(UTF_8));
    }

    static List<String> describe(SequenceBatch batch) {
        List<String> records = new ArrayList<>();
        for (int i = 0; i < batch.count(); i++) {
            records.add(batch.name(i) + " " + batch.text(i) + (batch.qualities() == null ? ""
                    : " " + new String(batch.qualities(), batch.start(i), batch.length(i), ISO_8859_1)));
        }
        return records;
    }

    /** Expects one line that names the file, has the given words, and ends with a remedy. */
    void assertRefused(Executable reading, String... words) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.startsWith(folder.toString()), message);
        assertTrue(message.contains("; ") && message.lines().count() == 1, message);
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }
}
