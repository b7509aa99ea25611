package org.bitwave.sequence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;

/**
 * Consecutive records in flat arrays, which kernels read directly. The arrays are shared, may be longer than their
 * contents, and are not changed once the batch is made.
 *
 * <p>Letters are normalised by their {@link Alphabet}. In DNA and protein they are A to Z and {@code *}, nothing else.
 */
public final class SequenceBatch {
    /** Bytes of any value that follow the last letter, so that a whole word or vector can be read at any letter. */
    public static final int PADDING = 64;
    /** The most letters that one batch can hold. */
    public static final int MAX_LETTERS = Integer.MAX_VALUE - 1024;

    private final int count;
    private final long firstIndex;
    private final byte[] letters;
    private final int[] starts;
    private final byte[] names;
    private final int[] nameStarts;
    private final byte[] qualities;

    /**
     * Wraps the arrays without copying them.
     *
     * @param firstIndex the number of records before this batch in its input
     * @param starts record i is {@code letters[starts[i]]} up to {@code letters[starts[i + 1]]}
     * @param names the names in UTF-8, laid out by {@code nameStarts} in the same way
     * @param qualities FASTQ quality characters laid out as the letters are, or null
     */
    public SequenceBatch(int count, long firstIndex, byte[] letters, int[] starts, byte[] names, int[] nameStarts,
            byte[] qualities) {
        if (letters.length - PADDING < starts[count]) {
            throw new IllegalArgumentException("the letters lack their padding");
        }
        this.count = count;
        this.firstIndex = firstIndex;
        this.letters = letters;
        this.starts = starts;
        this.names = names;
        this.nameStarts = nameStarts;
        this.qualities = qualities;
    }

    /**
     * Normalises and packs sequences held in memory.
     *
     * @throws InputException if a DNA or protein sequence has a character that is no letter
     */
    public static SequenceBatch of(List<Sequence> sequences, Alphabet alphabet) {
        byte[][] letters = new byte[sequences.size()][];
        byte[][] names = new byte[sequences.size()][];
        int count = 0;
        for (Sequence sequence : sequences) {
            names[count] = sequence.name().getBytes(UTF_8);
            letters[count++] = normalised(sequence, alphabet);
        }
        int[] starts = new int[count + 1];
        int[] nameStarts = new int[count + 1];
        return new SequenceBatch(count, 0, join(letters, starts), starts, join(names, nameStarts), nameStarts, null);
    }

    private static byte[] normalised(Sequence sequence, Alphabet alphabet) {
        byte[] letters = sequence.letters().getBytes(UTF_8);
        for (int i = 0; i < letters.length && alphabet != Alphabet.TEXT; i++) {
            letters[i] = alphabet.normalise(letters[i]);
            if ((letters[i] < 'A' || letters[i] > 'Z') && letters[i] != '*') {
                throw new InputException("sequence " + sequence.name() + ", position " + (i + 1) + ": '"
                        + sequence.letters().charAt(i) + "' is not a letter; remove it, or use the text alphabet");
            }
        }
        return letters;
    }

    private static byte[] join(byte[][] parts, int[] starts) {
        for (int i = 0; i < parts.length; i++) {
            if (parts[i].length > MAX_LETTERS - starts[i]) {
                throw new InputException("one list of sequences can hold 2 billion letters at most; split it");
            }
            starts[i + 1] = starts[i] + parts[i].length;
        }
        byte[] joined = new byte[starts[parts.length] + PADDING];
        for (int i = 0; i < parts.length; i++) {
            System.arraycopy(parts[i], 0, joined, starts[i], parts[i].length);
        }
        return joined;
    }

    /** The number of records. */
    public int count() {
        return count;
    }

    /** The number of records before this batch in its input. */
    public long firstIndex() {
        return firstIndex;
    }

    /** All the letters. The first record need not start at 0. */
    public byte[] letters() {
        return letters;
    }

    /** Where each record starts in {@link #letters()}; entry {@link #count()} is the end of the last. */
    public int[] starts() {
        return starts;
    }

    /** Where a record starts in {@link #letters()}. */
    public int start(int record) {
        return starts[record];
    }

    /** A record's number of letters. */
    public int length(int record) {
        return starts[record + 1] - starts[record];
    }

    /** The letters of all the records together. */
    public int totalLength() {
        return starts[count] - starts[0];
    }

    /** All the names, in UTF-8. */
    public byte[] names() {
        return names;
    }

    /** Where each name starts in {@link #names()}; entry {@link #count()} is the end of the last. */
    public int[] nameStarts() {
        return nameStarts;
    }

    /** Where a record's name starts in {@link #names()}. */
    public int nameStart(int record) {
        return nameStarts[record];
    }

    /** The bytes in a record's name. */
    public int nameLength(int record) {
        return nameStarts[record + 1] - nameStarts[record];
    }

    /** A record's name. It allocates, so keep it out of loops over rows. */
    public String name(int record) {
        return new String(names, nameStart(record), nameLength(record), UTF_8);
    }

    /** A record's letters, one character a byte. It allocates, so keep it out of loops over rows. */
    public String text(int record) {
        return new String(letters, start(record), length(record), ISO_8859_1);
    }

    /** The quality characters, laid out as {@link #letters()} is, or null. */
    public byte[] qualities() {
        return qualities;
    }

    /** The records from {@code from} up to {@code to}, sharing this batch's letters. */
    public SequenceBatch slice(int from, int to) {
        if (from == 0 && to == count) {
            return this;
        }
        return new SequenceBatch(to - from, firstIndex + from, letters, Arrays.copyOfRange(starts, from, to + 1),
                names, Arrays.copyOfRange(nameStarts, from, to + 1), qualities);
    }

    /** The same records, each reverse-complemented, without qualities. */
    public SequenceBatch reverseComplement() {
        byte[] reversed = new byte[totalLength() + PADDING];
        int[] newStarts = new int[count + 1];
        for (int i = 0; i < count; i++) {
            Dna.reverseComplement(letters, start(i), length(i), reversed, newStarts[i]);
            newStarts[i + 1] = newStarts[i] + length(i);
        }
        return new SequenceBatch(count, firstIndex, reversed, newStarts, names, nameStarts, null);
    }
}
