package org.bitwave.io.write;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextBufferTest {
    @Test
    void numbersMatchTheirDecimalFormAroundEveryChangeOfWidth() {
        for (long edge = 1; edge < Long.MAX_VALUE / 10; edge *= 10) {
            assertNumbersAround(edge);
        }
        assertNumbersAround(Integer.MAX_VALUE);
    }

    private static void assertNumbersAround(long edge) {
        for (long value = edge - 2; value <= edge + 2; value++) {
            assertEquals(value + "\t" + -value, new TextBuffer().number(value).tab().number(-value).toString());
        }
    }

    /** The last four are halfway cases, as C's printf and Python write them. */
    @ParameterizedTest
    @CsvSource({"0,0,0.0000", "7,7,1.0000", "2,3,0.6667", "1999999999,2000000000,1.0000",
        "1,32,0.0312", "3,32,0.0938", "1,160,0.0063", "3,160,0.0187"})
    void identityHasFourDecimals(long matches, long columns, String expected) {
        assertEquals(expected, new TextBuffer().identity(matches, columns).toString());
    }

    @Test
    void identityIsTheExactValueOfTheDoubleRoundedHalfToEven() {
        for (int columns : new int[] {7, 32, 149, 160, 800, 4000, 20_000}) {
            for (int matches = 0; matches <= columns; matches++) {
                BigDecimal exact = new BigDecimal((double) matches / columns);
                assertEquals(exact.setScale(4, RoundingMode.HALF_EVEN).toPlainString(),
                        new TextBuffer().identity(matches, columns).toString());
            }
        }
    }
}
