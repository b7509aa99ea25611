package org.bitwave.align.lanes;

import org.bitwave.align.AlignMode;
import org.bitwave.align.ScoreRange;
import org.bitwave.device.Engine;
import org.bitwave.pairs.PairList;

/** One pass over a list of pairs, for their scores or for their ends too: what its tasks share, and their results. */
final class Pass {
    final PairList pairs;
    final Engine engine;
    final Ends ends;
    /** With the queries along the rows. */
    final LaneScoring scoring;
    /** Whether local scores of unknown size are tried in narrow lanes first. */
    boolean startsNarrow;
    /** The local scores, if they are known and only the ends are sought; otherwise null. */
    private final int[] goals;

    Pass(PairList pairs, LaneScoring scoring, int[] goals, Engine engine) {
        this.pairs = pairs;
        this.scoring = scoring;
        this.goals = goals;
        this.engine = engine;
        this.ends = new Ends(pairs.size());
    }

    /** Gives a pair the best end that needs no cell of its table, and says whether the cells are needed at all. */
    boolean begin(int pair) {
        int m = pairs.queryLength(pair);
        int n = pairs.targetLength(pair);
        boolean empty = m == 0 || n == 0;
        if (scoring.mode == AlignMode.GLOBAL) {
            ends.set(pair, empty ? (int) -scoring.scoring.gapCost(m + n) : ScoreRange.UNREACHABLE, m, n);
        } else if (scoring.mode == AlignMode.INFIX) {
            ends.set(pair, (int) -scoring.scoring.gapCost(m), m, 0);
        } else if (scoring.mode == AlignMode.OVERLAP && !empty) {
            ends.set(pair, 0, m, 0);
        }
        return !empty && (goals == null || goals[pair] > 0);
    }

    /** What a task of the pair must beat to be of interest. */
    int scoreToBeat(int pair) {
        return goals == null ? ends.scores[pair] : goals[pair] - 1;
    }

    /**
     * The width to run a pair in.
     *
     * @param hopeful whether an overflow can be made good by running the task again
     */
    Width width(int pair, boolean hopeful) {
        if (Width.isScalar(engine)) {
            return Width.INT;
        }
        int m = pairs.queryLength(pair);
        int n = pairs.targetLength(pair);
        long highest = goals != null ? goals[pair] : scoring.range.highest(m, n);
        if (hopeful && goals == null && scoring.isLocal()) {
            // Unrelated sequences score some 16 letters' worth. With less room than that, most would be run twice.
            highest = Math.min(highest, Math.max(16L * scoring.highest, startsNarrow ? 0 : 2 * Byte.MAX_VALUE + 2));
        }
        return scoring.narrowest(scoring.range.lowest(m, n), highest);
    }

    /** Whether most of the finished pairs scored more than bytes can hold. */
    boolean mostlyOutgrewBytes() {
        long ceiling = scoring.ceiling(Width.BYTE);
        int outgrown = 0;
        for (int score : ends.scores) {
            outgrown += score > ceiling ? 1 : 0;
        }
        return outgrown > ends.scores.length / 2;
    }

    /** A launch of these tasks, whose rows are the targets if their scoring is transposed. */
    Launch launch(Tasks tasks, LaneScoring oriented, Width width) {
        byte[] queries = pairs.queries().letters();
        byte[] targets = pairs.targets().letters();
        Launch launch = oriented.transposed ? new Launch(oriented, width, targets, queries, tasks)
                : new Launch(oriented, width, queries, targets, tasks);
        launch.findsEnds = goals != null;
        return launch;
    }

    /** Takes a finished task's best end. The ends of transposed tasks mean nothing; only their scores are used. */
    void collect(Tasks tasks, int task) {
        int pair = tasks.get(task, Tasks.PAIR);
        int column = tasks.get(task, Tasks.END_COLUMN);
        if (column > 0) {
            ends.offer(pair, tasks.get(task, Tasks.SCORE),
                    tasks.get(task, Tasks.ROW_START) - pairs.queryStart(pair) + tasks.get(task, Tasks.END_ROW),
                    tasks.get(task, Tasks.COLUMN_START) - pairs.targetStart(pair) + column);
        }
    }
}
