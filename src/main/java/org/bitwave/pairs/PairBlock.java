package org.bitwave.pairs;

import java.util.ArrayList;
import java.util.List;
import org.bitwave.sequence.SequenceBatch;

/**
 * Some consecutive queries, each with all of its targets, which are consecutive too. The pairs are numbered from 0 in
 * query order, then target order. Under {@code cross} and {@code self} every block of a job has the same targets
 * object, so what is prepared from it can be kept.
 */
public final class PairBlock {
    private final Pairing pairing;
    private final SequenceBatch queries;
    private final SequenceBatch targets;
    /** Under {@code self}, the first query's place among the targets. */
    private final int firstQuery;

    private PairBlock(Pairing pairing, SequenceBatch queries, SequenceBatch targets, int firstQuery) {
        this.pairing = pairing;
        this.queries = queries;
        this.targets = targets;
        this.firstQuery = firstQuery;
    }

    /** All the pairs of two batches. Under {@code zip} their counts are equal; under {@code self} they are one. */
    public static PairBlock of(Pairing pairing, SequenceBatch queries, SequenceBatch targets) {
        if (pairing != Pairing.CROSS && queries.count() != targets.count()) {
            throw new IllegalArgumentException("the batches differ in size");
        }
        return new PairBlock(pairing, queries, targets, 0);
    }

    /** The block of the queries from {@code from} up to {@code to}. */
    public PairBlock slice(int from, int to) {
        return new PairBlock(pairing, queries.slice(from, to),
                pairing == Pairing.ZIP ? targets.slice(from, to) : targets, firstQuery + from);
    }

    /** Cuts the block between queries, wherever a part has reached so many pairs or so many cells. */
    public List<PairBlock> split(long maxPairs, double maxCells) {
        List<PairBlock> parts = new ArrayList<>();
        int from = 0;
        long pairs = 0;
        double cells = 0;
        for (int query = 0; query < queries.count(); query++) {
            pairs += endTarget(query) - firstTarget(query);
            cells += (double) queries.length(query) * targetLetters(query);
            if (pairs >= maxPairs || cells >= maxCells || query == queries.count() - 1) {
                parts.add(slice(from, query + 1));
                from = query + 1;
                pairs = 0;
                cells = 0;
            }
        }
        return parts;
    }

    /** The same pairs with each query reverse-complemented. */
    public PairBlock reverseComplement() {
        return new PairBlock(pairing, queries.reverseComplement(), targets, firstQuery);
    }

    /** How the pairs were formed. */
    public Pairing pairing() {
        return pairing;
    }

    /** The block's own queries. */
    public SequenceBatch queries() {
        return queries;
    }

    /** The batch that the targets are numbered in. */
    public SequenceBatch targets() {
        return targets;
    }

    /** A query's first target. */
    public int firstTarget(int query) {
        return pairing == Pairing.CROSS ? 0 : pairing == Pairing.ZIP ? query : firstQuery + query + 1;
    }

    /** One past a query's last target. */
    public int endTarget(int query) {
        return pairing == Pairing.ZIP ? query + 1 : targets.count();
    }

    /** The number of a query's first pair. */
    public int firstPair(int query) {
        return Math.toIntExact(pairsBefore(query));
    }

    /** The number of pairs. It must fit an int, as it does in a block from {@link #split}. */
    public int size() {
        return firstPair(queries.count());
    }

    /** The number of pairs of the queries before this one. */
    public long pairsBefore(int query) {
        if (pairing == Pairing.ZIP) {
            return query;
        }
        long firstRow = (long) targets.count() - firstTarget(0);
        return query * firstRow - (pairing == Pairing.SELF ? (long) query * (query - 1) / 2 : 0);
    }

    /** The cells of all the pairs' tables: each query's length times each of its targets'. */
    public double cells() {
        double cells = 0;
        for (int query = 0; query < queries.count(); query++) {
            cells += (double) queries.length(query) * targetLetters(query);
        }
        return cells;
    }

    private int targetLetters(int query) {
        return targets.start(endTarget(query)) - targets.start(firstTarget(query));
    }

    /** The pairs, spelt out in their order. */
    public PairList toList() {
        int[] queryOf = new int[size()];
        int[] targetOf = new int[queryOf.length];
        int pair = 0;
        for (int query = 0; query < queries.count(); query++) {
            for (int target = firstTarget(query), end = endTarget(query); target < end; target++) {
                queryOf[pair] = query;
                targetOf[pair++] = target;
            }
        }
        return new PairList(queries, targets, queryOf, targetOf);
    }
}
