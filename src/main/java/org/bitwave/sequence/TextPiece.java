package org.bitwave.sequence;

/**
 * A batch of a stream in which a record of any length may be cut between batches.
 *
 * @param batch the letters; a record that was cut has its name and its index again in each batch that it reaches
 * @param offset where the batch's first letter lies in its record; 0 unless that record began in an earlier batch
 * @param repeated how many of the first record's letters here were in the previous batch too, as context
 * @param continues whether the last record goes on in the next batch, with at least one more letter
 */
public record TextPiece(SequenceBatch batch, long offset, int repeated, boolean continues) {}
