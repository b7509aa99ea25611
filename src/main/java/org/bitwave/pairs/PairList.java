package org.bitwave.pairs;

import org.bitwave.sequence.SequenceBatch;

/** Any choice of pairs from two batches, numbered from 0. */
public final class PairList {
    private final SequenceBatch queries;
    private final SequenceBatch targets;
    private final int[] queryOf;
    private final int[] targetOf;

    /** Pair i is query {@code queryOf[i]} with target {@code targetOf[i]}. */
    public PairList(SequenceBatch queries, SequenceBatch targets, int[] queryOf, int[] targetOf) {
        this.queries = queries;
        this.targets = targets;
        this.queryOf = queryOf;
        this.targetOf = targetOf;
    }

    /** The first {@code count} of the chosen pairs, in that order. */
    public PairList select(int[] chosen, int count) {
        int[] chosenQueries = new int[count];
        int[] chosenTargets = new int[count];
        for (int i = 0; i < count; i++) {
            chosenQueries[i] = queryOf[chosen[i]];
            chosenTargets[i] = targetOf[chosen[i]];
        }
        return new PairList(queries, targets, chosenQueries, chosenTargets);
    }

    /** The same pairs, with their queries taken from another batch of the same records. */
    public PairList withQueries(SequenceBatch others) {
        return new PairList(others, targets, queryOf, targetOf);
    }

    /** The number of pairs. */
    public int size() {
        return queryOf.length;
    }

    /** The batch that the queries are numbered in. */
    public SequenceBatch queries() {
        return queries;
    }

    /** The batch that the targets are numbered in. */
    public SequenceBatch targets() {
        return targets;
    }

    /** A pair's query. */
    public int query(int pair) {
        return queryOf[pair];
    }

    /** A pair's target. */
    public int target(int pair) {
        return targetOf[pair];
    }

    /** Where a pair's query starts among the queries' letters. */
    public int queryStart(int pair) {
        return queries.start(queryOf[pair]);
    }

    /** The length of a pair's query. */
    public int queryLength(int pair) {
        return queries.length(queryOf[pair]);
    }

    /** Where a pair's target starts among the targets' letters. */
    public int targetStart(int pair) {
        return targets.start(targetOf[pair]);
    }

    /** The length of a pair's target. */
    public int targetLength(int pair) {
        return targets.length(targetOf[pair]);
    }

    /** How an error names a pair. */
    public String describe(int pair) {
        return "query " + queries.name(query(pair)) + " (" + queryLength(pair) + " letters) and target "
                + targets.name(target(pair)) + " (" + targetLength(pair) + " letters)";
    }
}
