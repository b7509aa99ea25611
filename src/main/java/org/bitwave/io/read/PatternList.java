package org.bitwave.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.Sequence;

/** Reads the patterns of a search. */
public final class PatternList {
    private static final int MAX_BYTES = 1 << 30;

    private PatternList() {}

    /**
     * The patterns in a file: FASTA, FASTQ, one a line, or a table of names and sequences. There is at least one, and
     * none is empty. As {@code TEXT}, each line that is not empty is a pattern, named by its number.
     *
     * @throws InputException if the file cannot be read, or could be read in two ways
     */
    public static List<Sequence> read(Path path, Alphabet alphabet, Consumer<String> warnings) {
        try (InputFile file = InputFile.openText(path)) {
            byte[] bytes = TextFiles.bytes(file, MAX_BYTES);
            List<Sequence> patterns = alphabet == Alphabet.TEXT ? lines(file.name(), bytes)
                    : sequences(file, bytes, alphabet, warnings);
            if (patterns.isEmpty()) {
                throw new InputException(file.name() + ": it holds no patterns; give FASTA, one pattern a line, or a"
                        + " table of names and sequences");
            }
            return patterns;
        } catch (OutOfMemoryError e) {
            throw SequenceReader.pastTheHeap(path.toString(), "its patterns", e);
        }
    }

    /**
     * The letters of a pattern as it was typed, without blanks and 5'- -3' marks. Text is left as it is.
     *
     * @throws OptionException if no letters are left, or one is not of the alphabet
     */
    public static String clean(String typed, Alphabet alphabet) {
        if (alphabet == Alphabet.TEXT && !typed.isEmpty()) {
            return typed;
        }
        String letters = PatternText.strip(typed);
        String problem = PatternText.problem(letters, alphabet);
        if (problem != null) {
            throw new OptionException("pattern " + PatternText.quote(typed) + ": " + problem);
        }
        return letters;
    }

    private static List<Sequence> lines(String file, byte[] bytes) {
        String text = Encodings.decodeUtf8(bytes, 0, bytes.length);
        if (text == null) {
            throw new InputException(file + ": text patterns are compared as UTF-8, which this file is not; save it"
                    + " and the target as UTF-8");
        }
        List<Sequence> patterns = new ArrayList<>();
        String[] lines = TextFiles.tidy(text).split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (!lines[i].isEmpty()) {
                patterns.add(new Sequence(Integer.toString(i + 1), lines[i]));
            }
        }
        return patterns;
    }

    private static List<Sequence> sequences(InputFile file, byte[] bytes, Alphabet alphabet,
            Consumer<String> warnings) {
        int first = new Cursor(new ByteArrayInputStream(bytes), file.name()).skipToContent();
        if (first == '>' || first == '@') {
            Cursor cursor = new Cursor(new ByteArrayInputStream(bytes), file.name());
            return records(RecordParser.of(cursor, file.head(), alphabet, warnings), cursor, alphabet);
        }
        ForeignFormats.refuseAsSequences(file.name(), file.head());
        String text = TextFiles.tidy(Encodings.decodeLines(bytes));
        List<Sequence> patterns = new PatternTable(file.name(), alphabet, warnings).read(text);
        for (Sequence pattern : patterns) {
            if (pattern.name().getBytes(UTF_8).length > pattern.name().length()) {
                if (Encodings.decodeUtf8(bytes, 0, bytes.length) == null) {
                    warnings.accept(file.name() + ": " + Encodings.guessedName(pattern.name()));
                }
                break;
            }
        }
        return patterns;
    }

    private static List<Sequence> records(RecordParser parser, Cursor cursor, Alphabet alphabet) {
        List<Sequence> patterns = new ArrayList<>();
        while (true) {
            ByteSink name = new ByteSink(64);
            if (!parser.beginRecord(name)) {
                return patterns;
            }
            long line = cursor.line() - 1;
            ByteSink letters = new ByteSink(64);
            parser.readLetters(letters, MAX_BYTES, null);
            Sequence pattern = new Sequence(text(name), text(letters));
            String problem = PatternText.problem(pattern.letters(), alphabet);
            if (problem != null) {
                throw InputException.at(cursor.file(), Math.max(1, line),
                        "pattern " + PatternText.quote(pattern.name()) + ": " + problem);
            }
            patterns.add(pattern);
        }
    }

    private static String text(ByteSink sink) {
        int size = (int) sink.size();
        return new String(sink.finish(), 0, size, UTF_8);
    }
}
