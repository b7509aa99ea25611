package org.bitwave.bulk.eigen;

import java.util.Random;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.Interleaving;
import org.bitwave.device.Engine;

/** Francis's double-shift QR iteration, for one matrix in each work-item, as Tokura and others run it in bulk. */
final class QrKernel extends HessenbergKernel {
    private static final double EPSILON = 0x1p-52;
    private static final double VANISHING = 0x1p-1000;
    private static final int SWEEPS_TO_EXCEPTIONAL_SHIFT = 10;
    private static final int SWEEPS_TO_PLAIN_TEST = 30;
    private static final int SWEEPS_TO_COARSE_TEST = 100;

    /** For each matrix, the real and imaginary part of each eigenvalue, in no order. NaN marks a failure. */
    private final double[] values;
    private final int mostSweeps;

    /** Gives up on a matrix after {@code mostSweeps} sweeps in a row that find no eigenvalue. */
    QrKernel(Engine engine, Interleaving layout, double[] matrices, int n, double[] values, int mostSweeps) {
        super(engine, layout, matrices, n);
        this.values = values;
        this.mostSweeps = mostSweeps;
    }

    @Override
    protected void compute(int item, int slot) {
        int h = at(item, n * n, 0);
        int out = item * 2 * n;
        int m = setAsideExact(h);
        for (int i = m; i < n; i++) {
            put(out, i, entry(h, i, i), 0.0);
        }
        balance(h, m);
        double factor = bringIntoRange(h, m);
        reduce(h, m);
        int unsolved = iterate(h, m, out);
        for (int i = 0; i < 2 * m; i++) {
            values[out + i] = values[out + i] / factor;
        }
        for (int i = 0; i < unsolved; i++) {
            put(out, i, Double.NaN, Double.NaN);
        }
    }

    private void put(int out, int i, double real, double imaginary) {
        values[out + 2 * i] = real;
        values[out + 2 * i + 1] = imaginary;
    }

    /** Takes eigenvalues off the bottom, one or two at a time, and returns how many are left. */
    private int iterate(int h, int m, int out) {
        int last = m - 1;
        int sweeps = 0;
        while (last >= 0 && sweeps <= mostSweeps) {
            int first = blockStart(h, last, sweeps);
            if (first == last) {
                put(out, last, entry(h, last, last), 0.0);
            } else {
                solveCorner(h, last, out);
            }
            if (first < last - 1) {
                sweeps++;
                sweep(h, first, last, out, sweeps);
            } else {
                last = first - 1;
                sweeps = 0;
            }
        }
        return last + 1;
    }

    /** Splits the matrix at the lowest negligible entry of the subdiagonal. */
    private int blockStart(int h, int last, int sweeps) {
        // Where the entries span hundreds of orders of magnitude, only the matrix's own rounding error is within reach.
        double noise = sweeps > SWEEPS_TO_COARSE_TEST ? EPSILON * largestEntry(h, last + 1) : VANISHING;
        int first = last;
        while (first > 0 && abs(entry(h, first, first - 1)) > noise && !negligible(h, first, last, sweeps)) {
            first--;
        }
        if (first > 0) {
            matrices[cell(h, first, first - 1)] = 0.0;
        }
        return first;
    }

    private boolean negligible(int h, int k, int last, int sweeps) {
        double below = abs(entry(h, k, k - 1));
        double diagonal = abs(entry(h, k, k));
        double beside = abs(entry(h, k - 1, k - 1)) + diagonal;
        if (beside == 0.0 || sweeps > SWEEPS_TO_PLAIN_TEST) {
            beside += k > 1 ? abs(entry(h, k - 1, k - 2)) : 0.0;
            beside += k < last ? abs(entry(h, k + 1, k)) : 0.0;
        }
        if (below > EPSILON * beside) {
            return false;
        }
        if (sweeps > SWEEPS_TO_PLAIN_TEST) {
            return true;
        }
        // The stricter test of Ahues and Tisseur keeps the small eigenvalues of a graded matrix.
        double above = abs(entry(h, k - 1, k));
        double gap = abs(entry(h, k - 1, k - 1) - entry(h, k, k));
        double scale = max(max(below, above), max(diagonal, gap));
        double coupling = min(below, above) * (max(below, above) / scale);
        double allowed = EPSILON * min(diagonal, gap) * (max(diagonal, gap) / scale);
        return coupling <= max(allowed, VANISHING);
    }

    /** The eigenvalues of the 2 by 2 block that ends at {@code last}. If real, the one nearer its corner goes last. */
    private void solveCorner(int h, int last, int out) {
        double a = entry(h, last - 1, last - 1);
        double b = entry(h, last - 1, last);
        double c = entry(h, last, last - 1);
        double d = entry(h, last, last);
        double mean = sqrt(abs(b)) * sqrt(abs(c));
        double factor = towardsOne(max(abs(a - d), mean));
        double difference = (a - d) * factor;
        // b and c may be too unlike to be scaled one by one.
        double bc = factor == 1.0 ? b * c : withSignOf(b, mean * factor) * withSignOf(c, mean * factor);
        double discriminant = Math.fma(0.25 * difference, difference, bc);
        double root = sqrt(abs(discriminant));
        if (discriminant < 0.0) {
            put(out, last - 1, 0.5 * (a + d), -root / factor);
            put(out, last, 0.5 * (a + d), root / factor);
            return;
        }
        double far = Math.fma(0.5, difference, withSignOf(difference, root));
        // Each eigenvalue lies b c / far beyond its end of the diagonal.
        double beyond = far == 0.0 ? 0.0 : bc / far / factor;
        put(out, last - 1, a + beyond, 0.0);
        put(out, last, d - beyond, 0.0);
    }

    /** Shifts by the corner's last eigenvalue and its conjugate, and chases the bulge down the block. */
    private void sweep(int h, int first, int last, int out, int sweeps) {
        double real = values[out + 2 * last];
        double imaginary = values[out + 2 * last + 1];
        if (sweeps % SWEEPS_TO_EXCEPTIONAL_SHIFT == 0) {
            // The usual shifts get nowhere on a matrix such as a cyclic permutation. These come from each end in turn.
            boolean top = sweeps % (2 * SWEEPS_TO_EXCEPTIONAL_SHIFT) == 0;
            int end = top ? first : last;
            int row = top ? first + 2 : last;
            double size = abs(entry(h, row, row - 1)) + abs(entry(h, row - 1, row - 2));
            real = Math.fma(0.75, size, entry(h, end, end));
            imaginary = size / 1.5;
        }
        double shifted = entry(h, first, first) - real;
        double scale = abs(shifted) + imaginary + abs(entry(h, first + 1, first));
        double below = entry(h, first + 1, first) / scale;
        double squares = Math.fma(shifted, shifted / scale, imaginary * (imaginary / scale));
        chase(h, first, last, first, Math.fma(below, entry(h, first, first + 1), squares),
                below * (shifted + (entry(h, first + 1, first + 1) - real)), below * entry(h, first + 2, first + 1));
        for (int k = first + 1; k < last; k++) {
            double z = k + 2 <= last ? entry(h, k + 2, k - 1) : 0.0;
            chase(h, first, last, k, entry(h, k, k - 1), entry(h, k + 1, k - 1), z);
        }
    }

    /** Applies to the rows and columns from k on the reflector that turns (x, y, z) into a multiple of (1, 0, 0). */
    private void chase(int h, int first, int last, int k, double x, double y, double z) {
        if (y == 0.0 && z == 0.0) {
            return;
        }
        double factor = towardsOne(abs(x) + abs(y) + abs(z));
        double squares = Math.fma(y * factor, y * factor, (z * factor) * (z * factor));
        double norm = withSignOf(x, sqrt(Math.fma(x * factor, x * factor, squares)) / factor);
        double tau = (x + norm) / norm;
        double v1 = y / (x + norm);
        double v2 = z / (x + norm);
        int third = min(k + 2, last);
        if (k > first) {
            matrices[cell(h, k, k - 1)] = -norm;
            matrices[cell(h, k + 1, k - 1)] = 0.0;
            matrices[cell(h, third, k - 1)] = 0.0;
        }
        reflectThree(cell(h, k, k), rowStep, (third - k) * rowStep, blockWidth, last - k + 1, tau, v1, v2);
        int rows = min(k + 3, last) - first + 1;
        reflectThree(cell(h, first, k), blockWidth, (third - k) * blockWidth, rowStep, rows, tau, v1, v2);
    }

    /** At the foot of a block there are only two lines: then v2 is 0, and the third line is the second again. */
    private void reflectThree(int start, int second, int third, int step, int count, double tau, double v1, double v2) {
        int i = start;
        for (int done = 0; done < count; done++) {
            double a = matrices[i];
            double b = matrices[i + second];
            double c = matrices[i + third];
            double dot = Math.fma(v2, c, Math.fma(v1, b, a));
            matrices[i + third] = Math.fma(-tau * v2, dot, c);
            matrices[i + second] = Math.fma(-tau * v1, dot, b);
            matrices[i] = Math.fma(-tau, dot, a);
            i += step;
        }
    }

    @Override
    protected Object selfCheck(Engine engine) {
        return Eigenvalues.of(engine, new Arena(), new Random(1).doubles(2 * 16, -1, 1).toArray(), 4);
    }
}
