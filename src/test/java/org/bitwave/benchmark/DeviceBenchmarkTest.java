package org.bitwave.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bitwave.align.AlignAlgorithm;
import org.bitwave.distance.DistanceAlgorithm;
import org.bitwave.search.SearchAlgorithm;
import org.bitwave.testing.Requirements;
import org.junit.jupiter.api.Test;

/** What {@code devices --benchmark} covers, and that its checks pass. */
class DeviceBenchmarkTest {
    @Test
    void hasATrialOfEveryAlgorithm() {
        Set<String> algorithms = Stream.<Enum<?>[]>of(AlignAlgorithm.values(), DistanceAlgorithm.values(),
                        SearchAlgorithm.values()).flatMap(Stream::of)
                .map(algorithm -> algorithm.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .filter(word -> !word.equals("auto")).collect(Collectors.toSet());
        assertEquals(algorithms, Trials.all().stream().map(Trial::algorithm).collect(Collectors.toSet()));
    }

    @Test
    void everyAlgorithmAgreesOnEveryDevice() {
        Requirements.openCl();
        List<String> lines = new ArrayList<>();
        new DeviceBenchmark(2, 0).run(lines::add);
        assertEquals(Trials.all().size() + 2, lines.size());
        assertTrue(lines.get(1).matches("align local.*lanes +GCUPS( +[0-9.]+){2,}"), lines.get(1));
    }
}
