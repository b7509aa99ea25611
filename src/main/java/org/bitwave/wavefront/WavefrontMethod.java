package org.bitwave.wavefront;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.bitwave.device.Engine;
import org.bitwave.device.Pool;
import org.bitwave.device.Shape;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairMethod;
import org.bitwave.pairs.Traces;
import org.bitwave.sequence.InputException;

/**
 * Global alignment by wavefronts, deciding pair by pair between a work-group, sweeps from both ends and the method for
 * distant pairs. How a cost is found may depend on guesses. How a pair is traced depends on its lengths and its cost
 * alone, so the alignment is the same everywhere.
 */
public abstract class WavefrontMethod implements PairMethod {
    /** A sequence this long has its cost found from both ends, so that one pair keeps several threads busy. */
    protected static final int LONG_SEQUENCE = 100_000;

    private static final int LARGEST_COST = 1_000_000_000;
    private static final int PAIRS_PER_BATCH = 2048;
    private static final int LETTERS_PER_BATCH = 1 << 22;
    private static final int GPU_BATCH_FACTOR = 32;

    private final Form form;
    private final OptionalInt bound;
    private final PairMethod distant;
    private final Pool<Tasks> workspaces;

    /**
     * Sets it up. Two letters match if the query's code for one equals the target's for the other.
     *
     * @param distant takes the pairs beyond the {@link #limit}; if null, budgets grow as far as they must
     */
    protected WavefrontMethod(Form form, OptionalInt bound, PairMethod distant, byte[] queryCodes, byte[] targetCodes) {
        this.form = form;
        this.bound = bound;
        this.distant = distant;
        this.workspaces = new Pool<>(new Supplier<Tasks>() {
            @Override
            public Tasks get() {
                return new Tasks(new PackedLetters(queryCodes, targetCodes));
            }
        });
    }

    /** Codes under which each byte matches itself and no other. */
    protected static byte[] distinctCodes() {
        byte[] codes = new byte[256];
        for (int letter = 0; letter < codes.length; letter++) {
            codes[letter] = (byte) letter;
        }
        return codes;
    }

    /** The value of a pair of these lengths that has this cost. */
    protected abstract int valueOf(long cost, int m, int n);

    /** The greatest cost of a pair of these lengths whose value is this or better; negative if there is none. */
    protected abstract long costOf(int value, int m, int n);

    /** The greatest cost at which wavefronts beat the other method, for a value or an alignment, or -1. */
    protected abstract long limit(int m, int n, boolean traced);

    /** Notes on the engine that pairs got a work-group each, or that one was swept. */
    protected abstract void report(Engine engine, boolean swept);

    /** Whether a pair's cost should be found from both ends, however small it is. */
    protected boolean sweeps(int m, int n) {
        return Math.max(m, n) >= LONG_SEQUENCE;
    }

    @Override
    public final OptionalInt bound() {
        return bound;
    }

    @Override
    public final int[] values(PairList pairs, Engine engine) {
        return findValues(new Search(pairs, false, distant != null), engine);
    }

    @Override
    public final Traces trace(PairList pairs, int[] known, Engine engine) {
        Search search = new Search(pairs, true, distant != null);
        int[] values = known != null ? known : findValues(search, engine);
        Selection small = new Selection();
        Selection large = new Selection();
        Selection handedOn = new Selection();
        for (int pair = 0; pair < values.length; pair++) {
            if (search.cigars[pair] == null) {
                int m = pairs.queryLength(pair);
                int n = pairs.targetLength(pair);
                long cost = costOf(values[pair], m, n);
                search.costs[pair] = (int) cost;
                if (cost > allowance(m, n, true)) {
                    handedOn.add(pair);
                } else {
                    (cost <= form.largestTrace() && Math.max(m, n) <= form.longestSequence() ? small : large).add(pair);
                }
            }
        }
        runBatches(search, small, engine);
        runLongPairs(search, large, engine);
        Traces traces = new Traces(values.length);
        for (int pair = 0; pair < values.length; pair++) {
            traces.set(pair, values[pair], 0, pairs.queryLength(pair), 0, pairs.targetLength(pair),
                    search.cigars[pair]);
        }
        if (handedOn.count > 0) {
            Traces others = distant.trace(handedOn.of(pairs), handedOn.of(values), engine);
            for (int i = 0; i < handedOn.count; i++) {
                traces.copy(handedOn.pairs[i], others, i);
            }
        }
        return traces;
    }

    private long allowance(int m, int n, boolean traced) {
        if (distant == null) {
            return LARGEST_COST;
        }
        return m + n > PackedLetters.SURE_TO_FIT ? -1 : Math.min(LARGEST_COST, limit(m, n, traced));
    }

    private int[] findValues(Search search, Engine engine) {
        PairList pairs = search.pairs;
        for (int pair = 0; pair < pairs.size(); pair++) {
            plan(search, pair);
        }
        runBatches(search, new Selection(search, Search.UNKNOWN), engine);
        runLongPairs(search, new Selection(search, Search.LONG), engine);
        int[] values = new int[pairs.size()];
        for (int pair = 0; pair < values.length; pair++) {
            long cost = search.costs[pair] >= 0 ? search.costs[pair] : search.ceilings[pair] + 1L;
            values[pair] = valueOf(cost, pairs.queryLength(pair), pairs.targetLength(pair));
        }
        Selection handedOn = new Selection(search, Search.DISTANT);
        if (handedOn.count > 0) {
            if (distant == null) {
                throw new InputException(pairs.describe(handedOn.pairs[0])
                        + " are too far apart for wavefronts; leave out --algorithm");
            }
            int[] others = distant.values(handedOn.of(pairs), engine);
            for (int i = 0; i < others.length; i++) {
                values[handedOn.pairs[i]] = others[i];
            }
        }
        return values;
    }

    private void plan(Search search, int pair) {
        int m = search.pairs.queryLength(pair);
        int n = search.pairs.targetLength(pair);
        long worst = form.penalties().worst(m, n);
        long ceiling = bound.isPresent() ? Math.max(-1, Math.min(worst, costOf(bound.getAsInt(), m, n))) : worst;
        search.ceilings[pair] = (int) Math.min(ceiling, LARGEST_COST + 1);
        search.limits[pair] = (int) Math.min(ceiling, allowance(m, n, search.cigars != null));
        long least = form.penalties().gap(n - m);
        if (least > search.limits[pair]) {
            search.costs[pair] = least > ceiling && ceiling <= LARGEST_COST ? Search.BEYOND : Search.DISTANT;
        } else {
            search.costs[pair] = sweeps(m, n) || least > form.largestBudget() ? Search.LONG : Search.UNKNOWN;
        }
    }

    private void runBatches(Search search, Selection chosen, Engine engine) {
        int factor = engine.shape() == Shape.GPU ? GPU_BATCH_FACTOR : 1;
        // A letter takes two bytes at most, and the edits and the scratch memory need their share.
        long mostLetters = Math.min((long) factor * LETTERS_PER_BATCH, engine.launchBytes() / 4);
        List<int[]> batches = new ArrayList<>();
        for (int from = 0, to = 0; from < chosen.count; from = to) {
            for (long letters = 0; to < chosen.count && to - from < factor * PAIRS_PER_BATCH && letters < mostLetters;
                    to++) {
                letters += search.pairs.queryLength(chosen.pairs[to]) + search.pairs.targetLength(chosen.pairs[to]);
            }
            batches.add(Arrays.copyOfRange(chosen.pairs, from, to));
        }
        engine.forRanges(batches.size(), 1, new Engine.RangeTask() {
            @Override
            public void run(int index, int end) {
                Tasks tasks = workspaces.take();
                new Batch(form, search, batches.get(index), tasks, engine).run();
                workspaces.give(tasks);
                report(engine, false);
            }
        });
    }

    /** Finds the cost of each pair that has none, and traces each if alignments are wanted. */
    private void runLongPairs(Search search, Selection chosen, Engine engine) {
        if (chosen.count == 0) {
            return;
        }
        engine.forRanges(chosen.count, 1, new Engine.RangeTask() {
            @Override
            public void run(int index, int end) {
                int pair = chosen.pairs[index];
                Tasks tasks = workspaces.take();
                LongPair longPair = new LongPair(form, tasks, search.pairs, pair, engine);
                if (search.costs[pair] == Search.LONG) {
                    int cost = longPair.cost(search.limits[pair], search.mayGiveUp(pair));
                    search.costs[pair] =
                            cost == Tasks.GAVE_UP ? Search.DISTANT : cost < 0 ? search.overLimit(pair) : cost;
                }
                if (search.costs[pair] >= 0 && search.cigars != null) {
                    search.cigars[pair] = longPair.trace(search.costs[pair], new Edits(form.penalties()));
                }
                workspaces.give(tasks);
            }
        });
        report(engine, true);
    }

    /** Some of the pairs of a list. */
    private static final class Selection {
        private int[] pairs = new int[16];
        private int count;

        Selection() {}

        /** The pairs whose cost is this mark. */
        Selection(Search search, int mark) {
            for (int pair = 0; pair < search.costs.length; pair++) {
                if (search.costs[pair] == mark) {
                    add(pair);
                }
            }
        }

        void add(int pair) {
            if (count == pairs.length) {
                pairs = Arrays.copyOf(pairs, 2 * count);
            }
            pairs[count++] = pair;
        }

        PairList of(PairList all) {
            return all.select(pairs, count);
        }

        int[] of(int[] all) {
            int[] some = new int[count];
            for (int i = 0; i < count; i++) {
                some[i] = all[pairs[i]];
            }
            return some;
        }
    }
}
