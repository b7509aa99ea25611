package org.bitwave.distance.tiles;

/** Numbered tables, each of a stretch of the query planes against a stretch of the target planes, and their results. */
final class Tables {
    /** Lends the arrays, which may be longer than the size. */
    final Workspace workspace;
    final LetterPlanes queries;
    final LetterPlanes targets;
    final int size;
    final int[] queryStarts;
    final int[] queryLengths;
    final int[] targetStarts;
    final int[] targetLengths;
    /** The distance up to which the next computation must be exact. It sets the band. */
    final int[] limits;
    /** The distance if it is within the limit, and something greater if not. */
    final int[] values;
    /** The column at which the alignment ends, or at which a lane gave up; after a traceback, where it starts. */
    final int[] columns;

    Tables(Workspace workspace, LetterPlanes queries, LetterPlanes targets, int size) {
        this.workspace = workspace;
        this.queries = queries;
        this.targets = targets;
        this.size = size;
        this.queryStarts = workspace.borrow(size);
        this.queryLengths = workspace.borrow(size);
        this.targetStarts = workspace.borrow(size);
        this.targetLengths = workspace.borrow(size);
        this.limits = workspace.borrow(size);
        this.values = workspace.borrow(size);
        this.columns = workspace.borrow(size);
    }

    /** More tables over the same letters. */
    Tables others(int count) {
        return new Tables(workspace, queries, targets, count);
    }

    void set(int table, int queryStart, int queryLength, int targetStart, int targetLength, int limit) {
        queryStarts[table] = queryStart;
        queryLengths[table] = queryLength;
        targetStarts[table] = targetStart;
        targetLengths[table] = targetLength;
        limits[table] = limit;
    }

    int up(int table, Ends ends) {
        return ends.up(queryLengths[table], targetLengths[table], limits[table]);
    }

    int down(int table, Ends ends) {
        return ends.down(queryLengths[table], targetLengths[table], limits[table]);
    }

    /** The words that the band touches in one block, were the query long enough. */
    int bandWords(int table, Ends ends) {
        return words(up(table, ends) + down(table, ends)) + 1;
    }

    /** About how many words of each block are computed. */
    int window(int table, Ends ends) {
        return Math.min(words(queryLengths[table]), bandWords(table, ends));
    }

    /** About how many tiles are computed. It never falls when the limit rises. */
    long tiles(int table, Ends ends) {
        return (long) window(table, ends) * words(targetLengths[table]);
    }

    /** The words or blocks that hold so many letters. */
    static int words(int letters) {
        return (letters + 31) >> 5;
    }
}
