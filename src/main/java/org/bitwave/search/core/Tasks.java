package org.bitwave.search.core;

/**
 * A window cut into overlapping segments, each paired with every pattern of one group. All tasks read as many columns.
 * They come in sets of {@link #SET}, which fill a work-item's lanes or a GPU's warp. The first sets each have one
 * segment and neighbouring patterns; the patterns left over then share sets across segments, so that even a single
 * pattern fills them.
 */
public final class Tasks {
    /** The tasks in a set. */
    public static final int SET = 32;
    /** No tasks, for kernels that cut the window their own way. */
    public static final Tasks NONE = new Tasks();

    final int[] patterns;
    final int[] starts;
    final int[] firstEnds;
    final int endsPerTask;
    final int columns;
    final int words;
    private final int count;
    private final int sharingText;

    private Tasks() {
        patterns = new int[1];
        starts = new int[1];
        firstEnds = new int[1];
        endsPerTask = 0;
        columns = 0;
        words = 0;
        count = 0;
        sharingText = 0;
    }

    /** Makes about as many tasks as are wanted, or fewer where overlaps would take most of the time. */
    public Tasks(Patterns all, int[] group, Window window, int wanted) {
        words = all.words(group[0]);
        int reach = all.reach(32 * words);
        int most = Math.max(1, Math.min(wanted / group.length, window.size() / reach / 4));
        endsPerTask = (window.size() + most - 1) / most;
        int segments = (window.size() + endsPerTask - 1) / endsPerTask;
        // Whole words of columns; the text's padding covers the few that may pass its end.
        columns = (int) (Math.min((long) endsPerTask + reach - 1, window.last()) + 31) / 32 * 32;
        count = segments * group.length;
        sharingText = segments * (group.length / SET * SET);
        patterns = new int[sets() * SET];
        starts = new int[patterns.length];
        firstEnds = new int[patterns.length];
        int task = 0;
        for (int from = 0; from < group.length; from += SET) {
            for (int segment = 0; segment < segments; segment++) {
                int firstEnd = window.first() + segment * endsPerTask;
                for (int i = from; i < Math.min(group.length, from + SET); i++) {
                    patterns[task] = group[i];
                    starts[task] = Math.max(0, Math.min(firstEnd - reach, window.last() - columns));
                    firstEnds[task++] = firstEnd;
                }
            }
        }
        // The tasks that fill the last set want no end.
        for (; task < patterns.length; task++) {
            patterns[task] = group[0];
            firstEnds[task] = window.last() + 1;
        }
    }

    /** The number of tasks. */
    public int count() {
        return count;
    }

    /** The number of sets. */
    public int sets() {
        return (count + SET - 1) / SET;
    }

    /** How many tasks, from the first, lie in sets that have one segment. */
    public int sharingText() {
        return sharingText;
    }

    /** The words in each pattern's masks. */
    public int words() {
        return words;
    }
}
