package org.bitwave.io.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistogramTest {
    @ParameterizedTest
    @CsvSource({"5,6", "0,16", "0,17", "-40,-3", "-1000,1000", "-2147483648,2147483647"})
    void eachBinCountsItsValuesAndIsAsNarrowAsCanBe(int from, int to) {
        int[] values = new Random(to).ints(500, from, to).toArray();
        Histogram histogram = new Histogram(16);
        Arrays.stream(values).forEach(histogram::add);

        long width = histogram.width();
        assertTrue(histogram.lastBin() - histogram.firstBin() < 16);
        assertTrue(width == 1 || Math.floorDiv(histogram.greatest(), width / 2)
                - Math.floorDiv(histogram.least(), width / 2) >= 16);
        long counted = 0;
        for (long bin = histogram.firstBin(); bin <= histogram.lastBin(); bin++) {
            long start = bin * width;
            assertEquals(Arrays.stream(values).filter(value -> value >= start && value < start + width).count(),
                    histogram.count(bin));
            counted += histogram.count(bin);
        }
        assertEquals(values.length, counted);
    }
}
