package org.bitwave.align.trace;

import org.bitwave.align.AlignMode;
import org.bitwave.device.Engine;
import org.bitwave.device.Pool;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.Scoring;

/**
 * Finds each pair's start and CIGAR from its score and end, on the host.
 *
 * <p>Of equally good alignments it takes the one with no gap if there is one. Otherwise it takes the latest start in
 * the query, then in the target, and puts each gap as far left as it can go. I is a letter only in the query, and D a
 * letter only in the target.
 */
public final class Tracer {
    /** The bytes of traceback steps that one thread holds at a time. */
    public static final int STEP_BUDGET = 1 << 22;

    private final LetterScores letters;
    private final AlignMode mode;
    private final Pool<Worker> workers;

    /** Makes a tracer. The budget changes its memory and speed, never its answers. */
    public Tracer(Scoring scoring, AlignMode mode, int stepBudget) {
        this.letters = new LetterScores(scoring);
        this.mode = mode;
        this.workers = new Pool<>(() -> new Worker(stepBudget));
    }

    /** Traces every pair. The ends exclude the last letter, and are the earliest that reach the scores. */
    public Traces trace(PairList pairs, int[] scores, int[] queryEnds, int[] targetEnds, Engine engine) {
        Traces traces = new Traces(pairs.size());
        engine.forRanges(pairs.size(), 1 + pairs.size() / (16 * engine.threads()), (from, to) -> {
            Worker worker = workers.take();
            for (int pair = from; pair < to; pair++) {
                worker.trace(pairs, pair, scores[pair], queryEnds[pair], targetEnds[pair], traces);
            }
            workers.give(worker);
        });
        return traces;
    }

    /** One thread's tables. */
    private final class Worker {
        private final PrunedTable table = new PrunedTable(letters);
        private final Traceback traceback;
        /** How many letters of each sequence the alignment covers. */
        private int rows;
        private int columns;

        Worker(int stepBudget) {
            traceback = new Traceback(table, letters.matrix, stepBudget);
        }

        void trace(PairList pairs, int pair, int score, int queryEnd, int targetEnd, Traces traces) {
            byte[] query = pairs.queries().letters();
            byte[] target = pairs.targets().letters();
            int queryStop = pairs.queryStart(pair) + queryEnd;
            int targetStop = pairs.targetStart(pair) + targetEnd;
            rows = queryEnd;
            columns = targetEnd;
            boolean ungapped = findUngappedStart(query, queryStop, target, targetStop, score);
            if (!ungapped && mode != AlignMode.GLOBAL) {
                table.over(query, queryStop - 1, target, targetStop - 1, -1);
                findStart(score);
            }
            traceback.over(query, queryStop - rows, target, targetStop - columns);
            int[] cigar = ungapped ? traceback.ungapped(rows)
                    : traceback.gapped(rows, columns, score, mode == AlignMode.LOCAL);
            traces.set(pair, score, queryEnd - rows, queryEnd, targetEnd - columns, targetEnd, cigar);
        }

        private boolean findUngappedStart(byte[] query, int queryStop, byte[] target, int targetStop, int score) {
            int longest = Math.min(rows, columns);
            int length = 0;
            long sum = 0;
            while (length < longest && !(mode == AlignMode.LOCAL && (sum == score || sum < 0))) {
                length++;
                sum += letters.matrix.score(query[queryStop - length], target[targetStop - length]);
            }
            if (sum != score || !mayStart(length, length)) {
                return false;
            }
            rows = length;
            columns = length;
            return true;
        }

        /** Grows the alignment backwards from its end until it has the score at a place where it may start. */
        private void findStart(int score) {
            table.start(rows, columns, score, mode, mode == AlignMode.LOCAL);
            while (true) {
                int from = mayStart(table.row(), table.first()) ? table.first() : table.last();
                for (int column = from; column <= table.last(); column++) {
                    if (table.score(column) == score && mayStart(table.row(), column)) {
                        rows = table.row();
                        columns = column;
                        return;
                    }
                }
                if (table.row() == rows) {
                    throw new IllegalStateException("no alignment has the score " + score + " that the kernel found");
                }
                table.advance(columns);
            }
        }

        /** Whether the mode lets an alignment start so many letters before its end. */
        private boolean mayStart(int queryLetters, int targetLetters) {
            boolean wholeQuery = queryLetters == rows;
            boolean wholeTarget = targetLetters == columns;
            return mode == AlignMode.LOCAL || (mode == AlignMode.INFIX ? wholeQuery
                    : mode == AlignMode.GLOBAL ? wholeQuery && wholeTarget : wholeQuery || wholeTarget);
        }
    }
}
