package org.bitwave.bulk.modpow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.bitwave.bulk.InstanceException;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ModularPowerTest {
    private static ModularPower power(long base, long exponent, long modulus) {
        return new ModularPower(BigInteger.valueOf(base), BigInteger.valueOf(exponent), BigInteger.valueOf(modulus));
    }

    private static void assertAgrees(TestEngine engine, List<ModularPower> powers) {
        assertArrayEquals(powers.stream().map(p -> p.base().modPow(p.exponent(), p.modulus())).toArray(),
                engine.call(e -> ModularPower.values(e, powers)));
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithBigInteger(TestEngine engine) {
        Random random = new Random(1);
        List<ModularPower> powers = new ArrayList<>(List.of(power(0, 0, 1), power(0, 0, 7), power(0, 5, 7),
                power(5, 3, 1),
                power(3, 2, 9), power(-2, 3, 7), power(3, -2, 7), power(7, 1, 7)));
        for (int i = 0; i < 300; i++) {
            powers.add(new ModularPower(new BigInteger(random.nextInt(700), random),
                    new BigInteger(random.nextInt(i % 3 == 0 ? 300 : 40), random),
                    new BigInteger(1 + 2 * i, random).setBit(0)));
        }
        assertAgrees(engine, powers);
    }

    /** Limbs of all ones, at the largest size for each width of limb, bring a column's sum nearest to overflow. */
    @ParameterizedTest
    @EnumSource
    void holdsTheLargestSums(TestEngine engine) {
        for (int bits : new int[] {88, 89, 433, 434, 1762, 1763, 6883, 6884, 16384}) {
            BigInteger ones = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
            assertAgrees(engine, List.of(
                    new ModularPower(ones.subtract(BigInteger.TWO), BigInteger.valueOf(23), ones)));
        }
    }

    @Test
    void carriesALongExponentOverSeveralLaunches() {
        Random random = new Random(2);
        ModularPower slow = new ModularPower(BigInteger.TEN, new BigInteger(2400, random),
                new BigInteger(4000, random).setBit(0));
        TestEngine.OPENCL.run(e -> {
            assertEquals(slow.base().modPow(slow.exponent(), slow.modulus()),
                    ModularPower.values(e, Collections.nCopies(17, slow))[16]);
            assertTrue(e.launches() > 1);
        });
    }

    @Test
    void theSequentialProductDividesByR() {
        // 100 * 200 / 2^8 mod 239 = 108, in two limbs of 4 bits. -1 / 239 mod 16 is 1.
        long[] numbers = {15, 14, 4, 6, 8, 12, 0, 0};
        Montgomery.multiply(numbers, new long[] {1}, 2, 4, 2, 4, 2);
        assertEquals(108, numbers[2] + 16 * numbers[3]);
    }

    @ParameterizedTest
    @CsvSource({"2, 3, 8, even", "2, 3, 0, not positive", "2, 3, -7, not positive", "3, -1, 9, no negative power"})
    void namesTheLineThatHasNoAnswer(long base, long exponent, long modulus, String cause) {
        InstanceException failure = assertThrows(InstanceException.class, () -> TestEngine.JVM.run(
                e -> ModularPower.values(e, List.of(power(2, 3, 5), power(base, exponent, modulus)))));
        assertEquals(1, failure.instance());
        assertTrue(failure.getMessage().contains(cause), failure.getMessage());
    }

    @Test
    @Tag("oclgrind")
    void runsInTheGpuShape() {
        assertAgrees(TestEngine.OPENCL_GPU_SHAPE, List.of(power(100, 200, 239), power(4, 130, 497)));
    }
}
