package org.bitwave.align.wfa;

import java.util.Optional;
import java.util.OptionalInt;
import org.bitwave.device.Cost;
import org.bitwave.device.Engine;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairBlock;
import org.bitwave.pairs.PairMethod;
import org.bitwave.sequence.Scoring;
import org.bitwave.sequence.SubstitutionMatrix;
import org.bitwave.wavefront.Penalties;
import org.bitwave.wavefront.WavefrontMethod;

/**
 * Global alignment by gap-affine wavefronts. They need matches to be free, so a match bonus a is folded into the
 * penalties (Eizenga and Paten, 2022): every letter is credited a / 2 beforehand, and a mismatch or a gap forfeits that
 * credit. The score is then (a * (m + n) - unit * cost) / 2, where the unit is the doubled penalties' common divisor.
 */
public final class WfaAlignment extends WavefrontMethod {
    /** The most wavefronts that a step may look back over, since all of them are kept. */
    private static final int LARGEST_SCOPE = 1000;
    /** How many cells of plain dynamic programming take as long as one of a wavefront, for a score. */
    private static final double SCORE_SLOWDOWN = 12;
    /** The same for an alignment. */
    private static final double TRACED_SLOWDOWN = 1;
    /** What starting a wavefront takes, in cells. */
    private static final double STEP_CELLS = 30;
    /** A pair so short that its limit is below this many errors is not worth the attempt. */
    private static final int LEAST_ERRORS = 16;
    /** Large penalties mean many rows. A pair is handed on before its sweeps outgrow both of these. */
    private static final double LEAST_SWEEP_CELLS = 1 << 23;
    private static final double SWEEP_CELLS_PER_LETTER = 8;
    /** The share of a table's cells that a pair with one error in twenty letters needs. */
    private static final double TYPICAL_SHARE = 0.02;
    private static final double JVM_CELLS_PER_SECOND = 4e8;
    private static final double OPENCL_CELLS_PER_SECOND = 6e8;

    private final int bonus;
    private final int unit;
    private final Penalties penalties;

    /**
     * Sets it up for a scoring that has no {@link #obstacle}.
     *
     * @param distant takes the pairs that are too far apart, with the same bound; if null, wavefronts take every pair
     */
    public WfaAlignment(Scoring scoring, OptionalInt minScore, PairMethod distant) {
        this(scoring, minScore, distant, AffineForm.FULL_HISTORY);
    }

    WfaAlignment(Scoring scoring, OptionalInt minScore, PairMethod distant, int historyCells) {
        super(new AffineForm(reduced(scoring), historyCells), minScore, distant, codes(scoring.matrix(), 0),
                codes(scoring.matrix(), 1));
        this.bonus = scoring.matrix().highest();
        this.unit = unit(doubled(scoring));
        this.penalties = reduced(scoring);
    }

    /** Why wavefronts cannot align with this scoring, if they cannot. */
    public static Optional<String> obstacle(Scoring scoring) {
        if (!scoring.matrix().isUniform()) {
            return Optional.of("it needs --match and --mismatch, not a matrix");
        }
        Penalties doubled = doubled(scoring);
        if (doubled.mismatch() == 0 || doubled.extend() == 0) {
            return Optional.of("with --match 0 it needs --mismatch and --gap-extend above 0");
        }
        if (reduced(scoring).scope() > LARGEST_SCOPE) {
            return Optional.of("a mismatch or a one-letter gap costs over " + LARGEST_SCOPE
                    + " times the penalties' common divisor");
        }
        return Optional.empty();
    }

    private static Penalties doubled(Scoring scoring) {
        int bonus = scoring.matrix().highest();
        return new Penalties(2 * (bonus - scoring.matrix().lowest()), 2 * scoring.gapOpen(),
                2 * scoring.gapExtend() + bonus);
    }

    private static Penalties reduced(Scoring scoring) {
        Penalties doubled = doubled(scoring);
        int unit = unit(doubled);
        return new Penalties(doubled.mismatch() / unit, doubled.open() / unit, doubled.extend() / unit);
    }

    private static int unit(Penalties doubled) {
        return gcd(gcd(doubled.mismatch(), doubled.open()), doubled.extend());
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** A letter that matches nothing, as N in DNA, gets a code that no letter of the other side has. */
    private static byte[] codes(SubstitutionMatrix matrix, int side) {
        byte[] codes = distinctCodes();
        for (int letter = 0; letter < codes.length; letter++) {
            if (!matrix.matches((byte) letter, (byte) letter)) {
                codes[letter] = (byte) side;
            }
        }
        return codes;
    }

    @Override
    public Measure measure() {
        return Measure.SCORE;
    }

    @Override
    public Cost cost(PairBlock block, boolean traced) {
        return Cost.of(TYPICAL_SHARE * block.cells(), JVM_CELLS_PER_SECOND, OPENCL_CELLS_PER_SECOND);
    }

    @Override
    protected int valueOf(long cost, int m, int n) {
        return (int) Math.floorDiv((long) bonus * (m + n) - unit * cost, 2);
    }

    @Override
    protected long costOf(int score, int m, int n) {
        return Math.floorDiv((long) bonus * (m + n) - 2L * score, unit);
    }

    @Override
    protected long limit(int m, int n, boolean traced) {
        // A search up to cost s takes as long as s * s / e + STEP_CELLS * s cells.
        double cells = (double) m * n / (traced ? TRACED_SLOWDOWN : SCORE_SLOWDOWN);
        double e = penalties.extend();
        double inTime = e * (Math.sqrt(STEP_CELLS * STEP_CELLS + 4 * cells / e) - STEP_CELLS) / 2;
        if (!traced && inTime < LEAST_ERRORS * penalties.typicalError()) {
            return -1;
        }
        double sweepCells = Math.max(LEAST_SWEEP_CELLS, SWEEP_CELLS_PER_LETTER * (m + n));
        return (long) Math.min(inTime, e * sweepCells / (2 * AffineSweepKernel.rowsPerEnd(penalties)));
    }

    @Override
    protected void report(Engine engine, boolean swept) {
        engine.ran("wfa");
    }
}
