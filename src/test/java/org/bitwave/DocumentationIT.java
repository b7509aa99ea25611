package org.bitwave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bitwave.testing.Jar;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the README and the docs, run as they are written. */
class DocumentationIT {
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final Path JAR = Path.of("target/bitwave.jar").toAbsolutePath();
    /** The build has run already, or there would be no jar. */
    private static final String BUILD = "mvn -q package -DskipTests && ";

    @TempDir
    Path folder;

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), docs.filter(page -> page.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static List<String> matches(String regex, Path page) throws IOException {
        return Pattern.compile(regex, Pattern.DOTALL).matcher(Files.readString(page)).results()
                .map((MatchResult match) -> match.group(1)).toList();
    }

    private static List<String> blocks(String language, Path page) throws IOException {
        return matches("```" + language + "\n(.*?)```", page);
    }

    private static List<String> words(String text) {
        return text.lines().map(line -> line.replaceAll("\\s+", " ")).toList();
    }

    @Test
    void everyConsoleExamplePrintsWhatItShows() throws IOException {
        Requirements.program("bash");
        Files.copy(JAR, Files.createDirectory(folder.resolve("target")).resolve(JAR.getFileName()));
        try (Stream<Path> data = Files.walk(Path.of("test-data"))) {
            for (Path file : data.toList()) {
                Files.copy(file, folder.resolve(file));
            }
        }
        List<String> examples = new ArrayList<>();
        for (Path page : pages()) {
            examples.addAll(blocks("console", page));
        }
        assertTrue(examples.get(0).startsWith("$ " + BUILD), "the README starts with the build");
        for (String example : examples) {
            String command = example.lines().filter(line -> line.startsWith("$ ")).map(line -> line.substring(2))
                    .collect(Collectors.joining("\n")).replace(BUILD, "");
            List<String> printed = words(Jar.run(Jar.withoutJvmVariables(new ProcessBuilder("bash", "-ec",
                    "java() { \"$0\" \"$@\"; }; bitwave() { java -jar target/bitwave.jar \"$@\"; }; " + command,
                    JAVA.toString()).directory(folder.toFile()))).ok());
            List<String> shown = words(example).stream().filter(line -> !line.startsWith("$ ")).toList();
            int cut = shown.indexOf("...");
            assertEquals(cut < 0 ? shown : shown.subList(0, cut), cut < 0 ? printed : printed.subList(0, cut), command);
        }
    }

    @Test
    void theLibraryExampleCompilesAndPrintsWhatItShows() throws IOException {
        Path page = Path.of("docs/library.md");
        Path source = Files.writeString(folder.resolve("Example.java"), blocks("java", page).get(0));
        ProcessBuilder run = new ProcessBuilder(JAVA.toString(), "-cp", JAR.toString(), source.toString());
        assertEquals(words(blocks("text", page).get(0)), words(Jar.run(Jar.withoutJvmVariables(run)).ok()));
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        assertFalse(matches("]\\((docs/[^)#]+)", Path.of("README.md")).isEmpty());
        for (Path page : pages()) {
            for (String link : matches("]\\((?!https?:)([^)#]+)", page)) {
                assertTrue(Files.exists(page.resolveSibling(link)), page + " links to " + link);
            }
        }
    }
}
