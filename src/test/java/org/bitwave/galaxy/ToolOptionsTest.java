package org.bitwave.galaxy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.bitwave.testing.Cli;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Holds the Galaxy form to the options of the jar and of the schema. */
class ToolOptionsTest {
    private static final Pattern TOKEN = Pattern.compile("<token name=\"(.*?)\">(.*?)</token>");
    /** Keys that Galaxy fills in or has no use for. Typed patterns go through a file, and so through "patterns". */
    private static final Set<String> NOT_ON_THE_FORM = Set.of("$schema", "jobVersion", "command", "output", "threads",
            "summary", "quiet", "debug", "records", "pattern");
    /** The choice that leaves out an option whose default depends on the data. */
    private static final String LEFT_OUT = "usual";

    @ParameterizedTest
    @ValueSource(strings = {"align", "distance", "search", "parse"})
    void theFormHasTheNamesChoicesDefaultsAndRangesOfTheJarAndTheSchema(String command) throws Exception {
        String tool = Files.readString(Path.of("tool.xml"));
        assertEquals(List.of(), differences(tool, Cli.run("schema").ok(), command));
        assertEquals(List.of(), differences(tool, schema(), command));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "argument=\"--top\" | argument=\"--best\" | align",
        "<option value=\"overlap\"> | <option value=\"overlaps\"> | align",
        "<option value=\"PAM30\">PAM30</option> | '' | align",
        "value=\"edit\" selected=\"true\" | value=\"edit\" | distance",
        "checked=\"false\" label=\"Add | checked=\"true\" label=\"Add | distance",
        "min=\"1\" | min=\"0\" | distance",
        "type=\"integer\" value=\"0\" | type=\"integer\" value=\"1\" | search"})
    void aChangeToTheFormIsNoticed(String from, String to, String command) throws Exception {
        String tool = Files.readString(Path.of("tool.xml"));
        assertTrue(tool.contains(from));
        assertFalse(differences(tool.replace(from, to), schema(), command).isEmpty());
    }

    private static String schema() throws IOException {
        return Files.readString(Path.of("schemas/job.schema.json"));
    }

    private static List<String> differences(String tool, String schema, String command)
            throws IOException, XPathExpressionException {
        JsonNode options = new ObjectMapper().readTree(schema).path("$defs").path(command).path("properties");
        Set<String> expected = new TreeSet<>();
        options.properties().forEach(option -> expected.add(option.getKey()));
        expected.removeAll(NOT_ON_THE_FORM);
        if (command.equals("search")) {
            expected.remove("cigar"); // It is accepted there, and changes nothing.
        }
        List<String> differences = new ArrayList<>();
        Set<String> offered = new TreeSet<>();
        for (Element field : fields(tool, command)) {
            String key = Pattern.compile("-(.)").matcher(field.getAttribute("argument").substring(2))
                    .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
            offered.add(key);
            compareField(key, field, options.path(key), differences);
        }
        compare("the options", expected, offered, differences);
        return differences;
    }

    private static List<Element> fields(String tool, String command) throws XPathExpressionException {
        String expanded = tool;
        for (MatchResult token : TOKEN.matcher(tool).results().toList()) {
            expanded = expanded.replace(token.group(1), token.group(2));
        }
        return elements((NodeList) XPathFactory.newInstance().newXPath().evaluate("/tool/inputs/param[@argument]"
                + " | /tool/inputs/conditional/when[@value='" + command + "']//param[@argument]",
                new InputSource(new StringReader(expanded)), XPathConstants.NODESET));
    }

    private static void compareField(String key, Element field, JsonNode option, List<String> differences) {
        String preset = option.path("default").asText();
        List<Element> choices = elements(field.getElementsByTagName("option"));
        if (!choices.isEmpty()) {
            Set<String> words = new TreeSet<>();
            option.findPath(option.has("examples") ? "examples" : "enum").forEach(word -> words.add(word.asText()));
            // Without a default, a closed list needs a way to leave it out. An open one has a branch of its own.
            if (preset.isEmpty() && option.has("enum")) {
                preset = LEFT_OUT;
                words.add(LEFT_OUT);
            }
            compare("the choices of " + key, words, new TreeSet<>(values(choices)), differences);
            if (!preset.isEmpty()) {
                compare("the default of " + key, List.of(preset),
                        values(choices.stream().filter(choice -> choice.hasAttribute("selected")).toList()),
                        differences);
            }
        } else if (field.getAttribute("type").equals("boolean")) {
            compare("the default of " + key, preset.isEmpty() ? "false" : preset, field.getAttribute("checked"),
                    differences);
        } else {
            compare("the default of " + key, preset, field.getAttribute("value"), differences);
            compare("the least " + key, limit(option.path("minimum")), field.getAttribute("min"), differences);
            compare("the greatest " + key, limit(option.path("maximum")), field.getAttribute("max"), differences);
        }
    }

    /** The form need not show the limits of an int. */
    private static String limit(JsonNode limit) {
        return Math.abs(limit.asLong()) >= Integer.MAX_VALUE ? "" : limit.asText();
    }

    private static void compare(String what, Object expected, Object found, List<String> differences) {
        if (!expected.equals(found)) {
            differences.add(what + " should be " + expected + ", but tool.xml has " + found);
        }
    }

    private static List<String> values(List<Element> choices) {
        return choices.stream().map(choice -> choice.getAttribute("value")).toList();
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
    }
}
