package org.bitwave.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bitwave.align.AlignOptions;
import org.bitwave.distance.DistanceOptions;
import org.bitwave.search.SearchOptions;
import org.bitwave.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds everything that repeats a declaration to that declaration. */
class DeclarationsTest {
    private static final Path SCHEMA = Path.of("schemas/job.schema.json");

    static List<String> commands() {
        return Commands.names();
    }

    @Test
    void theSchemaFileIsWhatTheJarPrints() throws IOException {
        assertEquals(Cli.run("schema").ok().lines().toList(), Files.readAllLines(SCHEMA),
                "write it again: bitwave schema > " + SCHEMA);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpAndSchemaHaveEveryOptionWithItsChoicesAndDefault(String name) throws IOException {
        Command command = Commands.named(name).orElseThrow();
        assertEquals(name, command.name());
        String help = Cli.run(List.of(name.split(" ")), "--help").ok().replaceAll("\\s+", " ");
        JsonNode keys = new ObjectMapper().readTree(SCHEMA.toFile())
                .at("/$defs/" + name.replace(' ', '-') + "/properties");
        for (Option option : command.options()) {
            assertTrue(help.contains(option.longFlag() + " "), option.longFlag());
            for (String word : option.allowedWords()) {
                assertTrue(help.contains(word) && keys.get(option.key()).toString().contains('"' + word + '"'), word);
            }
            if (option.defaultValue() != null) {
                assertEquals(option.defaultValue(), option.checked(option.defaultValue(), option.longFlag()));
                assertEquals(option.defaultValue(), keys.get(option.key()).get("default").asText());
                assertTrue(help.contains("Default: " + option.defaultValue() + "."));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyExampleInTheHelpIsAValidCall(String name) {
        List<String> examples = Commands.named(name).orElseThrow().examples();
        assertTrue(examples.size() > 0);
        for (String example : examples) {
            assertTrue(Cli.run(List.of(example.split(" ")), "--print-job").ok().contains('"' + name + '"'));
        }
    }

    @Test
    void theDefaultsAreTheLibrarys() {
        AlignOptions align = new AlignOptions();
        assertDefaults("align", "mode", align.mode(), "algorithm", align.algorithm(), "strand", align.strands(),
                "alphabet", align.alphabet(), "device", align.device());
        DistanceOptions distance = new DistanceOptions();
        assertDefaults("distance", "mode", distance.mode(), "metric", distance.metric(),
                "algorithm", distance.algorithm());
        SearchOptions search = new SearchOptions();
        assertDefaults("search", "maxErrors", search.maxErrors(), "errors", search.errors(), "hits", search.hits(),
                "algorithm", search.algorithm());
        assertNull(Commands.named("search").orElseThrow().optionWithKey("strand").defaultValue());
    }

    private static void assertDefaults(String command, Object... keysAndValues) {
        for (int i = 0; i < keysAndValues.length; i += 2) {
            Object value = keysAndValues[i + 1];
            assertEquals(value instanceof Enum<?> constant ? Option.word(constant) : value.toString(),
                    Commands.named(command).orElseThrow().optionWithKey((String) keysAndValues[i]).defaultValue());
        }
    }

    @Test
    void nextflowKnowsEveryKeyThatNamesAFile() throws IOException {
        String functions = Files.readString(Path.of("nextflow/modules/bitwave/jobs.nf"));
        for (Option.Kind kind : List.of(Option.Kind.INPUT, Option.Kind.OUTPUT)) {
            Set<String> declared = new TreeSet<>();
            Commands.all().stream().flatMap(command -> command.options().stream())
                    .filter(option -> option.kind() == kind).forEach(option -> declared.add(option.key()));
            Matcher list = Pattern.compile("def " + Option.word(kind) + "Keys\\(\\) \\{\\s*\\['(.*)']")
                    .matcher(functions);
            assertTrue(list.find());
            assertEquals(declared, new TreeSet<>(List.of(list.group(1).split("', '"))));
        }
    }

    @Test
    void theManualHasEveryCommonOption() throws IOException {
        String manual = Files.readString(Path.of("docs/command-line.md"));
        for (Option option : CommonOptions.ofEveryCommand()) {
            assertTrue(manual.contains(option.longFlag()), option.longFlag());
        }
    }

    @Test
    void everyFileThatStatesTheVersionAgrees() throws IOException {
        Pattern version =
                Pattern.compile("(?m)(?:^  <version>|bitwave[:-]|^ +version(?: = '|: \"))(\\d+\\.\\d+\\.\\d+)");
        Set<String> stating = new TreeSet<>();
        for (String root : List.of("pom.xml", "nextflow/modules", "nextflow/nextflow.config", "packaging", "docs")) {
            try (Stream<Path> files = Files.walk(Path.of(root))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    for (Matcher found = version.matcher(Files.readString(file, ISO_8859_1)); found.find(); ) {
                        assertEquals(Version.NUMBER, found.group(1), file.toString());
                        stating.add(file.getFileName().toString());
                    }
                }
            }
        }
        assertTrue(stating.containsAll(List.of("pom.xml", "nextflow.config", "main.nf", "meta.yaml")));
    }
}
