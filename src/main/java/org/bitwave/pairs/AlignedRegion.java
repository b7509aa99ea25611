package org.bitwave.pairs;

/**
 * Where and how two sequences align. Positions count from 0, exclude the end, and are on the forward strand of each
 * sequence, whichever strand of the query matched.
 *
 * @param queryStart the first aligned letter of the query
 * @param queryEnd one past the last aligned letter of the query
 * @param targetStart the first aligned letter of the target
 * @param targetEnd one past the last aligned letter of the target
 * @param identity the {@code =} columns over all columns; 0 for an empty alignment
 * @param cigar runs of {@code =}, {@code X}, {@code I} (only in the query) and {@code D} (only in the target), along
 *     the forward target; {@code *} for an empty alignment
 */
public record AlignedRegion(int queryStart, int queryEnd, int targetStart, int targetEnd, double identity,
        String cigar) {}
