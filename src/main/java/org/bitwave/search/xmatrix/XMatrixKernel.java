package org.bitwave.search.xmatrix;

import org.bitwave.device.Engine;
import org.bitwave.device.Grid;
import org.bitwave.search.core.Launch;
import org.bitwave.search.core.SearchItemKernel;

/**
 * The search table a row at a time, with every cell of the row independent (Guo and others, 2013; Ho, Oh and Kim,
 * 2017). Pass 0 fills X, and pass i does row i of each pattern in the launch. An item is a block of one row.
 *
 * <p>X[c][j] is the last column up to j whose letter the pattern letter c matches. A run of deletions is worth taking
 * only from there, so with u the row above, {@code D[j] = min(u[j] + 1, u[j - 1] + 1, u[x - 1] + j - x)}. X looks back
 * no further than the error limit, which changes only values over that limit.
 */
final class XMatrixKernel extends SearchItemKernel {
    /** The patterns of this launch. */
    private final int[] chosen;
    private final int count;
    /** The letter of each row of X. */
    private final byte[] symbols;
    private final int symbolCount;
    /** Each letter's row of X. */
    private final int[] symbolOf;
    /** Column j stands after the letter {@code origin + j - 1}. */
    private final int origin;
    /** The columns, with column 0. */
    private final int width;
    private final int block;
    private final int blocks;
    /** The rows of X, 0 standing for none; then two rows of D for each pattern, which the passes write in turn. */
    private final int[] cells;

    XMatrixKernel(Grid grid, Launch launch, XMatrixFinder.Batch batch, int origin, int block, int[] cells) {
        super(grid, launch);
        this.chosen = batch.patterns();
        this.count = chosen.length;
        this.symbols = batch.symbols();
        this.symbolCount = symbols.length;
        this.symbolOf = batch.symbolOf();
        this.origin = origin;
        this.width = lastEnd - origin + 1;
        this.block = block;
        this.blocks = grid.items() / count;
        this.cells = cells;
    }

    @Override
    protected void compute(int item, int slot) {
        int index = item / blocks;
        int from = item % blocks * block;
        int to = min(width, from + block);
        int row = getPassId();
        if (row == 0) {
            for (int symbol = index; symbol < symbolCount; symbol += count) {
                fillX(symbol, from, to);
            }
            for (int j = from; j < to; j++) {
                cells[(symbolCount + 2 * index) * width + j] = 0;
            }
        } else if (row <= lengthOf(chosen[index])) {
            fillRow(index, row, from, to);
        }
    }

    private void fillX(int symbol, int from, int to) {
        int accepted = (symbols[symbol] & 0xFF) << 8;
        int latest = 0;
        for (int j = max(0, from - maxErrors); j < to; j++) {
            if (j > 0) {
                latest = max(latest, j * accepts[accepted | (text[origin + j - 1] & 0xFF)]);
            }
            if (j >= from) {
                cells[symbol * width + j] = latest;
            }
        }
    }

    private void fillRow(int index, int row, int from, int to) {
        int pattern = chosen[index];
        int xs = symbolOf[letters[starts[pattern] + row - 1] & 0xFF] * width;
        int above = (symbolCount + 2 * index + ((row - 1) & 1)) * width;
        int here = (symbolCount + 2 * index + (row & 1)) * width;
        int reportBelow = row == lengthOf(pattern) ? maxErrors + 1 : 0;
        if (from == 0) {
            cells[here] = row;
        }
        for (int j = max(1, from); j < to; j++) {
            int x = cells[xs + j];
            int distance = min(cells[above + j], cells[above + j - 1]) + 1;
            if (x > 0) {
                distance = min(distance, cells[above + x - 1] + j - x);
            }
            cells[here + j] = distance;
            if (distance < reportBelow && origin + j >= firstEnd) {
                report(pattern, origin + j, distance);
            }
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return XMatrixFinder.check(engine);
    }
}
