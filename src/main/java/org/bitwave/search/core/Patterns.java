package org.bitwave.search.core;

import java.util.Arrays;
import org.bitwave.sequence.Dna;
import org.bitwave.sequence.SequenceBatch;

/**
 * The patterns as they lie on the forward text, and the rule by which they match it. With both strands, number 2p is
 * the user's pattern p and number 2p + 1 its reverse complement, so that numbers follow the order of the rows.
 */
public final class Patterns {
    private static final String BASES = "ACGT";

    private final int count;
    private final int maxErrors;
    private final boolean edits;
    private final boolean dna;
    private final int[] starts;
    private final byte[] letters;
    private final byte[] accepts = new byte[256 * 256];
    private final int[] classOf = new int[256];
    private final int classes;
    private final int longest;
    private MaskTable allMasks;

    /**
     * Copies the patterns, of which each must be longer than {@code maxErrors}.
     *
     * @param edits whether an error may be an insertion or a deletion
     * @param dna whether pattern letters are IUPAC codes; otherwise a letter matches only itself
     */
    public Patterns(SequenceBatch given, boolean bothStrands, int maxErrors, boolean edits, boolean dna) {
        int strands = bothStrands ? 2 : 1;
        this.count = strands * given.count();
        this.maxErrors = maxErrors;
        this.edits = edits && maxErrors > 0;
        this.dna = dna;
        this.starts = new int[count + 1];
        this.letters = new byte[strands * given.totalLength() + 1];
        int most = 0;
        for (int pattern = 0; pattern < count; pattern++) {
            int from = given.start(pattern / strands);
            int length = given.length(pattern / strands);
            if (pattern % strands == 0) {
                System.arraycopy(given.letters(), from, letters, starts[pattern], length);
            } else {
                Dna.reverseComplement(given.letters(), from, length, letters, starts[pattern]);
            }
            starts[pattern + 1] = starts[pattern] + length;
            most = Math.max(most, length);
        }
        this.longest = most;
        this.classes = dna ? classifyBases() : classifyLetters();
    }

    private int classifyBases() {
        for (int base = 0; base < BASES.length(); base++) {
            classOf[BASES.charAt(base)] = 1 + base;
            for (byte code = 'A'; code <= 'Z'; code++) {
                accepts[code << 8 | BASES.charAt(base)] = (byte) (Dna.bases(code) >> base & 1);
            }
        }
        Arrays.fill(accepts, 'N' << 8, ('N' + 1) << 8, (byte) 1);
        return 1 + BASES.length();
    }

    private int classifyLetters() {
        int known = 1;
        for (int i = 0; i < starts[count]; i++) {
            int letter = letters[i] & 0xFF;
            if (classOf[letter] == 0) {
                classOf[letter] = known++;
                accepts[letter << 8 | letter] = 1;
            }
        }
        return known;
    }

    /** The number of patterns, each strand counted. */
    public int count() {
        return count;
    }

    /** The numbers of all the patterns. */
    public int[] all() {
        int[] all = new int[count];
        for (int pattern = 0; pattern < count; pattern++) {
            all[pattern] = pattern;
        }
        return all;
    }

    /** The most errors in a hit. */
    public int maxErrors() {
        return maxErrors;
    }

    /** Whether a hit can have insertions and deletions. Never with no errors. */
    public boolean hasIndels() {
        return edits;
    }

    /** Whether the letters are IUPAC codes. */
    public boolean isDna() {
        return dna;
    }

    /** The letters of all the patterns. */
    public byte[] letters() {
        return letters;
    }

    /** Where each pattern starts in {@link #letters()}, and where the last ends. */
    public int[] starts() {
        return starts;
    }

    /** One letter of a pattern. */
    public byte letter(int pattern, int index) {
        return letters[starts[pattern] + index];
    }

    /** A pattern's number of letters. */
    public int length(int pattern) {
        return starts[pattern + 1] - starts[pattern];
    }

    /** The 32-bit words that hold a bit for each letter of a pattern. */
    public int words(int pattern) {
        return (length(pattern) + 31) / 32;
    }

    /** The length of the longest pattern. */
    public int longest() {
        return longest;
    }

    /** The most text letters that a hit of a pattern of this length can cover. */
    public int reach(int length) {
        return edits ? length + maxErrors : length;
    }

    /** Whether a pattern's letter matches a letter of the text. */
    public boolean matches(byte patternLetter, byte textLetter) {
        return accepts[(patternLetter & 0xFF) << 8 | (textLetter & 0xFF)] != 0;
    }

    /** Whether a pattern's letter matches just one letter of the text: itself. */
    public boolean isPlain(byte patternLetter) {
        return !dna || Dna.isBase(patternLetter);
    }

    /** The table behind {@link #matches}: 1 at 256 times the pattern's letter plus the text's, if they match. */
    public byte[] accepts() {
        return accepts;
    }

    /** Each text letter's class. The patterns cannot tell the letters of one class apart; 0 is "any other letter". */
    public int[] classOf() {
        return classOf;
    }

    /** The number of classes. */
    public int classes() {
        return classes;
    }

    /** The masks of every pattern, built at the first call. */
    public synchronized MaskTable allMasks() {
        if (allMasks == null) {
            allMasks = new MaskTable(this, all());
        }
        return allMasks;
    }
}
