package org.bitwave.align.lanes;

import java.util.ArrayList;
import java.util.List;

/**
 * Long pairs cut into tiles. A tile needs only the edges that its left and upper neighbours leave, so the tiles of one
 * antidiagonal run side by side in the lanes, and memory stays linear in the lengths.
 */
final class Tiles {
    private static final int FEWEST_ROWS = 48;
    private static final int MOST_ROWS = 4 * LaneKernel.SHORT_STRIP;
    private static final int FEWEST_COLUMNS = 256;
    private static final int MOST_CELLS = 1 << 22;
    /** More tiles across than down shorten the first and last waves, in which lanes stand empty. */
    private static final int ACROSS_PER_DOWN = 6;

    /** One pair's tiling. */
    private final class Tiling {
        final int pair;
        final int m;
        final int n;
        int height;
        int width;
        int down;
        int across;
        int topEdge;
        int sideEdges;

        Tiling(int pair) {
            this.pair = pair;
            this.m = pass.pairs.queryLength(pair);
            this.n = pass.pairs.targetLength(pair);
        }

        /** Cuts the pair into bands of so many rows, and returns where this pair's edges end. */
        int lay(int tileRows, int edgesStart) {
            height = tileRows;
            down = divideUp(m, height);
            width = Math.max(FEWEST_COLUMNS, Math.min(divideUp(n, ACROSS_PER_DOWN * Math.min(down, laneCount)),
                    Math.min(Schedule.MOST_COLUMNS, MOST_CELLS / height)));
            across = divideUp(n, width);
            topEdge = edgesStart;
            sideEdges = Math.addExact(topEdge, 2 * n);
            return Math.addExact(sideEdges, Math.multiplyExact(2 * down, height + 1));
        }

        int sideEdge(int band) {
            return sideEdges + 2 * band * (height + 1);
        }

        void writeBorders(int[] edges) {
            for (int column = 1; column <= n; column++) {
                writeBorder(edges, topEdge + 2 * column - 2, pass.scoring.hasFreeTop() ? 0 : column);
            }
            boolean free = (pass.scoring.flags() & Tasks.FREE_SIDE) != 0;
            for (int band = 0; band < down; band++) {
                for (int row = 0; row <= Math.min(height, m - band * height); row++) {
                    writeBorder(edges, sideEdge(band) + 2 * row, free ? 0 : band * height + row);
                }
            }
        }

        void addWave(int wave, Tasks tasks) {
            for (int band = Math.max(0, wave - across + 1); band < down && band <= wave; band++) {
                int row = band * height;
                int column = (wave - band) * width;
                int flags = pass.scoring.flags();
                if (band < down - 1) {
                    flags &= ~(Tasks.ENDS_IN_LAST_ROW | Tasks.ENDS_IN_CORNER);
                }
                if (wave - band < across - 1) {
                    flags &= ~(Tasks.ENDS_IN_LAST_COLUMN | Tasks.ENDS_IN_CORNER);
                }
                // One less than the best so far: an equal score in this tile may end earlier.
                int task = tasks.add(pair, pass.pairs.queryStart(pair) + row, Math.min(height, m - row),
                        pass.pairs.targetStart(pair) + column, Math.min(width, n - column), flags,
                        Math.max(pass.scoreToBeat(pair), pass.ends.scores[pair]) - 1);
                tasks.set(task, Tasks.SIDE_EDGE, sideEdge(band));
                tasks.set(task, Tasks.TOP_EDGE, topEdge + 2 * column);
            }
        }
    }

    private final Pass pass;
    private final int laneCount;
    private final List<Tiling> waiting = new ArrayList<>();

    Tiles(Pass pass, int laneCount) {
        this.pass = pass;
        this.laneCount = laneCount;
    }

    void add(int pair) {
        waiting.add(new Tiling(pair));
    }

    /** Runs the pairs together, as many at a time as there is memory for their edges. */
    void run() {
        int from = 0;
        long edgeBytes = 0;
        for (int i = 0; i < waiting.size(); i++) {
            edgeBytes += 2L * Integer.BYTES * (waiting.get(i).m + waiting.get(i).n);
            if (edgeBytes >= pass.engine.launchBytes() / 2 || i == waiting.size() - 1) {
                runTogether(waiting.subList(from, i + 1));
                from = i + 1;
                edgeBytes = 0;
            }
        }
    }

    private void runTogether(List<Tiling> tilings) {
        long rows = 0;
        Width width = Width.SHORT;
        for (Tiling tiling : tilings) {
            rows += tiling.m;
            width = pass.width(tiling.pair, false) == Width.INT ? Width.INT : width;
        }
        // One height for all: a work-item can leave a bottom edge only under its tallest tile.
        int height = (int) Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, (rows - 1) / laneCount + 1));
        height += -height & (LaneKernel.ROWS_AT_ONCE - 1);
        int size = 0;
        int waves = 0;
        for (Tiling tiling : tilings) {
            size = tiling.lay(height, size);
            waves = Math.max(waves, tiling.down + tiling.across - 1);
        }
        int[] edges = new int[size];
        for (Tiling tiling : tilings) {
            tiling.writeBorders(edges);
        }
        for (int wave = 0; wave < waves; wave++) {
            Tasks tasks = new Tasks(laneCount);
            for (Tiling tiling : tilings) {
                tiling.addWave(wave, tasks);
            }
            Launch launch = pass.launch(tasks, pass.scoring, width);
            launch.edges = edges;
            launch.run(pass.engine);
            for (int task = 0; task < tasks.count; task++) {
                pass.collect(tasks, task);
            }
        }
    }

    private void writeBorder(int[] edges, int at, int gapLength) {
        edges[at] = (int) -pass.scoring.scoring.gapCost(gapLength);
        edges[at + 1] = edges[at] - (int) pass.scoring.scoring.gapCost(1);
    }

    private static int divideUp(int dividend, int divisor) {
        return (dividend - 1) / divisor + 1;
    }
}
