package org.bitwave.parse;

import org.bitwave.device.Engine;
import org.bitwave.sequence.SequenceBatch;

/** The records of one launch, one to a bit, and the bits that come back. */
final class SlicedRecords {
    /** The length of the longest record. */
    final int n;
    /** The words in a cell. An item has 64 records for each. */
    final int words;
    final int[] itemLengths;
    /** Where each symbol's cells start in a table; the last entry is the table's size in cells. */
    final int[] firstCells;
    /** By item, terminal and position: the records that have that terminal there. */
    final long[] letters;
    /** By item and length: the records whose prefix of that length is in the language. */
    final long[] accepted;
    private final SequenceBatch batch;
    private final int[] records;

    /** Slices the given records of the batch, which come longest first. */
    SlicedRecords(Engine engine, NormalForm grammar, SequenceBatch batch, int[] records, int words) {
        this.batch = batch;
        this.records = records;
        this.words = words;
        n = batch.length(records[0]);
        int items = (records.length - 1) / (Long.SIZE * words) + 1;
        itemLengths = new int[items];
        letters = new long[items * (grammar.terminals + 1) * n * words];
        accepted = new long[items * n * words];
        firstCells = new int[grammar.symbols + 1];
        for (int symbol = 0; symbol < grammar.symbols; symbol++) {
            firstCells[symbol + 1] = firstCells[symbol] + (int) grammar.cells(symbol, n);
        }
        engine.forRanges(items, 4, (from, to) -> {
            for (int item = from; item < to; item++) {
                slice(grammar, item);
            }
        });
    }

    private void slice(NormalForm grammar, int item) {
        int first = item * Long.SIZE * words;
        itemLengths[item] = batch.length(records[first]);
        byte[] text = batch.letters();
        int plane = n * words;
        for (int lane = 0; lane < Math.min(Long.SIZE * words, records.length - first); lane++) {
            int start = batch.start(records[first + lane]);
            int end = start + batch.length(records[first + lane]);
            int cell = item * (grammar.terminals + 1) * plane + lane / Long.SIZE;
            for (int i = start; i < end; i++, cell += words) {
                letters[cell + grammar.terminalOf[text[i] & 0xFF] * plane] |= 1L << lane;
            }
        }
    }

    /** Sets the answer of each of these records, by its number in the batch. */
    void readAnswers(boolean[] answers) {
        for (int i = 0; i < records.length; i++) {
            int word = i / Long.SIZE;
            int cell = word / words * n + batch.length(records[i]) - 1;
            answers[records[i]] = (accepted[cell * words + word % words] >>> i & 1) != 0;
        }
    }
}
