package org.bitwave.wavefront;

import java.util.List;
import org.bitwave.pairs.PairList;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;

/** The small cases that kernels check a device with: a pair of bases and a pair of other letters. */
public final class Samples {
    /** Penalties under which every term of the gap-affine recurrence counts. */
    public static final Penalties AFFINE = new Penalties(2, 3, 1);

    private static final int BUDGET = 40;

    private Samples() {}

    /** Both pairs, to be traced. */
    public static Tasks tasks(Penalties penalties) {
        Tasks tasks = emptyTasks();
        for (int pair = 0; pair < 2; pair++) {
            tasks.trace(tasks.addBanded(tasks.letters.add(pairs(), pair), 4, BUDGET), BUDGET, penalties);
        }
        return tasks;
    }

    /** The first pair, ready to be swept a few steps. */
    public static Sweep sweep(Penalties penalties, int rowsPerEnd) {
        Tasks tasks = emptyTasks();
        Piece whole = tasks.letters.add(pairs(), 0);
        return Sweep.start(penalties, rowsPerEnd, tasks, whole, tasks.letters.addMirror(whole, pairs(), 0))
                .prepare(BUDGET / 2, BUDGET);
    }

    private static Tasks emptyTasks() {
        byte[] codes = WavefrontMethod.distinctCodes();
        return new Tasks(new PackedLetters(codes, codes));
    }

    private static PairList pairs() {
        SequenceBatch batch = SequenceBatch.of(List.of(
                new Sequence("a", "GATTACAGGCTTAACCGTAGCATCGGATCCATTGACTTGCAAGT"),
                new Sequence("b", "GAATAGGCTTAACCGTAGCATCGGATCCATTGAGGCTTGCTAGT"),
                new Sequence("c", "WAVEFRONTALIGNMENT"), new Sequence("d", "WAVYFRONTLIGNMENTS")), Alphabet.TEXT);
        return new PairList(batch, batch, new int[] {0, 2}, new int[] {1, 3});
    }
}
