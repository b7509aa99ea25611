package org.bitwave.io.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.AlphabetGuess;
import org.bitwave.sequence.InputException;

/** Parses the start of an input to guess its alphabet, and keeps the bytes so that they can be read again. */
final class Sampler extends BlockStream implements Consumer<String> {
    /** Bounds the memory where a file begins with a vast number of empty records. */
    private static final int MAX_BYTES = 1 << 23;

    private final ByteArrayOutputStream seen = new ByteArrayOutputStream();
    private final InputFile file;

    Sampler(InputFile file) {
        super(file);
        this.file = file;
    }

    AlphabetGuess guess() {
        ByteSink letters = new ByteSink(AlphabetGuess.SAMPLE);
        try {
            RecordParser parser = RecordParser.of(new Cursor(this, file.name()), file.head(), Alphabet.DNA, this);
            ByteSink names = new ByteSink(0);
            boolean wantsMore = true;
            while (wantsMore && parser.beginRecord(names)) {
                wantsMore = parser.readLetters(letters, AlphabetGuess.SAMPLE, null);
            }
        } catch (InputException e) {
            // Cutting the sample short can break a record. A true fault is met again when the file is read.
            if (seen.size() < MAX_BYTES) {
                throw e;
            }
        }
        AlphabetGuess guess = new AlphabetGuess();
        for (int i = 0; i < letters.position; i++) {
            guess.add(letters.chunk[i]);
        }
        return guess;
    }

    /** The whole input, from its start. */
    InputStream rewound() {
        return new PrefixedStream(seen.toByteArray(), file);
    }

    @Override
    int readSome(byte[] into, int offset, int length) throws IOException {
        int count = seen.size() < MAX_BYTES ? source.read(into, offset, length) : -1;
        seen.write(into, offset, Math.max(count, 0));
        return count;
    }

    @Override
    public void accept(String warning) {
        // It is given when the same bytes are read again.
    }
}
