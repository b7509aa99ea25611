package org.bitwave.search.core;

import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.device.Shape;

/**
 * The seconds that a lane algorithm takes on one core, for one word of one pattern and one letter of text.
 *
 * @param vectors on the JVM with the Vector API, once that has been compiled
 * @param openCl on a CPU OpenCL device
 * @param plain on the JVM, one task at a time
 */
public record LaneRates(double vectors, double openCl, double plain) {
    private static final double SECONDS_TO_COMPILE_VECTORS = 0.6;
    /** Too few patterns to fill a set read a segment each, and gather their masks lane by lane. */
    private static final double GATHER_SECONDS = 0.7e-9;

    /** The same, for so many states of each word. */
    public LaneRates times(int states) {
        return new LaneRates(vectors * states, openCl * states, plain * states);
    }

    /** Whether to run a {@link LaneKernel}, or on the JVM its twin, for a text of so many letters. */
    public boolean favourLanes(Engine engine, Patterns patterns, double textLetters) {
        return engine.shape() == Shape.CPU
                && (engine.isOpenCl() || (plain > withVectors(patterns, textLetters) && engine.usesVectors()));
    }

    /** The cost for each word and letter in a text of so many letters. */
    public Cost cost(Patterns patterns, double textLetters) {
        return new Cost(Math.min(plain, withVectors(patterns, textLetters)), openCl + gather(patterns));
    }

    private double withVectors(Patterns patterns, double textLetters) {
        double words = patterns.count() + patterns.letters().length / 64.0;
        return vectors + gather(patterns) + SECONDS_TO_COMPILE_VECTORS / (textLetters * words);
    }

    private static double gather(Patterns patterns) {
        return patterns.count() < Tasks.SET ? GATHER_SECONDS : 0;
    }
}
