package org.bitwave.io.read;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.AlphabetGuess;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.SequenceSource;
import org.bitwave.sequence.TextPiece;

/**
 * Reads FASTA, FASTQ, a bare sequence or lines of text into batches. Open it, {@link #guess} the alphabet if need be,
 * {@link #begin}, then read. Every failure is an {@link InputException}.
 */
public final class SequenceReader implements SequenceSource, AutoCloseable {
    /** The letters allotted to a batch before the length of records is known. */
    private static final int FIRST_LETTERS = 1 << 16;
    /** A piece also ends at so many bytes of names, or short records would make it grow without bound. */
    private static final int PIECE_NAME_BYTES = 1 << 20;
    /** A batch's arrays are allotted this much ahead at most; beyond it they grow as they fill. */
    private static final int MAX_EXPECTED = 1 << 26;
    private static final int MAX_SPARES = 8;
    private static final long MAX_SPARE_LETTERS = Runtime.getRuntime().maxMemory() / 8 / MAX_SPARES;

    private final InputFile file;
    private final Consumer<String> warnings;
    private final Deque<SequenceBatch> spares = new ArrayDeque<>();
    private InputStream content;
    private AlphabetGuess guess;
    private RecordParser parser;
    private boolean keepsQualities;
    private boolean ended;
    private long records;
    private long letters;
    private long nameBytes;
    private CutRecord cut;

    /** What the next piece needs of a record that the last one cut. */
    private static final class CutRecord {
        private byte[] name;
        private byte[] context;
        private long offset;
    }

    private SequenceReader(InputFile file, Consumer<String> warnings) {
        this.file = file;
        this.content = file;
        this.warnings = warnings;
    }

    /**
     * Opens a file or a pipe; the path {@code -} is standard input.
     *
     * @param warnings takes a line, which names the file, for each kind of thing that is dropped or assumed
     */
    public static SequenceReader open(Path path, Consumer<String> warnings) {
        return new SequenceReader(InputFile.openText(path), warnings);
    }

    /** What messages call this input. */
    public String name() {
        return file.name();
    }

    /** Looks at the first letters, which are still read afterwards. Call it before {@link #begin}. */
    public AlphabetGuess guess() {
        if (guess == null) {
            requireNotBegun();
            Sampler sampler = new Sampler(file);
            guess = sampler.guess();
            content = sampler.rewound();
        }
        return guess;
    }

    /**
     * Settles how records are read. Call it once, before the first batch.
     *
     * @param alphabet {@code TEXT} makes each line a record, named by its number; {@code AUTO} goes by this input
     * @param keepQualities whether batches of whole FASTQ records carry their qualities
     */
    public void begin(Alphabet alphabet, boolean keepQualities) {
        requireNotBegun();
        Alphabet settled = alphabet == Alphabet.AUTO ? guess().alphabet() : alphabet;
        Cursor cursor = new Cursor(content, name());
        parser = RecordParser.of(cursor, file.head(), settled, warnings);
        keepsQualities = keepQualities && parser.hasQualities();
        if (cursor.peek() == Cursor.END) {
            warnings.accept(name() + " holds no sequences");
        }
    }

    private void requireNotBegun() {
        if (parser != null) {
            throw new IllegalStateException("reading has begun");
        }
    }

    @Override
    public SequenceBatch next(int maxRecords, int maxLetters) {
        if (ended) {
            return null;
        }
        // The record that reaches the bound overshoots it.
        long expected = records == 0 ? Math.min(maxLetters, FIRST_LETTERS)
                : Math.min(maxLetters + 2 * letters / records, withMargin(letters, maxRecords)) + 256;
        try {
            SequenceBatch batch = readRecords(builder(expected, maxRecords, keepsQualities), maxRecords, maxLetters);
            return batch.count() == 0 ? null : batch;
        } catch (OutOfMemoryError e) {
            throw pastTheHeap(name(), "the records from number " + (records + 1) + " on", e);
        }
    }

    /** All the remaining records, of which there may be none, in one batch. */
    public SequenceBatch readAll() {
        try {
            return readRecords(builderForAll(), Integer.MAX_VALUE, Integer.MAX_VALUE);
        } catch (OutOfMemoryError e) {
            throw pastTheHeap(name(), "its sequences, which this job holds all at once,", e);
        }
    }

    /** A plain file's size bounds its letters, so they can be read into place and need no second copy. */
    private BatchBuilder builderForAll() {
        long bound = parser.hasQualities() ? file.size() / 2 : file.size();
        long room = Runtime.getRuntime().maxMemory() / 5 * (keepsQualities ? 2 : 4);
        if (bound <= Math.min(room, SequenceBatch.MAX_LETTERS)) {
            try {
                return new BatchBuilder((int) bound, keepsQualities, 0, 0, null);
            } catch (OutOfMemoryError ignored) {
                // Much of the file may be headers, so the letters may still fit.
            }
        }
        return builder(FIRST_LETTERS, 0, keepsQualities);
    }

    private SequenceBatch readRecords(BatchBuilder builder, int maxRecords, int maxLetters) {
        while (beginRecord(builder)) {
            if (!parser.readLetters(builder.letters, SequenceBatch.MAX_LETTERS, builder.qualities)
                    || builder.names.size() > SequenceBatch.MAX_LETTERS) {
                throw new InputException(name() + ", record " + (records + builder.count() + 1) + ": more than "
                        + SequenceBatch.MAX_LETTERS + " letters would have to be held at once; split the input");
            }
            builder.endRecord();
            if (builder.count() >= maxRecords || builder.letters.size() >= maxLetters) {
                break;
            }
        }
        return build(builder, builder.count());
    }

    @Override
    public TextPiece nextPiece(int maxLetters, int overlap) {
        if (ended) {
            return null;
        }
        CutRecord resumed = cut;
        int repeated = resumed == null ? 0 : resumed.context.length;
        long maxSize = Math.min((long) repeated + Math.max(1, maxLetters), SequenceBatch.MAX_LETTERS);
        BatchBuilder builder = builder(maxSize, PIECE_NAME_BYTES / 8, false);
        if (resumed != null) {
            builder.names.add(resumed.name, 0, resumed.name.length);
            builder.letters.add(resumed.context, 0, repeated);
        } else if (!beginRecord(builder)) {
            return null;
        }
        boolean continues;
        do {
            continues = !parser.readLetters(builder.letters, maxSize, null);
            builder.endRecord();
        } while (builder.letters.size() < maxSize && builder.names.size() < PIECE_NAME_BYTES && beginRecord(builder));
        SequenceBatch batch = build(builder, builder.count() - (continues ? 1 : 0));
        long offset = resumed == null ? 0 : resumed.offset;
        cut = continues ? cutLast(batch, batch.count() == 1 ? offset : 0, overlap) : null;
        return new TextPiece(batch, offset, repeated, continues);
    }

    private static CutRecord cutLast(SequenceBatch batch, long offset, int overlap) {
        int last = batch.count() - 1;
        int kept = Math.min(overlap, batch.length(last));
        int end = batch.start(last + 1);
        CutRecord record = new CutRecord();
        record.name = Arrays.copyOfRange(batch.names(), batch.nameStart(last), batch.nameStart(last + 1));
        record.context = Arrays.copyOfRange(batch.letters(), end - kept, end);
        record.offset = offset + batch.length(last) - kept;
        return record;
    }

    /**
     * Hands back a batch from {@link #next} or {@link #nextPiece}, so that a later one can reuse its arrays: fresh
     * memory costs more than parsing does. Nothing may use the batch or a slice of it afterwards. Any thread may call
     * this, once for a batch or never.
     */
    public void recycle(SequenceBatch batch) {
        synchronized (spares) {
            if (spares.size() < MAX_SPARES && batch.letters().length <= MAX_SPARE_LETTERS) {
                spares.addFirst(batch);
            }
        }
    }

    private SequenceBatch takeSpare() {
        synchronized (spares) {
            return spares.pollFirst();
        }
    }

    private boolean beginRecord(BatchBuilder builder) {
        ended = ended || !parser.beginRecord(builder.names);
        return !ended;
    }

    /** Sizes a batch's arrays from the records so far, so that they seldom have to grow. */
    private BatchBuilder builder(long expectedLetters, int maxRecords, boolean withQualities) {
        long bound = file.likelySize() > 0 ? Math.min(file.likelySize(), MAX_EXPECTED) : MAX_EXPECTED;
        int size = (int) Math.min(expectedLetters, bound);
        long byLetters = (long) (1.06 * size * records / Math.max(1, letters)) + 16;
        int count = (int) Math.min(Math.min(maxRecords, byLetters), 1 << 20);
        // Names that are numbered grow longer through a file.
        int nameSize = (int) Math.min(withMargin(nameBytes, count) + count, bound);
        return new BatchBuilder(size, withQualities, count, nameSize, takeSpare());
    }

    /** What {@code count} records are likely to need at most, where those so far needed {@code total}. */
    private long withMargin(long total, int count) {
        return (long) Math.min(1.06 * total / Math.max(1, records) * count, MAX_EXPECTED);
    }

    private SequenceBatch build(BatchBuilder builder, int endedRecords) {
        SequenceBatch batch = builder.build(records);
        records += endedRecords;
        letters += batch.totalLength();
        nameBytes += batch.nameStart(batch.count());
        return batch;
    }

    static InputException pastTheHeap(String file, String what, OutOfMemoryError fault) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new InputException(file + ": " + what + " do not fit in the Java heap of " + megabytes
                + " MB; give it more, as in java -Xmx" + (megabytes / 256 + 1) + "g, or split the input", fault);
    }

    @Override
    public double progress() {
        return file.progress();
    }

    @Override
    public void close() {
        file.close();
    }
}
