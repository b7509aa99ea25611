package org.bitwave.io.write;

import org.bitwave.sequence.Alphabet;

/**
 * What every writer needs to know.
 *
 * @param alphabet the one that the sequences were read in
 * @param header false for every shard of a job but the first, so that the shards can simply be joined
 * @param version the program's, for the SAM header
 */
public record OutputStyle(OutputFormat format, Alphabet alphabet, boolean header, String version) {}
