package org.bitwave.distance;

import java.util.Optional;
import org.bitwave.pairs.AlignedRegion;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.Strand;

/**
 * How far apart two sequences are.
 *
 * @param query the query, as it was given
 * @param target the target, as it was given
 * @param strand the strand of the query that is nearer the target; forward unless both were tried
 * @param distance the number of edits. For {@link Metric#LCS} it is the two lengths less twice the longest common
 *     subsequence, whose letters are the alignment's {@code =} columns
 * @param region the alignment, if {@link DistanceOptions#cigar(boolean)} asked for it
 */
public record Distance(Sequence query, Sequence target, Strand strand, int distance, Optional<AlignedRegion> region) {}
