package org.bitwave.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The commands that a job can name. Only the one that is asked for is loaded. */
public final class Commands {
    private enum Known {
        ALIGN("align", "AlignCommand"),
        DISTANCE("distance", "DistanceCommand"),
        SEARCH("search", "SearchCommand"),
        PARSE("parse", "ParseCommand"),
        GCD("bulk gcd", "GcdCommand"),
        MODPOW("bulk modpow", "ModPowCommand"),
        ADD("bulk add", "AddCommand"),
        SORT("bulk sort", "SortCommand"),
        SHORTEST_PATHS("bulk shortest-paths", "ShortestPathsCommand"),
        EIGENVALUES("bulk eigenvalues", "EigenvaluesCommand"),
        PERMUTE("bulk permute", "PermuteCommand"),
        SUMMED_AREA("bulk summed-area", "SummedAreaCommand"),
        GENERATE("bulk generate", "GenerateCommand"),
        ;

        private final String words;
        private final String className;

        Known(String words, String className) {
            this.words = words;
            this.className = className;
        }

        Command load() {
            try {
                return Class.forName(Commands.class.getPackageName() + "." + className).asSubclass(Command.class)
                        .getDeclaredConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("the command " + words + " could not be loaded", e);
            }
        }
    }

    private Commands() {}

    /** Their names, in the order of the help. */
    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (Known known : Known.values()) {
            names.add(known.words);
        }
        return names;
    }

    /** The command of this name. */
    public static Optional<Command> named(String name) {
        for (Known known : Known.values()) {
            if (known.words.equals(name)) {
                return Optional.of(known.load());
            }
        }
        return Optional.empty();
    }

    /** Loads them all. */
    public static List<Command> all() {
        List<Command> all = new ArrayList<>();
        for (Known known : Known.values()) {
            all.add(known.load());
        }
        return all;
    }
}
