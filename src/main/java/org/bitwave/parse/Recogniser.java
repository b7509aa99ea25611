package org.bitwave.parse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.Pool;
import org.bitwave.device.Shape;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;

/** Tells which records a grammar yields. Any number of threads may share one. */
public final class Recogniser {
    private static final int MOST_WORDS = 4;
    private static final int GPU_GROUP = 64;
    /** A table this small stays in a CPU's second-level cache. */
    private static final long CACHED_WORDS = 1 << 17;
    private static final long LARGEST_ARRAY_BYTES = Integer.MAX_VALUE - 1024;
    /** Keeps a launch to a fraction of a second. */
    private static final double STEPS_PER_LAUNCH = 4e8;

    private final NormalForm grammar;
    private final Pool<long[]> tables = new Pool<>(() -> new long[1]);
    private final Object oversizedTable = new Object();

    /** Prepares a grammar for records of one alphabet, whose rules of case its terminals follow too. */
    public Recogniser(Grammar grammar, Alphabet alphabet) {
        this.grammar = ChomskyConversion.convert(grammar, alphabet);
    }

    /** About what {@link #accepts} takes. */
    public Cost cost(SequenceBatch batch) {
        int[] order = longestFirst(batch);
        double steps = 0;
        for (int i = 0; i < order.length; i += Long.SIZE) {
            steps += grammar.steps(batch.length(order[i]));
        }
        return Cost.of(steps, 2e9, 5e9);
    }

    /**
     * Whether the grammar yields each record, as a whole.
     *
     * @throws InputException if the table for a record does not fit in memory
     */
    public boolean[] accepts(Engine engine, SequenceBatch batch) {
        boolean[] answers = new boolean[batch.count()];
        for (int record = 0; record < answers.length; record++) {
            answers[record] = grammar.acceptsEmpty && batch.length(record) == 0;
        }
        int[] order = longestFirst(batch);
        for (int from = 0; from < order.length; ) {
            from = launchSome(engine, batch, order, from, answers);
        }
        return answers;
    }

    /** The records that their length alone does not settle. */
    private int[] longestFirst(SequenceBatch batch) {
        long[] keys = new long[batch.count()];
        int count = 0;
        for (int record = 0; record < keys.length; record++) {
            if (grammar.mayYield(0, Math.min(batch.length(record), NormalForm.UNBOUNDED))) {
                keys[count++] = (long) -batch.length(record) << Integer.SIZE | record;
            }
        }
        Arrays.sort(keys, 0, count);
        int[] order = new int[count];
        Arrays.setAll(order, i -> (int) keys[i]);
        return order;
    }

    /** Settles records of like length, from one place in the order on, and returns the place after them. */
    private int launchSome(Engine engine, SequenceBatch batch, int[] order, int from, boolean[] answers) {
        int n = batch.length(order[from]);
        long cells = grammar.cells(Math.min(n, NormalForm.UNBOUNDED));
        long letterCells = (grammar.terminals + 2L) * n;
        requireMemory(batch, order[from], (cells + letterCells) * Long.BYTES);
        double steps = grammar.steps(n);
        long mostWords = Math.min((long) (STEPS_PER_LAUNCH / steps), engine.launchBytes() / 16 / letterCells);
        int to = from;
        int wordsInAll = 0;
        do {
            to = Math.min(order.length, to + Long.SIZE);
            wordsInAll++;
        } while (to < order.length && wordsInAll < mostWords && batch.length(order[to]) * 2 > n);
        long roomForWords = engine.shape() == Shape.GPU ? engine.launchBytes() / 4096 : CACHED_WORDS;
        int words = (int) Math.max(1, Math.min(Math.min(MOST_WORDS, wordsInAll), roomForWords / cells));
        SlicedRecords records = new SlicedRecords(engine, grammar, batch, Arrays.copyOfRange(order, from, to), words);
        Grid grid = engine.groups(records.itemLengths.length, GPU_GROUP, cells * words * Long.BYTES);
        int tableSize = (int) (cells * words * grid.slots());
        if ((long) tableSize * Long.BYTES > engine.launchBytes()) {
            // More than one thread's share of the heap, so the threads take turns.
            synchronized (oversizedTable) {
                fill(engine, grid, records, new long[tableSize]);
            }
        } else {
            long[] pooled = tables.take();
            long[] table = pooled.length < tableSize ? new long[tableSize] : pooled;
            fill(engine, grid, records, table);
            tables.give(table);
        }
        records.readAnswers(answers);
        engine.ran("cky");
        return to;
    }

    /** A lone item keeps its table between launches, so a slow one is done a few lengths at a time. */
    private void fill(Engine engine, Grid grid, SlicedRecords records, long[] table) {
        int from = 1;
        double steps = 0;
        for (int length = 1; length <= records.n; length++) {
            steps += grid.items() == 1 ? grammar.steps(length, records.n) : 0;
            if (length == records.n || steps > STEPS_PER_LAUNCH) {
                engine.run(new CkyKernel(grid, grammar, records, table, from, length));
                from = length + 1;
                steps = 0;
            }
        }
    }

    private static void requireMemory(SequenceBatch batch, int record, long bytes) {
        boolean tooLarge = bytes > LARGEST_ARRAY_BYTES;
        if (tooLarge || bytes > Runtime.getRuntime().maxMemory() / 2) {
            throw new InputException("record " + batch.name(record) + " has " + batch.length(record) + " letters, and "
                    + "its table for this grammar needs " + (bytes >> 20) + " MB; cut it into shorter records"
                    + (tooLarge ? ", since the limit is 2048 MB" : ", or give Java twice that with -Xmx"));
        }
    }

    /** A small case for the kernel's self-check. */
    static boolean[] sample(Engine engine) {
        Grammar grammar = Grammar.read("sample", List.of("S -> A B | B A | S S", "A -> A B | 'a'", "B -> B A | 'b'"));
        List<Sequence> records = Stream.of("abaab", "aab", "babbabaabba", "b", "bbabaabbab", "abx")
                .map(text -> new Sequence(text, text)).toList();
        return new Recogniser(grammar, Alphabet.TEXT).accepts(engine, SequenceBatch.of(records, Alphabet.TEXT));
    }
}
