package org.bitwave.search.core;

import java.util.Arrays;
import java.util.List;
import org.bitwave.device.Engine;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;

/** The small search with which kernels check a device: patterns of one word and of two, with and without errors. */
public final class Sample {
    private static final String SHORT = "GATTACAGRCTNA";
    private static final String LONG = "TTGACCGTAAAAAAAAGCATCGGATCCTAGGCATTCAG";
    private static final String TEXT = "CGATTACAGACTTAGATTCAGGCTNA" + LONG + "ATTGACCGTAAAAAAAAGCATCGCATCCTAGGCATTCAGT";

    private Sample() {}

    /** The patterns. */
    public static Patterns patterns(int maxErrors, boolean edits) {
        return new Patterns(batch(List.of(new Sequence("", SHORT), new Sequence("", LONG))), false, maxErrors, edits,
                true);
    }

    /** What the finder finds in the text, in a fixed order. */
    public static long[] search(EndFinder finder, Engine engine) {
        Ends ends = new Ends(TEXT.length());
        finder.find(new Window(batch(List.of(new Sequence("", TEXT))).letters(), 1, TEXT.length(), ends), engine);
        long[] found = new long[ends.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = (long) ends.end(i) << 32 | (long) ends.pattern(i) << 16 | ends.distance(i);
        }
        Arrays.sort(found);
        return found;
    }

    private static SequenceBatch batch(List<Sequence> sequences) {
        return SequenceBatch.of(sequences, Alphabet.TEXT);
    }
}
