package org.bitwave.distance.tiles;

import java.util.List;
import org.bitwave.device.Engine;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;

/** A small case that takes a {@link BandKernel} through a traceback, a free end and chained rectangles. */
public final class SelfCheck {
    private static final String QUERY = "GATTACAGGCTNAACGTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTCAGTCCGATAGGC";
    private static final String TARGET = "CGATTCAGGCTGAACGTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTCAGTACCGATTGGCA";

    private SelfCheck() {}

    /** The answers that the engine gives. */
    public static Object[] run(Recurrence recurrence, Engine engine) {
        SequenceBatch batch =
                SequenceBatch.of(List.of(new Sequence("q", QUERY), new Sequence("t", TARGET)), Alphabet.TEXT);
        LetterPlanes planes = LetterPlanes.of(batch, null, engine);
        Tables tables = new Tables(new Workspace(), planes, planes, 2);
        int query = LetterPlanes.position(batch, 0);
        int target = LetterPlanes.position(batch, 1);
        tables.set(0, query, QUERY.length(), target, TARGET.length(), 20);
        tables.set(1, target, 12, query, 14, 12);
        int[][] cigars = new int[2][];
        new Lanes(recurrence, engine, tables, Ends.GLOBAL, cigars).run(Selection.all(2));
        int[] global = tables.values.clone();
        Strips strips = Strips.within(tables, Ends.GLOBAL);
        strips.run(recurrence, engine, 64);
        if (recurrence.substitutes()) {
            new Lanes(recurrence, engine, tables, Ends.INFIX, null).run(Selection.all(2));
        }
        return new Object[] {global, cigars, strips.value(0, TARGET.length()), tables.values, tables.columns};
    }
}
