package org.bitwave.job;

import java.util.List;
import org.bitwave.align.AlignAlgorithm;
import org.bitwave.align.AlignMode;
import org.bitwave.align.AlignOptions;
import org.bitwave.align.AlignPlanner;
import org.bitwave.io.read.TextFiles;
import org.bitwave.pairs.PairMethod;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.OptionException;
import org.bitwave.sequence.SubstitutionMatrix;

/** {@code bitwave align}. */
final class AlignCommand extends PairCommand<AlignOptions> {
    private static final int MAX_MATRIX_BYTES = 1 << 20;
    private static final Option MODE = Option.choice("mode", AlignMode.values(), "local: the best stretch of each."
            + " global: end to end. infix: the whole query against any stretch of the target. overlap: end gaps are"
            + " free on both.").byDefault("local");
    private static final Option MATCH = score("match", "The score of a match, without a matrix. It may be 0, except"
            + " in local mode.").byDefault(Integer.toString(AlignOptions.DEFAULT_MATCH));
    private static final Option MISMATCH = score("mismatch", "The penalty for a mismatch, without a matrix, as a"
            + " positive number.").byDefault(Integer.toString(AlignOptions.DEFAULT_MISMATCH));
    private static final Option MATRIX = Option.input("matrix", "A substitution matrix: a built-in name, or a file in"
            + " NCBI's format. Default for proteins: " + AlignOptions.DEFAULT_PROTEIN_MATRIX + ".")
            .words(SubstitutionMatrix.BUILT_IN).placeholder("NAME|FILE");
    private static final Option GAP_OPEN = score("gap-open", "A gap of L letters costs open + L * extend. Default: "
            + AlignOptions.DEFAULT_GAP_OPEN + ", or " + AlignOptions.DEFAULT_PROTEIN_GAP_OPEN + " for proteins.");
    private static final Option GAP_EXTEND = score("gap-extend", "The penalty for each letter of a gap. Default: "
            + AlignOptions.DEFAULT_GAP_EXTEND + ", or " + AlignOptions.DEFAULT_PROTEIN_GAP_EXTEND + " for proteins.");
    private static final Option MIN_SCORE = Option.integer("min-score", Integer.MIN_VALUE, Integer.MAX_VALUE,
            "Leave out pairs below this score.").placeholder("S");
    private static final Option ALGORITHM = Option.choice("algorithm", AlignAlgorithm.values(),
            "Force an algorithm. The scores are the same.").byDefault("auto");

    AlignCommand() {
        super("align", "Scored alignment of DNA, proteins or text.",
                List.of(MODE, MATCH, MISMATCH, MATRIX, GAP_OPEN, GAP_EXTEND, MIN_SCORE, ALGORITHM),
                "align -q reads.fq.gz -t genes.fa --strand both --top 1 --format sam",
                "align -q proteins.fa --pairing self --min-score 70 -o similar.tsv",
                "align -q old.fa -t new.fa --pairing zip --mode global --format pretty");
    }

    private static Option score(String name, String help) {
        return Option.integer(name, 0, SubstitutionMatrix.MAX_SCORE, help);
    }

    @Override
    AlignOptions ownOptions(Job job) {
        AlignOptions options = new AlignOptions().mode(job.choice(MODE, AlignMode.values()))
                .algorithm(job.choice(ALGORITHM, AlignAlgorithm.values()));
        if (job.has(MATCH)) {
            options.match(job.integer(MATCH));
        }
        if (job.has(MISMATCH)) {
            options.mismatch(job.integer(MISMATCH));
        }
        if (job.has(GAP_OPEN)) {
            options.gapOpen(job.integer(GAP_OPEN));
        }
        if (job.has(GAP_EXTEND)) {
            options.gapExtend(job.integer(GAP_EXTEND));
        }
        return job.has(MIN_SCORE) ? options.minScore(job.integer(MIN_SCORE)) : options;
    }

    @Override
    PairMethod plan(Job job, AlignOptions options, Alphabet alphabet) {
        String matrix = job.text(MATRIX);
        if (matrix != null && MATRIX.allowedWords().contains(matrix)) {
            options.matrix(matrix);
        } else if (matrix != null) {
            if (MATRIX.namesFile(matrix) && !Job.path(matrix).toFile().exists()) {
                throw new OptionException("--matrix " + matrix + " is neither a file nor a built-in matrix; use "
                        + Words.either(MATRIX.allowedWords()) + ", or correct the path");
            }
            options.matrixText(matrix, TextFiles.read(Job.path(matrix), MAX_MATRIX_BYTES));
        }
        return AlignPlanner.plan(options, alphabet);
    }
}
