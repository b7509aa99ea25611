package org.bitwave.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import org.bitwave.cli.Main;

/** Runs the command line inside the test's own JVM. Standard input cannot be given; {@link Jar} can do that. */
public final class Cli {
    private Cli() {}

    /** Runs one call. Each argument stands for its text, so paths and numbers will do; a list stands for its items. */
    public static Outcome run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(words(arguments).toArray(new String[0]), out, new PrintStream(err, true, UTF_8));
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static List<String> words(Object... arguments) {
        return Arrays.stream(arguments).flatMap(argument -> (argument instanceof List<?> list
                ? words(list.toArray()) : List.of(argument.toString())).stream()).toList();
    }
}
