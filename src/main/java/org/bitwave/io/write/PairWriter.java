package org.bitwave.io.write;

import java.io.OutputStream;
import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairRows;
import org.bitwave.sequence.SequenceBatch;

/** Writes the rows of {@code align} and {@code distance}. */
public abstract class PairWriter extends ResultWriter {
    PairWriter(OutputStream out) {
        super(out);
    }

    /**
     * Starts an output.
     *
     * @param traced whether the rows have alignments, as all formats but TSV need
     * @param targets all of them, or null if they stream
     * @throws org.bitwave.sequence.OptionException if the format does not suit the alphabet
     */
    public static PairWriter open(OutputStream out, OutputStyle style, Measure measure, boolean traced,
            SequenceBatch targets) {
        style.format().requireAlphabet(style.alphabet());
        if (style.format() == OutputFormat.TSV) {
            return new PairTable(out, style.header(), measure, traced);
        }
        if (!traced) {
            throw new IllegalArgumentException(style.format() + " needs alignments");
        }
        return style.format() == OutputFormat.SAM ? new PairSam(out, style, measure, targets)
                : new PairAlignments(out, style.format(), measure);
    }

    /** Formats a block. Every block must be written, even one with no rows, since SAM lists unaligned queries. */
    public abstract Chunk format(PairRows rows);

    /** Stands in for a block of streamed targets that another shard compares, since SAM's header lists them all. */
    public Chunk skip(SequenceBatch targets) {
        return new Chunk() {
            @Override
            void write() {}
        };
    }
}
