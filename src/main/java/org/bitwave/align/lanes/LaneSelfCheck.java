package org.bitwave.align.lanes;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.bitwave.align.AlignMode;
import org.bitwave.device.Engine;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Scoring;
import org.bitwave.sequence.SubstitutionMatrix;

/** A few small tasks with gaps both ways, which a device must get right before it is trusted. */
final class LaneSelfCheck {
    private LaneSelfCheck() {}

    static int[] run(Width width, boolean uniform, boolean sharesRows, Engine engine) {
        SubstitutionMatrix matrix = uniform ? SubstitutionMatrix.uniform(Alphabet.DNA, 5, 4)
                : SubstitutionMatrix.parse("self-check", "A C G\nA 5 -4 1\nC -3 6 -2\nG 0 -4 7", Alphabet.DNA);
        LaneScoring scoring = new LaneScoring(new Scoring(matrix, 1, 1), AlignMode.LOCAL, Alphabet.DNA, false);
        byte[] rows = "GACCNATTGAGC".getBytes(US_ASCII);
        byte[] columns = "GATCCATGAGCA".getBytes(US_ASCII);
        Tasks tasks = new Tasks(3);
        for (int task = 0; task < 3; task++) {
            int shift = sharesRows ? 0 : task;
            tasks.add(task, shift, rows.length - 1 - 2 * shift, task, columns.length - task, scoring.flags(), 0);
        }
        Launch launch = new Launch(scoring, width, rows, columns, tasks);
        launch.sharesRows = sharesRows;
        launch.findsEnds = true;
        launch.run(engine);
        return tasks.table;
    }
}
