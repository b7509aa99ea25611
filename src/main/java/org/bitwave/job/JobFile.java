package org.bitwave.job;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bitwave.io.read.TextFiles;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.OptionException;

/** Reads a job file. It uses Jackson's streaming parser alone, since data binding would double the start-up. */
public final class JobFile {
    /** The newest form of job file that this release reads. A file that states no version has version 1. */
    static final int VERSION = 1;
    static final String VERSION_KEY = "jobVersion";
    static final String COMMAND_KEY = "command";
    static final String SCHEMA_KEY = "$schema";
    private static final int MAX_BYTES = 16 << 20;

    /** A value as it was written. Only a list has items. */
    private record Value(JsonToken type, String text, int line, List<Value> items) {}

    private final String name;
    private final Map<String, Value> values = new LinkedHashMap<>();

    private JobFile(String name) {
        this.name = name;
    }

    /**
     * The job in a file, or on standard input for {@code -}. It may still lack options.
     *
     * @throws OptionException if the file cannot be read or is no job
     */
    public static Job read(String name) {
        JobFile file = new JobFile(name);
        try {
            file.parse(TextFiles.read(Job.path(name), MAX_BYTES));
            return file.toJob(Job.path(name));
        } catch (InputException e) {
            OptionException wrongFile = new OptionException(e.getMessage());
            wrongFile.initCause(e);
            throw wrongFile;
        }
    }

    private void parse(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            // Whatever else it is, even a comment or no JSON at all, this says more than the parser would.
            if (!text.stripLeading().startsWith("{")) {
                throw error(1, "a job file is one JSON object, such as {\"command\": \"align\", ...}");
            }
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                int line = line(parser);
                parser.nextToken();
                Value earlier = values.put(key, value(parser, line, true));
                if (earlier != null) {
                    throw error(line, "the key " + Words.quote(key) + " is on line " + earlier.line()
                            + " too; keep one");
                }
            }
            if (parser.nextToken() != null) {
                throw error(line(parser), "more follows the job's closing brace; a job file holds one job");
            }
        } catch (JsonProcessingException e) {
            throw new OptionException(name + JsonSyntax.explain(e, text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Value value(JsonParser parser, int line, boolean outermost) throws IOException {
        JsonToken type = parser.currentToken();
        String text = parser.getText();
        List<Value> items = new ArrayList<>();
        if (type == JsonToken.START_ARRAY && outermost) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser, line(parser), false));
            }
        } else {
            parser.skipChildren();
        }
        return new Value(type, text, line, items);
    }

    private static int line(JsonParser parser) {
        return Math.max(1, parser.currentTokenLocation().getLineNr());
    }

    private Job toJob(Path path) {
        checkVersion(values.remove(VERSION_KEY));
        Value schema = values.remove(SCHEMA_KEY);
        if (schema != null) {
            string(SCHEMA_KEY, schema);
        }
        Job job = new Job(command(values.remove(COMMAND_KEY)));
        job.cameFrom(path);
        // A job that comes down a pipe has no folder of its own.
        Path folder = path.startsWith("/dev/fd") || path.startsWith("/proc") || name.equals("/dev/stdin") ? null
                : path.getParent();
        for (Map.Entry<String, Value> entry : values.entrySet()) {
            Option option = option(job.command(), entry.getKey(), entry.getValue());
            Value value = entry.getValue();
            List<String> texts = new ArrayList<>();
            boolean several = option.isRepeatable() && value.type() == JsonToken.START_ARRAY;
            for (Value item : several ? value.items() : List.of(value)) {
                String text = option.checked(text(option, item), place(item.line()) + '"' + option.key() + '"');
                texts.add(option.namesFile(text) && folder != null ? folder.resolve(Job.path(text)).toString() : text);
            }
            job.set(option, texts);
        }
        return job;
    }

    private void checkVersion(Value version) {
        if (version != null) {
            String number = wholeNumber(VERSION_KEY, version);
            if (!number.equals(Integer.toString(VERSION))) {
                throw error(version.line(), "this release reads \"" + VERSION_KEY + "\" " + VERSION + ", not "
                        + Words.shortened(number) + "; use a later bitwave");
            }
        }
    }

    private Command command(Value value) {
        List<String> names = Commands.names();
        if (value == null) {
            for (Map.Entry<String, Value> entry : values.entrySet()) {
                String suggestion = Words.suggestion(entry.getKey(), List.of(COMMAND_KEY), "");
                if (!suggestion.isEmpty()) {
                    throw error(entry.getValue().line(), "unknown key " + Words.quote(entry.getKey()) + suggestion);
                }
            }
            throw new OptionException(name + ": the key \"command\" is missing; set it to " + Words.either(names));
        }
        Command command = Commands.named(string(COMMAND_KEY, value)).orElse(null);
        if (command == null) {
            throw error(value.line(), "unknown command " + Words.quote(value.text())
                    + Words.suggestion(value.text(), names, "; use " + Words.either(names)));
        }
        return command;
    }

    private Option option(Command command, String key, Value value) {
        Option option = command.optionWithKey(key);
        if (option == null) {
            List<String> keys = new ArrayList<>(List.of(COMMAND_KEY, VERSION_KEY, SCHEMA_KEY));
            for (Option known : command.options()) {
                keys.add(known.key());
            }
            throw error(value.line(), "unknown key " + Words.quote(key) + " for " + command.name()
                    + Words.suggestion(key, keys, "; the keys are the long options of 'bitwave " + command.name()
                            + " --help', in camelCase"));
        }
        return option;
    }

    private String text(Option option, Value value) {
        if (option.kind() == Option.Kind.FLAG) {
            if (!value.type().isBoolean()) {
                throw wrongType(option.key(), "true or false", value);
            }
            return value.text();
        }
        boolean number = option.kind() == Option.Kind.INTEGER
                || (option.kind() == Option.Kind.CHOICE_OR_NUMBER && value.type().isNumeric());
        return number ? wholeNumber(option.key(), value) : string(option.key(), value);
    }

    private String string(String key, Value value) {
        if (value.type() != JsonToken.VALUE_STRING) {
            throw wrongType(key, "text in quotes", value);
        }
        return value.text();
    }

    private String wholeNumber(String key, Value value) {
        if (value.type() == JsonToken.VALUE_NUMBER_INT) {
            return value.text();
        }
        // To JSON Schema, 60.0 and 1e3 are whole numbers too.
        if (value.type() == JsonToken.VALUE_NUMBER_FLOAT && Math.abs(Double.parseDouble(value.text())) < 1e18) {
            long rounded = Math.round(Double.parseDouble(value.text()));
            if (rounded == Double.parseDouble(value.text())) {
                return Long.toString(rounded);
            }
        }
        throw wrongType(key, "a whole number", value);
    }

    private OptionException wrongType(String key, String wanted, Value value) {
        String found = switch (value.type()) {
            case START_ARRAY -> "a list";
            case START_OBJECT -> "an object";
            case VALUE_NULL -> "null; leave the key out for the default";
            case VALUE_STRING -> "the text " + Words.quote(value.text())
                    + (Option.isWholeNumber(value.text()) || List.of("true", "false").contains(value.text())
                            ? "; write it without quotes" : "");
            default -> Words.shortened(value.text());
        };
        return error(value.line(), '"' + key + "\" must be " + wanted + ", not " + found);
    }

    private OptionException error(int line, String problem) {
        return new OptionException(place(line) + problem);
    }

    private String place(int line) {
        return name + ", line " + line + ": ";
    }
}
