package org.bitwave.bulk.summed;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.device.Shape;

/** A matrix cut into tiles, with a pass for each anti-diagonal of them. */
final class Tiling {
    private static final int GPU_SIDE = 32;
    /** A CPU likes long rows, and few passes. */
    private static final int CPU_COLUMNS = 256;
    private static final int CPU_ELEMENTS = 8192;

    final int rows;
    final int columns;
    final int tileRows;
    final int tileColumns;
    final int tilesAcross;
    final Grid grid;

    Tiling(Engine engine, int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        boolean gpu = engine.shape() == Shape.GPU;
        tileColumns = gpu ? GPU_SIDE : Math.min(columns, Math.max(CPU_COLUMNS, CPU_ELEMENTS / rows));
        tileRows = gpu ? GPU_SIDE : Math.min(rows, CPU_ELEMENTS / tileColumns);
        tilesAcross = (columns - 1) / tileColumns + 1;
        int tilesDown = (rows - 1) / tileRows + 1;
        grid = engine.groups(Math.min(tilesAcross, tilesDown), GPU_SIDE, 0).withPasses(tilesAcross + tilesDown - 1);
    }
}
