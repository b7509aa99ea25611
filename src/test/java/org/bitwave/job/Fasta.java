package org.bitwave.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;

/** Writes inputs for the tests of whole jobs. */
final class Fasta {
    private Fasta() {}

    static Path write(Path file, List<String> sequences, IntFunction<String> names) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < sequences.size(); i++) {
            text.append('>').append(names.apply(i)).append('\n').append(sequences.get(i)).append('\n');
        }
        return Files.writeString(file, text);
    }
}
