package org.bitwave.bulk.gcd;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CommonDivisorsTest {
    private static BigInteger[] numbers(long... values) {
        return Arrays.stream(values).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }

    private static Object[] expected(BigInteger[] first, BigInteger[] second) {
        return IntStream.range(0, first.length).mapToObj(i -> first[i].gcd(second[i])).toArray();
    }

    @ParameterizedTest
    @EnumSource
    void takesThePapersNineStepsOnItsExample(TestEngine engine) {
        CommonDivisors pair = new CommonDivisors(numbers(1043915), numbers(768955), 4);
        assertArrayEquals(new int[] {9}, engine.call(e -> pair.launch(e, new int[] {0})));
        assertArrayEquals(numbers(5), pair.divisors);
    }

    /** Short limbs make every case of the quotient common, and so are limbs of zeros and of ones. */
    @ParameterizedTest
    @EnumSource
    void agreesWithBigIntegerInShortLimbs(TestEngine engine) {
        Random random = new Random(1);
        BigInteger[] first = numbers(random.longs(20_000, 0, 1L << 30).map(v -> v >> v % 29).toArray());
        BigInteger[] second = numbers(random.longs(20_000, 0, 1L << 30).map(v -> v >> v % 29).toArray());
        first[0] = BigInteger.ONE.shiftLeft(30);
        for (int limbBits : new int[] {2, 4}) {
            CommonDivisors pairs = new CommonDivisors(first, second, limbBits);
            engine.run(e -> pairs.launch(e, IntStream.range(0, first.length).toArray()));
            assertArrayEquals(expected(first, second), pairs.divisors);
        }
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithBigInteger(TestEngine engine) {
        Random random = new Random(2);
        List<BigInteger> samples = new ArrayList<>(List.of(
                numbers(0, 1, -1, 2, -12, 18, Long.MIN_VALUE, Long.MAX_VALUE)));
        BigInteger factor = new BigInteger(90, random).shiftLeft(3);
        for (int bits : new int[] {31, 32, 62, 63, 93, 124, 310, 1024}) {
            BigInteger power = BigInteger.ONE.shiftLeft(bits);
            samples.addAll(List.of(power, power.negate(), power.subtract(BigInteger.ONE), power.add(BigInteger.ONE),
                    new BigInteger(bits, random), new BigInteger(bits, random).multiply(factor)));
        }
        samples.add(new BigInteger(16_290, random).multiply(factor));
        samples.add(new BigInteger(16_290, random).multiply(factor));
        BigInteger[] first = new BigInteger[samples.size() * samples.size()];
        BigInteger[] second = new BigInteger[first.length];
        Arrays.setAll(first, i -> samples.get(i / samples.size()));
        Arrays.setAll(second, i -> samples.get(i % samples.size()));
        assertArrayEquals(expected(first, second), engine.call(e -> CommonDivisors.of(e, first, second)));
    }

    @Test
    @Tag("oclgrind")
    void runsInTheGpuShape() {
        assertArrayEquals(numbers(3, 6), TestEngine.OPENCL_GPU_SHAPE.call(
                e -> CommonDivisors.of(e, numbers(39, 12), numbers(9, 18))));
    }
}
