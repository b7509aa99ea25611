package org.bitwave.io.write;

import java.io.OutputStream;
import org.bitwave.search.HitRows;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.TextPiece;

/** Writes the rows of {@code search}. */
public abstract class HitWriter extends ResultWriter {
    HitWriter(OutputStream out) {
        super(out);
    }

    /**
     * Starts an output.
     *
     * @param pam whether the hits have a PAM
     * @throws org.bitwave.sequence.OptionException if the format does not suit the alphabet
     */
    public static HitWriter open(OutputStream out, OutputStyle style, SequenceBatch patterns, boolean pam) {
        style.format().requireAlphabet(style.alphabet());
        if (style.format() == OutputFormat.SAM) {
            return new HitSam(out, style, patterns);
        }
        return style.format() == OutputFormat.PAF ? new HitPaf(out, patterns) : new HitLines(out, style, patterns, pam);
    }

    /**
     * Formats the hits of one piece, or the next part of them. Every piece must be written, even one with no hits or
     * one that another shard searches, since PAF and SAM give the length of each record.
     */
    public abstract Chunk format(TextPiece piece, HitRows hits);
}
