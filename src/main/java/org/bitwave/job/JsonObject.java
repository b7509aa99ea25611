package org.bitwave.job;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes a small JSON object, with its keys in the order given. Its values are JSON text already. */
final class JsonObject {
    private final List<String> members = new ArrayList<>();

    static String string(String text) {
        return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    static String strings(List<?> texts) {
        List<String> quoted = new ArrayList<>();
        for (Object text : texts) {
            quoted.add(string(text.toString()));
        }
        return "[" + String.join(", ", quoted) + "]";
    }

    /** The JSON of text, a number, a list of texts or a map of any of these. */
    static String of(Object value) {
        if (value instanceof Map<?, ?> map) {
            JsonObject json = new JsonObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.put(entry.getKey().toString(), of(entry.getValue()));
            }
            return json.toString();
        }
        if (value instanceof List<?> list) {
            return strings(list);
        }
        return value instanceof String text ? string(text) : value.toString();
    }

    JsonObject put(String key, Object json) {
        members.add(string(key) + ": " + json);
        return this;
    }

    JsonObject putString(String key, String text) {
        return put(key, string(text));
    }

    String onOneLine() {
        return "{" + String.join(", ", members) + "}";
    }

    /** One member a line. */
    @Override
    public String toString() {
        return members.isEmpty() ? "{}" : "{\n  " + String.join(",\n", members).replace("\n", "\n  ") + "\n}";
    }
}
