package org.bitwave.job;

import java.util.ArrayList;
import java.util.List;

/** Writes a job as a job file, and the schema of all job files. */
public final class JobJson {
    private JobJson() {}

    /** The job file of a job. Its paths are absolute, so it means the same wherever it is saved. */
    public static String of(Job job) {
        JsonObject json = new JsonObject().putString(JobFile.COMMAND_KEY, job.command().name());
        for (Option option : job.command().options()) {
            List<String> values = new ArrayList<>();
            for (String value : job.texts(option)) {
                values.add(literal(option,
                        option.namesFile(value) ? Job.path(value).toAbsolutePath().toString() : value));
            }
            if (!values.isEmpty()) {
                json.put(option.key(), option.isRepeatable() ? "[" + String.join(", ", values) + "]" : values.get(0));
            }
        }
        return json + "\n";
    }

    /** The text of {@code schemas/job.schema.json}. */
    public static String schema() {
        JsonObject definitions = new JsonObject();
        List<String> branches = new ArrayList<>();
        for (Command command : Commands.all()) {
            definitions.put(command.name().replace(' ', '-'), definition(command));
            branches.add("{\"if\": {\"properties\": {\"command\": {\"const\": " + JsonObject.string(command.name())
                    + "}}}, \"then\": {\"$ref\": \"#/$defs/" + command.name().replace(' ', '-') + "\"}}");
        }
        return new JsonObject()
                .putString("$schema", "https://json-schema.org/draft/2020-12/schema")
                .putString("title", "bitwave job")
                .putString("description", "A call of bitwave. Relative paths start from the job file's folder.")
                .putString("type", "object")
                .put("required", JsonObject.strings(List.of(JobFile.COMMAND_KEY)))
                .put("properties", new JsonObject()
                        .put(JobFile.SCHEMA_KEY, described("For editors. It is not read.")
                                .putString("type", "string").onOneLine())
                        .put(JobFile.VERSION_KEY, described("The version of the job format.")
                                .put("const", JobFile.VERSION).put("default", 1).onOneLine())
                        .put(JobFile.COMMAND_KEY, described("What to do.")
                                .put("enum", JsonObject.strings(Commands.names())).onOneLine()))
                .put("allOf", "[\n  " + String.join(",\n  ", branches) + "\n]")
                .put("$defs", definitions) + "\n";
    }

    private static JsonObject definition(Command command) {
        JsonObject properties = new JsonObject().put(JobFile.SCHEMA_KEY, "{}").put(JobFile.VERSION_KEY, "{}")
                .put(JobFile.COMMAND_KEY, new JsonObject().putString("const", command.name()).onOneLine());
        List<String> required = new ArrayList<>();
        for (Option option : command.options()) {
            properties.put(option.key(), property(option).onOneLine());
            if (option.isRequired()) {
                required.add(option.key());
            }
        }
        return described(command.summary()).put("required", JsonObject.strings(required))
                .put("additionalProperties", false).put("properties", properties);
    }

    private static JsonObject described(String description) {
        return new JsonObject().putString("description", description);
    }

    private static JsonObject property(Option option) {
        JsonObject json = described(option.help());
        String words = JsonObject.strings(option.allowedWords());
        switch (option.kind()) {
            case FLAG -> json.putString("type", "boolean").put("default", false);
            case INTEGER -> integer(json, option);
            case CHOICE -> json.putString("type", "string").put("enum", words);
            case CHOICE_OR_NUMBER -> json.put("anyOf", "[{\"enum\": " + words + "}, "
                    + integer(new JsonObject(), option).onOneLine()
                    + ", {\"type\": \"string\", \"pattern\": \"^[0-9]+$\"}]");
            case TEXT, INPUT, OUTPUT -> {
                json.put("type", option.isRepeatable() ? "[\"string\", \"array\"]" : "\"string\"").put("minLength", 1);
                if (option.isRepeatable()) {
                    json.put("items", "{\"type\": \"string\", \"minLength\": 1}");
                }
                if (!option.allowedWords().isEmpty()) {
                    json.put("examples", words);
                }
            }
        }
        return option.defaultValue() == null ? json : json.put("default", literal(option, option.defaultValue()));
    }

    private static JsonObject integer(JsonObject json, Option option) {
        return json.putString("type", "integer").put("minimum", option.least()).put("maximum", option.most());
    }

    private static String literal(Option option, String value) {
        boolean bare = option.kind() == Option.Kind.FLAG || option.kind() == Option.Kind.INTEGER
                || (option.kind() == Option.Kind.CHOICE_OR_NUMBER && Option.isWholeNumber(value));
        return bare ? value : JsonObject.string(value);
    }
}
