package org.bitwave.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.bitwave.io.read.SequenceReader;
import org.bitwave.io.write.OutputFile;
import org.bitwave.io.write.OutputFormat;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.TextPiece;

/**
 * Cuts a job into parts that can run apart, and joins their outputs into the bytes of a single run. A part is the same
 * job with {@code --records}. It reads the same files, so it sees the same alphabet, names and line numbers.
 */
public final class Parts {
    /** The size of a part. */
    public static final Option CHUNK_SIZE = Option.integer("chunk-size", 1, Integer.MAX_VALUE,
            "The queries in each part; for search, the target records.").required();
    /** The outputs to join. */
    public static final Option PART = Option.input("part",
            "The output of a part, in the order of 'bitwave split'. The flag itself may be left out.")
            .repeatable().positional().required();

    private static final String WHOLE = "all";
    private static final int PIECE_LETTERS = 1 << 20;
    private static final int BUFFER_BYTES = 1 << 16;

    private Parts() {}

    /** The value of {@code --records} for each part; or the one word "all", if the job is to run whole. */
    public static List<String> split(Job job, String chunkSize, Observer observer) {
        int size = Integer.parseInt(CHUNK_SIZE.checked(chunkSize, CHUNK_SIZE.longFlag()));
        job.check();
        String obstacle = obstacle(job);
        if (obstacle != null) {
            observer.warn("the job runs whole, because " + obstacle);
            return List.of(WHOLE);
        }
        long records = count(job);
        List<String> ranges = new ArrayList<>();
        for (long first = 0; first < records; first += size) {
            // The last part reads to the end, and so finds a target that zip has no query for.
            long end = first + size < records ? first + size : RecordRange.ALL.end();
            ranges.add(new RecordRange(first, end).toString());
        }
        return ranges.size() < 2 ? List.of(WHOLE) : ranges;
    }

    private static String obstacle(Job job) {
        if (job.command().splitInput() == null) {
            return job.command().name() + " cannot be cut";
        }
        if (job.has(CommonOptions.REPORT)) {
            return "its report needs every row";
        }
        if (job.has(SequenceOptions.RECORDS)) {
            return "it is a part already";
        }
        for (Option option : job.command().options()) {
            if (option.kind() == Option.Kind.INPUT && job.has(option) && FileClashes.isStream(option, job)) {
                return option.longFlag() + " can be read only once";
            }
        }
        return null;
    }

    private static long count(Job job) {
        Path input = Job.path(job.text(job.command().splitInput()));
        // The parts will give any warning.
        try (SequenceReader reader = SequenceReader.open(input, warning -> {})) {
            reader.begin(SequenceOptions.alphabet(job), false);
            long records = 0;
            for (TextPiece piece; (piece = reader.nextPiece(PIECE_LETTERS, 0)) != null; ) {
                records = piece.batch().firstIndex() + piece.batch().count();
                reader.recycle(piece.batch());
            }
            return records;
        }
    }

    /** Writes the job's output from those of all its parts. */
    public static void gather(Job job, List<String> parts, OutputStream standardOutput) throws IOException {
        if (job.command().splitInput() == null) {
            throw new OptionException(job.command().name() + " is never cut into parts; run the job whole");
        }
        FileClashes.refuse(job, parts);
        Path path = job.has(CommonOptions.OUTPUT) ? Job.path(job.text(CommonOptions.OUTPUT)) : null;
        try (OutputFile output = OutputFile.open(path, standardOutput)) {
            if (job.command().splitInput() != PairCommand.QUERY && SequenceOptions.format(job) == OutputFormat.SAM) {
                SamHitParts.join(parts, output.stream());
            } else {
                for (String part : parts) {
                    read(part, in -> in.transferTo(output.stream()));
                }
            }
            output.commit();
        }
    }

    /** Something to do with a part's text. */
    interface PartReader {
        void read(InputStream in) throws IOException;
    }

    /** The name says whether a part is compressed, as it did for the writer: a row may begin with any bytes. */
    static void read(String part, PartReader reader) {
        try (InputStream stored = Files.newInputStream(Job.path(part));
                InputStream in = part.toLowerCase(Locale.ROOT).endsWith(".gz")
                        ? new GZIPInputStream(stored, BUFFER_BYTES) : stored) {
            reader.read(in);
        } catch (IOException e) {
            throw new InputException(part + ": " + (e instanceof NoSuchFileException ? "no such file" : e.getMessage())
                    + "; run that part again", e);
        }
    }
}
