package org.bitwave.bulk.eigen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bitwave.bulk.Arena;
import org.bitwave.bulk.InstanceException;
import org.bitwave.testing.TestEngine;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EigenvaluesTest {
    private static double[] solve(double... matrix) {
        return TestEngine.JVM.call(e -> Eigenvalues.of(e, new Arena(), matrix, (int) Math.sqrt(matrix.length)));
    }

    private static double[] cycle(int n) {
        return IntStream.range(0, n * n).mapToDouble(cell -> (cell / n + 1) % n == cell % n ? 1 : 0).toArray();
    }

    /** Pairs each expected value with the nearest that is left, since rounding may order close ones otherwise. */
    private static void assertSameSet(List<Complex_F64> expected, double[] values, int start) {
        List<Integer> left = new ArrayList<>(IntStream.range(0, expected.size()).map(i -> start + 2 * i).boxed()
                .toList());
        for (Complex_F64 value : expected) {
            Function<Integer, Double> gap = i -> Math.hypot(values[i] - value.real, values[i + 1] - value.imaginary);
            Integer nearest = Collections.min(left, Comparator.comparing(gap));
            assertEquals(0, gap.apply(nearest), 1e-10, value.toString());
            left.remove(nearest);
        }
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithEjml(TestEngine engine) {
        Random random = new Random(1);
        for (int n : new int[] {1, 2, 3, 4, 5, 10, 30, 33}) {
            int count = n > 10 ? 3 : 35;
            double[] matrices = random.doubles((long) count * n * n, -1, 1).toArray();
            double[] values = engine.call(e -> Eigenvalues.of(e, new Arena(), matrices, n));
            for (int matrix = 0; matrix < count; matrix++) {
                EigenDecomposition_F64<DMatrixRMaj> oracle = DecompositionFactory_DDRM.eig(n, false);
                assertTrue(oracle.decompose(
                        DMatrixRMaj.wrap(n, n, Arrays.copyOfRange(matrices, matrix * n * n, (matrix + 1) * n * n))));
                assertSameSet(IntStream.range(0, n).mapToObj(oracle::getEigenvalue).toList(), values, matrix * 2 * n);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void givesTheSameBitsOnEveryEngine(TestEngine engine) {
        Random random = new Random(2);
        double[] matrices = new double[600 * 36];
        Arrays.setAll(matrices, i -> switch (i / 36 % 3) {
            case 0 -> random.nextGaussian();
            case 1 -> random.nextInt(3) - 1.0;
            default -> Math.scalb(random.nextGaussian(), random.nextInt(2000) - 1000);
        });
        double[] expected = TestEngine.PLAIN_JVM.call(e -> Eigenvalues.of(e, new Arena(), matrices, 6));
        assertArrayEquals(expected, engine.call(e -> Eigenvalues.of(e, new Arena(), matrices, 6)));
    }

    @Test
    @Tag("oclgrind")
    void findsThePolynomialsRootsInOrderInTheGpuShape() {
        double[] companion = {10, -35, 50, -24, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};
        assertArrayEquals(new double[] {1, 0, 2, 0, 3, 0, 4, 0},
                TestEngine.OPENCL_GPU_SHAPE.call(e -> Eigenvalues.of(e, new Arena(), companion, 4)), 1e-12);
    }

    @Test
    void escapesTheStallOfACyclicPermutation() {
        for (int n = 2; n <= 30; n++) {
            double turn = 2 * Math.PI / n;
            assertSameSet(IntStream.range(0, n).mapToObj(k -> new Complex_F64(Math.cos(k * turn), Math.sin(k * turn)))
                    .toList(), solve(cycle(n)), 0);
        }
    }

    @Test
    void isExactWhereTheMatrixIsTriangularInSomeOrder() {
        assertArrayEquals(new double[6], solve(new double[9]));
        assertArrayEquals(new double[] {2, 0, 2, 0, 2, 0}, solve(2, 0, 0, 1, 2, 0, 5, 1, 2));
        assertArrayEquals(new double[] {1e-300, 0, 3, 0, 1e300, 0}, solve(1e300, 0, 7, 1, 3, 1, 0, 0, 1e-300));
    }

    @Test
    void takesHugeAndTinyEntries() {
        assertArrayEquals(new double[] {0, -1, 0, 1}, solve(0, 1e300, -1e-300, 0), 1e-15);
        assertArrayEquals(new double[] {-1e-25, 0, 1e-25, 0}, solve(1e-140, 1e150, 1e-200, 0), 1e-39);
        double[] matrix = new Random(3).doubles(25, -1, 1).toArray();
        for (int exponent : new int[] {-1010, -500, 500, 1020}) {
            double[] scaled = solve(Arrays.stream(matrix).map(entry -> Math.scalb(entry, exponent)).toArray());
            assertArrayEquals(solve(matrix), Arrays.stream(scaled).map(v -> Math.scalb(v, -exponent)).toArray(), 1e-13);
        }
        double[] graded = IntStream.range(0, 25).mapToDouble(i -> Math.scalb(matrix[i], 90 * (i / 5 - i % 5)))
                .toArray();
        assertArrayEquals(solve(matrix), solve(graded), 1e-13);
    }

    @Test
    void convergesWhereEntriesSpanTheWholeRange() {
        Random random = new Random(4);
        double[] matrices = random.doubles(40_000 * 16L, -1, 1).map(v -> Math.scalb(v, random.nextInt(1000) - 500))
                .toArray();
        double[] values = TestEngine.JVM.call(e -> Eigenvalues.of(e, new Arena(), matrices, 4));
        for (int matrix = 0; matrix < matrices.length / 16; matrix++) {
            double traceLessSum = 0;
            for (int i = 0; i < 4; i++) {
                traceLessSum += matrices[16 * matrix + 5 * i] - values[8 * matrix + 2 * i];
            }
            double size = Arrays.stream(matrices, 16 * matrix, 16 * matrix + 16).map(Math::abs).sum();
            assertEquals(0, traceLessSum, 1e-13 * size);
        }
    }

    @Test
    void namesAMatrixThatFails() {
        double[] matrices = DoubleStream.concat(Arrays.stream(new double[16]), Arrays.stream(cycle(4))).toArray();
        InstanceException failure = assertThrows(InstanceException.class,
                () -> TestEngine.JVM.run(e -> Eigenvalues.of(e, new Arena(), matrices, 4, 3)));
        assertEquals(1, failure.instance());
        assertTrue(failure.getMessage().contains("did not converge"));
        for (double entry : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            assertTrue(assertThrows(InstanceException.class, () -> solve(1, 2, 3, 4, 5, entry, 7, 8, 9)).getMessage()
                    .contains("row 1, column 2"));
        }
        assertTrue(assertThrows(InstanceException.class, () -> solve(1e308, 1e308, 1e308, 1e308)).getMessage()
                .contains("too large"));
    }
}
