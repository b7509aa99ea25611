package org.bitwave.bulk.eigen;

import org.bitwave.bulk.Arena;
import org.bitwave.bulk.InstanceException;
import org.bitwave.bulk.Interleaving;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;

/** The eigenvalues of many small real matrices. */
public final class Eigenvalues {
    private static final int MOST_SWEEPS = 300;

    private Eigenvalues() {}

    /** About what so many n by n matrices take. */
    public static Cost cost(int matrices, int n) {
        return Cost.of((double) matrices * n * n * (n + 30), 4e8, 5e8);
    }

    /**
     * For each matrix, n pairs of a real and an imaginary part, ordered by the first and then the second.
     *
     * @param matrices n by n entries for each
     * @throws InstanceException for the first matrix that is not finite, or has no answer
     */
    public static double[] of(Engine engine, Arena arena, double[] matrices, int n) {
        return of(engine, arena, matrices, n, MOST_SWEEPS);
    }

    static double[] of(Engine engine, Arena arena, double[] matrices, int n, int mostSweeps) {
        if (matrices.length == 0) {
            return new double[0];
        }
        Interleaving layout = Interleaving.of(engine, matrices.length / (n * n), 1);
        double[] values = arena.doubles(layout.instances() * 2 * n);
        // Every loop of the kernel is bounded, so a matrix that is refused below does no harm there.
        engine.run(new QrKernel(engine, layout, layout.interleave(engine, arena, matrices, n * n), n, values,
                mostSweeps));
        for (int matrix = 0; matrix < layout.instances(); matrix++) {
            check(matrices, values, matrix, n);
            sort(values, matrix * 2 * n, n);
        }
        engine.ran("double-shift-qr");
        return values;
    }

    private static void check(double[] matrices, double[] values, int matrix, int n) {
        for (int cell = 0; cell < n * n; cell++) {
            if (!Double.isFinite(matrices[matrix * n * n + cell])) {
                throw new InstanceException(matrix, "the entry in row " + cell / n + ", column " + cell % n + " is "
                        + matrices[matrix * n * n + cell] + "; only finite matrices have eigenvalues");
            }
        }
        for (int i = matrix * 2 * n; i < (matrix + 1) * 2 * n; i++) {
            if (!Double.isFinite(values[i])) {
                throw new InstanceException(matrix, Double.isNaN(values[i])
                        ? "the QR iteration did not converge; leave this matrix out, or perturb it slightly"
                        : "an eigenvalue is too large for a double; scale the matrix down");
            }
        }
    }

    private static void sort(double[] values, int start, int n) {
        for (int next = start; next < start + 2 * n; next += 2) {
            // Adding zero turns -0.0 into 0.0.
            double real = values[next] + 0.0;
            double imaginary = values[next + 1] + 0.0;
            int at = next;
            while (at > start && (values[at - 2] > real || (values[at - 2] == real && values[at - 1] > imaginary))) {
                values[at] = values[at - 2];
                values[at + 1] = values[at - 1];
                at -= 2;
            }
            values[at] = real;
            values[at + 1] = imaginary;
        }
    }
}
