package org.bitwave.search;

import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.search.core.EndFinder;
import org.bitwave.search.core.Patterns;
import org.bitwave.search.core.Window;
import org.bitwave.search.myers.MyersFinder;
import org.bitwave.search.qgram.FilterPlan;
import org.bitwave.search.qgram.QGramFinder;
import org.bitwave.search.shiftor.ShiftOrFinder;

/**
 * What {@code --algorithm auto} runs: the q-gram filter for the patterns that it helps, and lanes for the others. A
 * window so repetitive that the filter loses is searched in lanes too.
 */
final class AutoFinder implements EndFinder {
    /** The filter may take so many times as long as lanes would, since giving up wastes what it has done. */
    private static final double PATIENCE = 2;
    /** And so long for each letter besides, as true hits are verified too. */
    private static final double PATIENCE_SECONDS_PER_LETTER = 20e-9;

    private final Patterns patterns;
    private final double textLetters;
    private final Division onJvm;
    private final Division onOpenCl;

    AutoFinder(Patterns patterns, double textLetters) {
        this.patterns = patterns;
        this.textLetters = textLetters;
        Cost perWord =
                (patterns.hasIndels() ? MyersFinder.RATES : ShiftOrFinder.rates(patterns)).cost(patterns, textLetters);
        // If the filter takes every pattern even where lanes are quicker, one plan serves both engines.
        Division quicker = new Division(Math.min(perWord.jvmSeconds(), perWord.openClSeconds()));
        Division slower = quicker.unfiltered.length == 0 ? quicker
                : new Division(Math.max(perWord.jvmSeconds(), perWord.openClSeconds()));
        boolean jvmIsQuicker = perWord.jvmSeconds() < perWord.openClSeconds();
        this.onJvm = jvmIsQuicker ? quicker : slower;
        this.onOpenCl = jvmIsQuicker ? slower : quicker;
    }

    @Override
    public void find(Window window, Engine engine) {
        (engine.isOpenCl() ? onOpenCl : onJvm).find(window, engine);
    }

    @Override
    public Cost costPerLetter() {
        return new Cost(onJvm.plan.secondsPerLetter(), onOpenCl.plan.secondsPerLetter());
    }

    /** The patterns divided for one kind of engine. Tables are built when they are first needed. */
    private final class Division {
        final FilterPlan plan;
        private final int[] filtered;
        private final int[] unfiltered;
        private final double patience;
        private QGramFinder filter;
        private EndFinder lanesForFiltered;
        private EndFinder lanesForUnfiltered;

        Division(double laneSecondsPerWord) {
            plan = new FilterPlan(patterns, textLetters, laneSecondsPerWord);
            filtered = plan.patterns(true);
            unfiltered = plan.patterns(false);
            double words = 0;
            for (int pattern : filtered) {
                words += patterns.words(pattern);
            }
            patience = PATIENCE * laneSecondsPerWord * words + PATIENCE_SECONDS_PER_LETTER;
        }

        void find(Window window, Engine engine) {
            double seconds = patience * (window.size() + patterns.longest());
            if (filtered.length > 0 && !filter().tryToFind(window, engine, seconds) && !window.ends().isFull()) {
                window.ends().clear();
                lanesForFiltered().find(window, engine);
            }
            if (unfiltered.length > 0) {
                lanesForUnfiltered().find(window, engine);
            }
        }

        private synchronized QGramFinder filter() {
            if (filter == null) {
                filter = new QGramFinder(patterns, plan);
            }
            return filter;
        }

        private synchronized EndFinder lanesForFiltered() {
            if (lanesForFiltered == null) {
                lanesForFiltered = lanes(filtered);
            }
            return lanesForFiltered;
        }

        private synchronized EndFinder lanesForUnfiltered() {
            if (lanesForUnfiltered == null) {
                lanesForUnfiltered = lanes(unfiltered);
            }
            return lanesForUnfiltered;
        }

        private EndFinder lanes(int[] chosen) {
            return patterns.hasIndels() ? new MyersFinder(patterns, chosen, textLetters)
                    : new ShiftOrFinder(patterns, chosen, textLetters);
        }
    }
}
