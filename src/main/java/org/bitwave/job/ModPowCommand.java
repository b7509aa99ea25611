package org.bitwave.job;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.bitwave.bulk.modpow.ModularPower;

/** {@code bitwave bulk modpow}. */
final class ModPowCommand extends IntegerCommand {
    ModPowCommand() {
        super("bulk modpow", "Modular powers of big integers.", 3, "a base, an exponent and an odd modulus",
                "bulk modpow -i powers.txt");
    }

    @Override
    BigInteger[] answers(BigInteger[][] numbers, BulkRun.Device device) {
        List<ModularPower> powers = IntStream.range(0, numbers[0].length)
                .mapToObj(line -> new ModularPower(numbers[0][line], numbers[1][line], numbers[2][line])).toList();
        return device.compute(ModularPower.cost(powers), engine -> ModularPower.values(engine, powers));
    }
}
