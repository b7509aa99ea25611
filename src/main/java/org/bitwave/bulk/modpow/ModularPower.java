package org.bitwave.bulk.modpow;

import java.math.BigInteger;
import java.util.List;
import org.bitwave.bulk.InstanceException;
import org.bitwave.bulk.Interleaving;
import org.bitwave.bulk.SizeClasses;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;

/** A base raised to an exponent, modulo a positive odd number. A negative exponent raises the base's inverse. */
public record ModularPower(BigInteger base, BigInteger exponent, BigInteger modulus) {
    /** Keeps a launch to a fraction of a second. */
    private static final double PRODUCTS_PER_LAUNCH = 2e9;
    private static final int GRAIN = 64;

    /** About what these take. */
    public static Cost cost(List<ModularPower> powers) {
        double products = 0;
        for (ModularPower power : powers) {
            double limbs = 2 + power.modulus.bitLength() / 28.0;
            products += 2.5 * limbs * limbs * (4 + power.exponent.bitLength());
        }
        return Cost.of(products, 1.5e9, 8e9);
    }

    /**
     * The value of each, from 0 to below its modulus.
     *
     * @throws InstanceException for the first whose modulus is not positive and odd, or whose base lacks an inverse
     */
    public static BigInteger[] values(Engine engine, List<ModularPower> powers) {
        ModularPower[] all = new ModularPower[powers.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = powers.get(i).withoutNegativeExponent(i);
        }
        BigInteger[] values = new BigInteger[all.length];
        // An instance takes about 6 bytes for each bit of its modulus, and 1 for each of its exponent.
        long room = engine.launchBytes();
        for (int[] alike : SizeClasses.of(all.length, i -> 32 + all[i].modulus.bitLength(),
                m -> (int) (room / 8 / m))) {
            for (int[] group : SizeClasses.of(alike.length, i -> 8 + all[alike[i]].exponent.bitLength(),
                    e -> (int) (room / 2 / e))) {
                for (int i = 0; i < group.length; i++) {
                    group[i] = alike[group[i]];
                }
                launch(engine, all, group, values);
            }
        }
        return values;
    }

    private ModularPower withoutNegativeExponent(int instance) {
        if (modulus.signum() <= 0 || !modulus.testBit(0)) {
            throw new InstanceException(instance, "the modulus is " + (modulus.signum() <= 0 ? "not positive" : "even")
                    + "; Montgomery multiplication needs a positive odd one, as the third number");
        }
        if (exponent.signum() >= 0) {
            return this;
        }
        try {
            return new ModularPower(base.modInverse(modulus), exponent.negate(), modulus);
        } catch (ArithmeticException e) {
            throw new InstanceException(instance, "the base shares a factor with the modulus, so it has no negative "
                    + "power; use an exponent of 0 or more");
        }
    }

    private static void launch(Engine engine, ModularPower[] all, int[] group, BigInteger[] values) {
        int modulusBits = 0;
        for (int i : group) {
            modulusBits = Math.max(modulusBits, all[i].modulus.bitLength());
        }
        boolean inLanes = engine.isOpenCl() && engine.shape() == Shape.CPU;
        Interleaving layout = inLanes ? LanePowerKernel.layout(group.length) : Interleaving.of(engine, group.length, 1);
        PowerBatch batch = new PowerBatch(layout, modulusBits, all[group[0]].exponent.bitLength());
        engine.forRanges(group.length, GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                batch.put(i, all[group[i]]);
            }
        });
        double productsInDigit = 2.0 * (batch.window + 1) * batch.limbs * layout.size(batch.limbs);
        int digitsInLaunch = (int) Math.min(batch.digitCount, Math.max(1, PRODUCTS_PER_LAUNCH / productsInDigit));
        for (int from = 0; from < batch.digitCount; from += digitsInLaunch) {
            int to = Math.min(batch.digitCount, from + digitsInLaunch);
            engine.run(inLanes ? new LanePowerKernel(engine, batch, from, to)
                    : engine.shape() == Shape.CPU ? new JvmPowerKernel(engine, batch, from, to)
                    : new SinglePowerKernel(engine, batch, from, to));
        }
        engine.forRanges(group.length, GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                values[group[i]] = batch.result(i, all[group[i]].modulus);
            }
        });
        engine.ran("montgomery");
    }
}
