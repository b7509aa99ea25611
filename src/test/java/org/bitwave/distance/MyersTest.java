package org.bitwave.distance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalInt;
import org.bitwave.distance.myers.Myers;
import org.bitwave.distance.tiles.Ends;
import org.bitwave.distance.tiles.Form;
import org.bitwave.sequence.Alphabet;
import org.bitwave.testing.RandomSequences;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MyersTest {
    @ParameterizedTest
    @EnumSource
    void awkward(TestEngine engine) {
        Form.preferVectors();
        for (DistanceMode mode : DistanceMode.values()) {
          for (OptionalInt bound : List.of(OptionalInt.empty(), OptionalInt.of(0), OptionalInt.of(20), OptionalInt.of(70))) {
            engine.run(e -> DistanceSuite.check(DistanceSuite.awkward(1, RandomSequences.UNTIDY_DNA, Alphabet.DNA).block(), Myers.method(Ends.valueOf(mode.name()), bound), Metric.EDIT, mode, e));
            RandomSequences r = new RandomSequences(3, RandomSequences.DNA);
            String s = r.next(5000);
            engine.run(e -> DistanceSuite.check(new DistanceSuite(Alphabet.DNA).add(r.mutate(s, 0.2), s).add(r.next(3000), s).add(r.mutate(s.substring(4000,4100),0.05), s).add("AC","AC").block(), Myers.method(Ends.valueOf(mode.name()), bound), Metric.EDIT, mode, e));
          }
        }
    }
}
