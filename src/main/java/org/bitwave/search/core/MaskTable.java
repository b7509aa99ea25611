package org.bitwave.search.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitwave.sequence.Dna;
import org.bitwave.sequence.OptionException;

/**
 * For each word of some patterns and each class of text letter, the mask of the pattern letters that match it.
 *
 * <p>A pattern's last letter is the top bit of its last word, whatever its length. The unused low bits of its first
 * word match every letter, which changes no distance. Patterns with as many words form a group, and the masks of a
 * group's patterns lie side by side: {@code masks[bases[p] + (word * classes + class) * strides[p]]}.
 */
public final class MaskTable {
    /** A table of no patterns, for kernels that compare letters. */
    public static final MaskTable NONE = new MaskTable();

    final int[] masks;
    final int[] bases;
    final int[] strides;
    private final List<int[]> groups = new ArrayList<>();

    private MaskTable() {
        masks = new int[1];
        bases = new int[1];
        strides = new int[1];
    }

    /** Builds the masks of the chosen patterns. */
    public MaskTable(Patterns patterns, int[] chosen) {
        long[] byWords = new long[chosen.length];
        long size = 1;
        for (int i = 0; i < chosen.length; i++) {
            byWords[i] = (long) patterns.words(chosen[i]) << 32 | chosen[i];
            size += (long) patterns.words(chosen[i]) * patterns.classes();
        }
        if (size > Integer.MAX_VALUE / Integer.BYTES) {
            throw new OptionException("the patterns are too large to search together; split them into several runs");
        }
        Arrays.sort(byWords);
        masks = new int[(int) size];
        bases = new int[patterns.count() + 1];
        strides = new int[patterns.count() + 1];
        int base = 0;
        int from = 0;
        for (int to = 1; to <= byWords.length; to++) {
            if (to == byWords.length || byWords[to] >> 32 != byWords[from] >> 32) {
                int[] group = new int[to - from];
                for (int i = 0; i < group.length; i++) {
                    group[i] = (int) byWords[from + i];
                    fill(patterns, group[i], base + i, group.length);
                }
                groups.add(group);
                base += group.length * patterns.words(group[0]) * patterns.classes();
                from = to;
            }
        }
    }

    private void fill(Patterns patterns, int pattern, int base, int stride) {
        bases[pattern] = base;
        strides[pattern] = stride;
        int classes = patterns.classes();
        int unused = -patterns.length(pattern) & 31;
        for (int letterClass = 0; letterClass < classes; letterClass++) {
            masks[base + letterClass * stride] = ~(-1 << unused);
        }
        for (int i = 0; i < patterns.length(pattern); i++) {
            byte letter = patterns.letter(pattern, i);
            int row = base + (unused + i) / 32 * classes * stride;
            int bit = 1 << ((unused + i) % 32);
            if (patterns.isPlain(letter)) {
                masks[row + patterns.classOf()[letter & 0xFF] * stride] |= bit;
                continue;
            }
            int matched = Dna.bases(letter) << 1 | (letter == 'N' ? 1 : 0);
            for (int letterClass = 0; letterClass < classes; letterClass++) {
                masks[row + letterClass * stride] |= (matched >> letterClass & 1) * bit;
            }
        }
    }

    /** The patterns, in groups with the same number of words. */
    public List<int[]> groups() {
        return groups;
    }
}
