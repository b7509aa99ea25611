package org.bitwave.align.lanes;

import org.bitwave.align.SizeOrder;

/** Tasks of about the same size put side by side, so that the lanes of a work-item finish together. Largest first. */
final class Groups {
    private static final int COLUMN_STEP_BITS = 5;
    private static final int ROW_STEP_BITS = 3;

    /** The tasks, group by group. */
    final int[] order;
    /** Where each group starts in {@link #order}, and where the last ends. */
    final int[] starts;
    /** The most rows, and the most columns, of any task in each group. */
    final int[] rows;
    final int[] columns;
    final int count;

    Groups(Tasks tasks, int lanes, boolean sharesRows) {
        int[] keys = new int[tasks.count];
        for (int task = 0; task < keys.length; task++) {
            keys[task] = SizeOrder.key(tasks.get(task, Tasks.COLUMNS), COLUMN_STEP_BITS);
        }
        int[] byColumns = SizeOrder.sort(null, keys);
        for (int task = 0; task < keys.length; task++) {
            keys[task] = sharesRows ? tasks.get(task, Tasks.ROW_START)
                    : SizeOrder.key(tasks.get(task, Tasks.ROWS), ROW_STEP_BITS);
        }
        order = SizeOrder.sort(byColumns, keys);

        int most = sharesRows ? tasks.count : (tasks.count + lanes - 1) / lanes;
        starts = new int[most + 1];
        rows = new int[most];
        columns = new int[most];
        int group = -1;
        for (int i = 0; i < order.length; i++) {
            if (i == 0 || i - starts[group] == lanes || (sharesRows && keys[order[i]] != keys[order[i - 1]])) {
                starts[++group] = i;
            }
            rows[group] = Math.max(rows[group], tasks.get(order[i], Tasks.ROWS));
            columns[group] = Math.max(columns[group], tasks.get(order[i], Tasks.COLUMNS));
        }
        count = group + 1;
        starts[count] = order.length;
    }
}
