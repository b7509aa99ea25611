package org.bitwave.benchmark;

import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import org.bitwave.device.Dispatcher;

/**
 * One algorithm on one kind of job.
 *
 * @param job what is asked; trials with the same job must give the same answers
 * @param unit what the rate counts
 * @param loads makes the job at a size: 1, 2, 4 and so on
 */
record Trial(String job, String algorithm, String unit, IntFunction<Load> loads) {
    /**
     * A job of one size, ready to run.
     *
     * @param work its size in the trial's unit, before dividing by the time
     * @param answer runs it, and returns a checksum of the answers
     */
    record Load(double work, ToLongFunction<Dispatcher> answer) {}
}
