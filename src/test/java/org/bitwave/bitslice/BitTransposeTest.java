package org.bitwave.bitslice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The transpose against its definition. */
class BitTransposeTest {
    @Test
    void swapsRowsAndColumnsAndLeavesTheRest() {
        long[] before = new Random(1).longs(70).toArray();
        long[] after = before.clone();
        BitTranspose.transpose(after, 3);
        for (int i = 0; i < 64; i++) {
            for (int j = 0; j < 64; j++) {
                assertEquals((before[3 + i] >>> j) & 1, (after[3 + j] >>> i) & 1);
            }
        }
        assertEquals(before[2], after[2]);
        assertEquals(before[67], after[67]);
    }
}
