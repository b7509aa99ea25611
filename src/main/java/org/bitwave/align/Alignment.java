package org.bitwave.align;

import java.util.Optional;
import org.bitwave.pairs.AlignedRegion;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.Strand;

/**
 * The result of one pair.
 *
 * @param query the query, as it was given
 * @param target the target, as it was given
 * @param strand whether the query or its reverse complement scored best
 * @param score the best score; higher is better in every mode
 * @param region where and how they align, if the options ask for a CIGAR
 */
public record Alignment(Sequence query, Sequence target, Strand strand, int score, Optional<AlignedRegion> region) {}
