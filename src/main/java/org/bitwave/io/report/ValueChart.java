package org.bitwave.io.report;

/** The histogram of the rows' scores or distances. */
final class ValueChart {
    private static final int BINS = 64;
    private static final int LEFT = 100;
    private static final int TOP = 12;
    private static final int WIDTH = 800;
    private static final int HEIGHT = 200;
    private static final int MAX_BAR_WIDTH = 90;

    private final Histogram values = new Histogram(BINS);
    private final String quantity;
    private final String rowNoun;

    /** Takes the words for what is measured and for what has it, such as "score" and "pair". */
    ValueChart(String quantity, String rowNoun) {
        this.quantity = quantity;
        this.rowNoun = rowNoun;
    }

    void add(int value) {
        values.add(value);
    }

    boolean isEmpty() {
        return values.total() == 0;
    }

    void draw(Page page) {
        String heading = Character.toUpperCase(quantity.charAt(0)) + quantity.substring(1) + "s";
        page.element("h2", heading);
        if (isEmpty()) {
            page.element("p", "No " + rowNoun + "s were found.");
            return;
        }
        page.element("p", Page.counted(values.total(), rowNoun) + (values.least() == values.greatest()
                ? " with " + quantity + " " + Page.grouped(values.least())
                : " with " + quantity + "s from " + Page.grouped(values.least()) + " to "
                        + Page.grouped(values.greatest())) + ".");
        long bins = values.lastBin() - values.firstBin() + 1;
        double bar = Math.min(MAX_BAR_WIDTH, (double) WIDTH / bins);
        page.openSvg(LEFT + WIDTH + 40, TOP + HEIGHT + 44, "Histogram of " + quantity + "s");
        long tallest = values.tallest();
        for (long count = 0; count <= tallest; count += roundStep(tallest / 5.0)) {
            double y = TOP + HEIGHT - (double) HEIGHT * count / tallest;
            page.box(LEFT, y, bar * bins, 1, "rule", null).label(LEFT - 6, y + 4, "end", Page.grouped(count));
        }
        for (long bin = values.firstBin(); bin <= values.lastBin(); bin++) {
            if (values.count(bin) > 0) {
                // The rare values are often the ones that matter, so no bar is too low to see.
                double height = Math.max(2, (double) HEIGHT * values.count(bin) / tallest);
                page.box(LEFT + (bin - values.firstBin()) * bar + 0.5, TOP + HEIGHT - height, bar - 1, height,
                        "forward", values.describe(bin) + ": " + Page.counted(values.count(bin), rowNoun));
            }
        }
        drawValueAxis(bins, bar, page);
        page.closeSvg();
    }

    private void drawValueAxis(long bins, double bar, Page page) {
        long from = values.firstBin() * values.width();
        long span = bins * values.width();
        long step = roundStep(span / 8.0);
        for (long value = -Math.floorDiv(-from, step) * step; value < from + span; value += step) {
            double x = LEFT + (value - from + 0.5) / values.width() * bar;
            page.box(x - 0.5, TOP + HEIGHT, 1, 5, "rule", null)
                    .label(x, TOP + HEIGHT + 18, "middle", Page.grouped(value));
        }
        page.label(LEFT + bar * bins / 2, TOP + HEIGHT + 38, "middle", quantity)
                .slantedLabel(12, TOP + HEIGHT / 2.0 + 14, 90, rowNoun + "s");
    }

    /** The least of 1, 2, 5, 10, 20 and so on that is as large. */
    private static long roundStep(double least) {
        long power = 1;
        while (5 * power < least) {
            power *= 10;
        }
        return power >= least ? power : 2 * power >= least ? 2 * power : 5 * power;
    }
}
