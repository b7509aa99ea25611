package org.bitwave.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Launches each kernel that a GPU gets, on a case small enough for a simulator. */
@Tag("oclgrind")
class SearchGpuShapeTest {
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTO")
    void givesTheOraclesRows(SearchAlgorithm algorithm) {
        RandomSequences random = new RandomSequences(1, RandomSequences.DNA);
        List<String> patterns = List.of(random.next(34));
        SearchCase sample = SearchOracleTest.dna("tiny",
                SearchOracleTest.edits(algorithm == SearchAlgorithm.RABIN_KARP ? 0 : 1), patterns,
                List.of(SearchOracleTest.planted(random, patterns, 2, 0.02)));
        assertTrue(sample.hasHits());
        TestEngine.OPENCL_GPU_SHAPE.run(engine -> sample.check(algorithm, engine, SearchCase.AMPLE, 64, 1));
    }
}
