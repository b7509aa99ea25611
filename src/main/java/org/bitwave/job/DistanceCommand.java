package org.bitwave.job;

import java.util.List;
import org.bitwave.distance.DistanceAlgorithm;
import org.bitwave.distance.DistanceMode;
import org.bitwave.distance.DistanceOptions;
import org.bitwave.distance.DistancePlanner;
import org.bitwave.distance.Metric;
import org.bitwave.pairs.PairMethod;
import org.bitwave.sequence.Alphabet;

/** {@code bitwave distance}. */
final class DistanceCommand extends PairCommand<DistanceOptions> {
    private static final Option METRIC = Option.choice("metric", Metric.values(), "What is counted. lcs counts the"
            + " letters outside the longest common subsequence.").byDefault("edit");
    private static final Option MODE = Option.choice("mode", DistanceMode.values(), "For edit: the whole query"
            + " against the whole target, a prefix of it, or any stretch of it.").byDefault("global");
    private static final Option MAX_DISTANCE = Option.integer("max-distance", 0, Integer.MAX_VALUE,
            "Leave out pairs above this distance, which also saves work.").placeholder("K");
    private static final Option ALGORITHM = Option.choice("algorithm", DistanceAlgorithm.values(),
            "Force an algorithm. The distances are the same.").byDefault("auto");

    DistanceCommand() {
        super("distance", "Edit, LCS or Hamming distance.", List.of(METRIC, MODE, MAX_DISTANCE, ALGORITHM),
                "distance -q reads.fa -t truth.fa --pairing zip --cigar",
                "distance -q barcodes.fa --pairing self --max-distance 2",
                "distance -q typed.txt -t words.txt --alphabet text --top 3");
    }

    @Override
    DistanceOptions ownOptions(Job job) {
        DistanceOptions options = new DistanceOptions().metric(job.choice(METRIC, Metric.values()))
                .mode(job.choice(MODE, DistanceMode.values()))
                .algorithm(job.choice(ALGORITHM, DistanceAlgorithm.values()));
        return job.has(MAX_DISTANCE) ? options.maxDistance(job.integer(MAX_DISTANCE)) : options;
    }

    @Override
    PairMethod plan(Job job, DistanceOptions options, Alphabet alphabet) {
        return DistancePlanner.plan(options, alphabet);
    }
}
