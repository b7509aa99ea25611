package org.bitwave.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Launches each kernel that a GPU gets, on a case small enough for a simulator. */
@Tag("oclgrind")
class SearchGpuShapeTest {
    @ParameterizedTest
    @CsvSource({"SHIFT_OR,1", "SCAN,1", "MYERS,1", "X_MATRIX,1", "ANTIDIAGONAL,1", "RABIN_KARP,0", "Q_GRAM,0",
        "Q_GRAM,1"})
    void givesTheOraclesRows(SearchAlgorithm algorithm, int limit) {
        RandomSequences random = new RandomSequences(1, RandomSequences.DNA);
        List<String> patterns = List.of(random.next(34));
        SearchCase sample = SearchOracleTest.dna("tiny", SearchOracleTest.edits(limit), patterns,
                List.of(SearchOracleTest.planted(random, patterns, 2, 0.02)));
        assertTrue(sample.hasHits());
        TestEngine.OPENCL_GPU_SHAPE.run(engine -> sample.check(algorithm, engine, SearchCase.AMPLE, 64, 1));
    }
}
