package org.bitwave.io.report;

import java.util.Locale;

/** HTML under construction. Whatever came from a user goes through {@link #text}. */
final class Page {
    private static final int MAX_NAME_CHARACTERS = 80;

    private final StringBuilder html = new StringBuilder();

    /** A number with its thousands set apart. */
    static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Such as "1 hit" or "2,000 hits". */
    static String counted(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** A name of any length, cut to one that a page can show. */
    static String shortened(String name) {
        return shortened(name, MAX_NAME_CHARACTERS);
    }

    /** Drops the middle, since names that are alike mostly differ at one end. */
    static String shortened(String text, int characters) {
        if (text.codePointCount(0, text.length()) <= characters) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, characters / 2)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), -((characters - 1) / 2)));
    }

    /** Appends our own markup, as it is. */
    Page markup(String markup) {
        html.append(markup);
        return this;
    }

    /** Appends text, so that it stays text. */
    Page text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> html.append("&amp;");
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '"' -> html.append("&quot;");
                case '\'' -> html.append("&#39;");
                default -> html.append(Character.isISOControl(c) && !Character.isWhitespace(c) ? '?' : c);
            }
        }
        return this;
    }

    Page element(String tag, String text) {
        return markup("<" + tag + ">").text(text).markup("</" + tag + ">\n");
    }

    /** Opens a drawing, with what a screen reader should say of it. */
    Page openSvg(double width, double height, String description) {
        return markup("<svg role=\"img\"" + attribute("width", width) + attribute("height", height) + " viewBox=\"0 0 "
                + decimal(width) + " " + decimal(height) + "\" aria-label=\"").text(description).markup("\">\n");
    }

    Page closeSvg() {
        return markup("</svg>\n");
    }

    /**
     * Draws a rectangle.
     *
     * @param paint a class of the style sheet, or a colour that starts with #
     * @param tip what to show under the pointer, or null
     */
    Page box(double x, double y, double width, double height, String paint, String tip) {
        markup("<rect" + attribute("x", x) + attribute("y", y) + attribute("width", width) + attribute("height", height)
                + (paint.startsWith("#") ? " fill=\"" : " class=\"") + paint + "\"");
        return tip == null ? markup("/>\n") : markup("><title>").text(tip).markup("</title></rect>\n");
    }

    /** Draws text, with classes of the style sheet. */
    Page label(double x, double y, String classes, String text) {
        return markup("<text" + attribute("x", x) + attribute("y", y) + " class=\"" + classes + "\">").text(text)
                .markup("</text>\n");
    }

    /** Draws text that rises from a point at an angle. */
    Page slantedLabel(double x, double y, int degrees, String text) {
        return markup("<text transform=\"translate(" + decimal(x) + " " + decimal(y) + ") rotate(" + -degrees + ")\">")
                .text(text).markup("</text>\n");
    }

    private static String attribute(String name, double value) {
        return " " + name + "=\"" + decimal(value) + "\"";
    }

    private static String decimal(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
