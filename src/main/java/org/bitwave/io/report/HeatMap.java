package org.bitwave.io.report;

import java.util.IntSummaryStatistics;
import java.util.Locale;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairRows;
import org.bitwave.pairs.Pairing;
import org.bitwave.sequence.SequenceBatch;

/** Every value of a small all-against-all, as a grid with a row for each query and a column for each target. */
final class HeatMap {
    private static final int MAX_SIDE = 50;
    private static final int LABEL_CHARACTERS = 24;
    private static final int CHARACTER_WIDTH = 8;
    private static final int GRID_WIDTH = 700;
    private static final int MAX_CELL = 48;
    private static final int[] PALEST = {0xDE, 0xEB, 0xF7};
    private static final int[] DARKEST = {0x08, 0x3D, 0x77};

    private final String quantity;
    private final boolean higherIsBetter;
    private final Integer[][] cells = new Integer[MAX_SIDE][MAX_SIDE];
    private final String[] queries = new String[MAX_SIDE];
    private final String[] targets = new String[MAX_SIDE];
    private final IntSummaryStatistics range = new IntSummaryStatistics();
    private boolean fits;
    private int queryCount;
    private int targetCount;

    HeatMap(Pairing pairing, String quantity, boolean higherIsBetter) {
        this.quantity = quantity;
        this.higherIsBetter = higherIsBetter;
        fits = pairing != Pairing.ZIP;
    }

    void add(PairRows rows) {
        PairList pairs = rows.pairs();
        fits &= pairs.queries().count() <= MAX_SIDE - queryCount && pairs.targets().count() <= MAX_SIDE;
        if (!fits) {
            return;
        }
        for (int row = 0; row < rows.size(); row++) {
            cells[queryCount + pairs.query(row)][pairs.target(row)] = rows.value(row);
            range.accept(rows.value(row));
        }
        queryCount = copyNames(pairs.queries(), queries, queryCount);
        targetCount = copyNames(pairs.targets(), targets, 0);
    }

    private static int copyNames(SequenceBatch batch, String[] names, int from) {
        for (int record = 0; record < batch.count(); record++) {
            names[from + record] = Page.shortened(batch.name(record), LABEL_CHARACTERS);
        }
        return from + batch.count();
    }

    void draw(Page page) {
        if (!fits || queryCount < 2 || targetCount < 2) {
            return;
        }
        page.element("h2", "All against all").element("p", "Queries run down and targets across. The darkest have "
                + quantity + " " + Page.grouped(higherIsBetter ? range.getMax() : range.getMin()) + ", and the palest "
                + Page.grouped(higherIsBetter ? range.getMin() : range.getMax()) + ". Pairs with no row are blank.");
        int width = Math.min(MAX_CELL, GRID_WIDTH / targetCount);
        int height = Math.min(width, 26);
        int left = widest(queries, queryCount) + CHARACTER_WIDTH;
        int top = widest(targets, targetCount) + 2 * CHARACTER_WIDTH;
        page.openSvg(left + width * targetCount + top / 2.0, top + height * queryCount + 1,
                "Heat map of " + quantity + "s");
        for (int target = 0; target < targetCount; target++) {
            page.slantedLabel(left + (target + 0.5) * width + 2, top - 4, 60, targets[target]);
        }
        for (int query = 0; query < queryCount; query++) {
            page.label(left - 6, top + (query + 0.5) * height + 4, "end", queries[query]);
            for (int target = 0; target < targetCount; target++) {
                drawCell(query, target, left + target * width, top + query * height, width, height, page);
            }
        }
        page.closeSvg();
    }

    private void drawCell(int query, int target, int x, int y, int width, int height, Page page) {
        Integer value = cells[query][target];
        if (value == null) {
            return;
        }
        double span = (double) range.getMax() - range.getMin();
        double fromWorst = higherIsBetter ? (double) value - range.getMin() : (double) range.getMax() - value;
        double depth = span == 0 ? 1 : fromWorst / span;
        page.box(x, y, width - 1, height - 1, colour(depth), queries[query] + " vs " + targets[target] + ": " + value);
        int digits = Math.max(Integer.toString(range.getMin()).length(), Integer.toString(range.getMax()).length());
        if (digits * CHARACTER_WIDTH + 2 < width) {
            page.label(x + width / 2.0, y + height / 2.0 + 4, depth > 0.55 ? "middle light" : "middle",
                    value.toString());
        }
    }

    private static String colour(double depth) {
        int rgb = 0;
        for (int channel = 0; channel < PALEST.length; channel++) {
            rgb = rgb << Byte.SIZE | (int) Math.round(PALEST[channel] + depth * (DARKEST[channel] - PALEST[channel]));
        }
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    private static int widest(String[] names, int count) {
        int characters = 0;
        for (int i = 0; i < count; i++) {
            characters = Math.max(characters, names[i].length());
        }
        return (characters + 1) * CHARACTER_WIDTH;
    }
}
