package org.bitwave.job;

import java.math.BigInteger;
import org.bitwave.bulk.gcd.CommonDivisors;

/** {@code bitwave bulk gcd}. */
final class GcdCommand extends IntegerCommand {
    GcdCommand() {
        super("bulk gcd", "Greatest common divisors of big integers.", 2, "two integers", "bulk gcd -i pairs.txt");
    }

    @Override
    BigInteger[] answers(BigInteger[][] numbers, BulkRun.Device device) {
        return device.compute(CommonDivisors.cost(numbers[0], numbers[1]),
                engine -> CommonDivisors.of(engine, numbers[0], numbers[1]));
    }
}
