package org.bitwave.bulk.eigen;

import org.bitwave.bulk.Interleaving;
import org.bitwave.bulk.LaneKernel;
import org.bitwave.device.Engine;

/**
 * The steps before the QR iteration, each on the leading m by m block of the matrix that starts at {@code h}.
 *
 * <p>An OpenCL compiler may fuse a product with a sum, and Java never does. So every such pair here and in the subclass
 * is written as {@link Math#fma}, which leaves nothing to choose, and all engines round alike.
 */
abstract class HessenbergKernel extends LaneKernel {
    private static final double RANGE = 0x1p64;
    private static final double LARGEST_FACTOR = 0x1p900;
    private static final int BALANCING_SWEEPS = 1000;

    final double[] matrices;
    final int n;
    /** The distance between the rows of a matrix. */
    final int rowStep;

    HessenbergKernel(Engine engine, Interleaving layout, double[] matrices, int n) {
        super(engine, layout);
        this.matrices = matrices;
        this.n = n;
        this.rowStep = n * layout.width();
    }

    final int cell(int h, int row, int column) {
        return h + row * rowStep + column * blockWidth;
    }

    final double entry(int h, int row, int column) {
        return matrices[cell(h, row, column)];
    }

    /**
     * A row or column that is zero off the diagonal shows an eigenvalue exactly. This moves each such one out of the
     * block, and returns the size that is left.
     */
    final int setAsideExact(int h) {
        int m = n;
        int i = m - 1;
        while (i >= 0) {
            if (largestBeside(cell(h, i, 0), blockWidth, m, i) == 0.0
                    || largestBeside(cell(h, 0, i), rowStep, m, i) == 0.0) {
                swap(cell(h, i, 0), cell(h, m - 1, 0), blockWidth, m);
                swap(cell(h, 0, i), cell(h, 0, m - 1), rowStep, m);
                m--;
                i = m;
            }
            i--;
        }
        return m;
    }

    private double largestBeside(int first, int step, int count, int leftOut) {
        double largest = 0.0;
        for (int i = 0; i < count; i++) {
            double size = i == leftOut ? 0.0 : abs(matrices[first + i * step]);
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    private void swap(int first, int second, int step, int count) {
        for (int i = 0; i < count * step; i += step) {
            double held = matrices[first + i];
            matrices[first + i] = matrices[second + i];
            matrices[second + i] = held;
        }
    }

    /** Evens each row with its column, by powers of two, which round nothing. */
    final void balance(int h, int m) {
        int changes = 1;
        for (int sweep = 0; sweep < BALANCING_SWEEPS && changes > 0; sweep++) {
            changes = 0;
            for (int i = 0; i < m; i++) {
                changes += balanceOne(h, m, i);
            }
        }
    }

    private int balanceOne(int h, int m, int i) {
        // The diagonal counts too: scaling what is small beside it gains nothing, and can cost accuracy.
        double row = largestBeside(cell(h, i, 0), blockWidth, m, -1);
        double column = largestBeside(cell(h, 0, i), rowStep, m, -1);
        double up = evening(column, row);
        double factor = up / evening(row, column);
        if (factor == 1.0) {
            return 0;
        }
        for (int j = 0; j < m; j++) {
            if (j != i) {
                matrices[cell(h, i, j)] = entry(h, i, j) / factor;
                matrices[cell(h, j, i)] = entry(h, j, i) * factor;
            }
        }
        return 1;
    }

    /** The power of two that brings the smaller up, and the larger down, to about the same size. */
    private double evening(double smaller, double larger) {
        double factor = 1.0;
        while (smaller > 0.0 && factor < LARGEST_FACTOR && 3.0 * factor * smaller < larger / factor) {
            factor *= 2.0;
        }
        return factor;
    }

    final double largestEntry(int h, int m) {
        double largest = 0.0;
        for (int i = 0; i < m; i++) {
            largest = max(largest, largestBeside(cell(h, i, 0), blockWidth, m, -1));
        }
        return largest;
    }

    /** Scales a block that is near either end of the range of doubles, and returns the factor. */
    final double bringIntoRange(int h, int m) {
        double largest = largestEntry(h, m);
        double factor = largest > LARGEST_FACTOR ? 1.0 / RANGE : max(1.0, towardsOne(largest));
        for (int i = 0; i < m && factor != 1.0; i++) {
            for (int j = 0; j < m; j++) {
                matrices[cell(h, i, j)] = entry(h, i, j) * factor;
            }
        }
        return factor;
    }

    /** A power of two, usually 1, after which the square of a number of this size neither overflows nor vanishes. */
    final double towardsOne(double size) {
        double factor = 1.0;
        while (size * factor > RANGE && factor > 1.0 / LARGEST_FACTOR) {
            factor /= RANGE;
        }
        while (size * factor < 1.0 / RANGE && factor < LARGEST_FACTOR) {
            factor *= RANGE;
        }
        return factor;
    }

    /** Clears each column below the subdiagonal with a Householder reflector, I - tau v v^T, where v starts with 1. */
    final void reduce(int h, int m) {
        for (int k = 0; k < m - 2; k++) {
            int v = cell(h, k + 1, k);
            int length = m - k - 1;
            double below = largestBeside(v, rowStep, length, 0);
            if (below != 0.0) {
                reflectColumn(h, m, k, towardsOne(max(below, abs(matrices[v]))));
            }
        }
    }

    private void reflectColumn(int h, int m, int k, double factor) {
        int v = cell(h, k + 1, k);
        int length = m - k - 1;
        double squares = 0.0;
        for (int i = 0; i < length; i++) {
            double x = matrices[v + i * rowStep] * factor;
            squares = Math.fma(x, x, squares);
        }
        double first = matrices[v];
        double norm = withSignOf(first, sqrt(squares) / factor);
        for (int i = 1; i < length; i++) {
            matrices[v + i * rowStep] = matrices[v + i * rowStep] / (first + norm);
        }
        matrices[v] = 1.0;
        double tau = (first + norm) / norm;
        for (int column = k + 1; column < m; column++) {
            reflect(v, tau, cell(h, k + 1, column), rowStep, length);
        }
        for (int row = 0; row < m; row++) {
            reflect(v, tau, cell(h, row, k + 1), blockWidth, length);
        }
        matrices[v] = -norm;
        for (int i = 1; i < length; i++) {
            matrices[v + i * rowStep] = 0.0;
        }
    }

    private void reflect(int v, double tau, int first, int step, int length) {
        double dot = 0.0;
        for (int i = 0; i < length; i++) {
            dot = Math.fma(matrices[v + i * rowStep], matrices[first + i * step], dot);
        }
        double weight = -tau * dot;
        for (int i = 0; i < length; i++) {
            matrices[first + i * step] = Math.fma(weight, matrices[v + i * rowStep], matrices[first + i * step]);
        }
    }

    /** Zero counts as positive. */
    final double withSignOf(double sign, double size) {
        return sign < 0.0 ? -size : size;
    }
}
