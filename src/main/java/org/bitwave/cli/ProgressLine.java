package org.bitwave.cli;

import java.util.Locale;

/** Redraws the line that shows how far a job has come. A job that ends within a second never shows it. */
final class ProgressLine extends Thread {
    private static final int FIRST_MILLISECONDS = 1000;
    private static final int MILLISECONDS_BETWEEN = 250;

    /** What had been done, so many seconds into the job. */
    record State(double fraction, long done, String unit, double seconds) {}

    private final Console console;
    private final long started = System.nanoTime();
    private volatile State state = new State(0, 0, "", 0);

    ProgressLine(Console console) {
        super("bitwave-progress");
        this.console = console;
        setDaemon(true);
    }

    void update(double fraction, long done, String unit) {
        state = new State(fraction, done, unit, seconds());
    }

    private double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    @Override
    public void run() {
        try {
            Thread.sleep(FIRST_MILLISECONDS);
            while (!isInterrupted()) {
                // Each time, since standard error is no terminal for the moment that a driver is kept quiet.
                if (Terminals.isTerminal(Terminals.STANDARD_ERROR)) {
                    console.show(text(state, seconds()));
                }
                Thread.sleep(MILLISECONDS_BETWEEN);
            }
        } catch (InterruptedException e) {
            interrupt();
        }
    }

    static String text(State state, double secondsNow) {
        if (state.done() == 0) {
            return "working, " + clock(secondsNow) + " so far";
        }
        String counts = amount((double) state.done()) + " " + state.unit() + ", "
                + amount(state.done() / state.seconds()) + " a second, ";
        if (state.fraction() <= 0) {
            return counts + clock(secondsNow) + " so far";
        }
        return (int) (100 * state.fraction()) + "%, " + counts
                + clock(Math.max(0, state.seconds() / state.fraction() - secondsNow)) + " left";
    }

    private static String amount(double value) {
        int thousands = value < 1000 ? 0 : (int) Math.min(4, Math.log10(value) / 3);
        return thousands == 0 && value >= 1 ? Long.toString(Math.round(value))
                : String.format(Locale.ROOT, "%.1f", value / Math.pow(1000, thousands))
                        + (thousands == 0 ? "" : " kMGT".substring(thousands, thousands + 1));
    }

    private static String clock(double seconds) {
        long whole = Math.round(seconds);
        return whole < 3600 ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }
}
