package org.bitwave.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One HTML page about a run, with no script and no outside request. This class shows the job and how it ran; its
 * subclasses add what they have gathered from the rows, in memory and space that do not grow with the run.
 */
public class Report {
    private static final int MAX_FACT_CHARACTERS = 400;
    private static final MathContext SHOWN_DIGITS = new MathContext(3);

    /** Makes a report that has no findings. */
    public Report() {}

    /**
     * Writes the page. The values of the maps may be text, numbers, collections or further maps.
     *
     * @param job the options, in the order to show them
     * @param run the device, algorithms, counts and time
     */
    public final void write(OutputStream out, String command, Map<String, ?> job, Map<String, ?> run)
            throws IOException {
        Page page = new Page().markup("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """).element("title", "bitwave " + command);
        try (InputStream style = Report.class.getResourceAsStream("report.css")) {
            page.markup("<style>\n" + new String(style.readAllBytes(), UTF_8) + "</style>\n</head>\n<body>\n");
        }
        page.element("h1", "bitwave " + command).markup("<div class=\"columns\">\n");
        addFacts("Job", job, page);
        addFacts("Run", run, page);
        addFindings(page.markup("</div>\n"));
        out.write(page.markup("</body>\n</html>\n").toString().getBytes(UTF_8));
    }

    void addFindings(Page page) {}

    private static void addFacts(String heading, Map<String, ?> facts, Page page) {
        page.markup("<section>\n").element("h2", heading).markup("<table>\n");
        addRows(facts, page);
        page.markup("</table>\n</section>\n");
    }

    private static void addRows(Map<?, ?> facts, Page page) {
        for (Map.Entry<?, ?> fact : facts.entrySet()) {
            if (fact.getValue() instanceof Map<?, ?> inner) {
                addRows(inner, page);
            } else {
                page.markup("<tr>").element("th", String.valueOf(fact.getKey()))
                        .element("td", Page.shortened(shown(fact.getValue()), MAX_FACT_CHARACTERS)).markup("</tr>\n");
            }
        }
    }

    private static String shown(Object value) {
        if (value instanceof Collection<?> items) {
            return items.isEmpty() ? "none" : items.stream().map(Report::shown).collect(Collectors.joining(", "));
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).round(SHOWN_DIGITS).toPlainString();
        }
        return value instanceof Long number ? Page.grouped(number) : String.valueOf(value);
    }
}
