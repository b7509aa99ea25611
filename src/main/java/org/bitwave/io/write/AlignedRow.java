package org.bitwave.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.bitwave.pairs.Measure;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairRows;
import org.bitwave.pairs.Traces;
import org.bitwave.search.HitRows;
import org.bitwave.sequence.Dna;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.Strand;

/** A view of one pair or one hit, so that each format is written once for both. It is moved from row to row. */
final class AlignedRow {
    final Measure measure;
    /** The batch of the query, or of the pattern. */
    SequenceBatch queries;
    int query;
    int queryStart;
    int queryEnd;
    Strand strand;
    int value;
    int[] cigar;
    long targetStart;
    long targetEnd;
    /** The PAM of a hit, or null. */
    byte[] pam;

    private byte[] oriented = new byte[0];
    private byte[] targetNames;
    private int targetNameStart;
    private int targetNameLength;
    private long hitTarget = -1;
    private byte[] targetLetters;
    /** Where the first aligned letter is in {@link #targetLetters}. */
    private int firstTargetLetter;

    AlignedRow(Measure measure) {
        this.measure = measure;
    }

    AlignedRow at(PairRows rows, int row) {
        PairList pairs = rows.pairs();
        Traces traces = rows.traces();
        queries = pairs.queries();
        query = pairs.query(row);
        queryStart = traces.queryStart(row);
        queryEnd = traces.queryEnd(row);
        strand = rows.strand(row);
        value = rows.value(row);
        cigar = traces.cigar(row);
        targetStart = traces.targetStart(row);
        targetEnd = traces.targetEnd(row);
        targetNames = pairs.targets().names();
        targetNameStart = pairs.targets().nameStart(pairs.target(row));
        targetNameLength = pairs.targets().nameLength(pairs.target(row));
        targetLetters = pairs.targets().letters();
        firstTargetLetter = pairs.targetStart(row) + traces.targetStart(row);
        return this;
    }

    AlignedRow at(SequenceBatch patterns, HitRows hits, int row) {
        queries = patterns;
        query = hits.pattern(row);
        queryEnd = patterns.length(query);
        strand = hits.strand(row);
        value = hits.distance(row);
        cigar = hits.cigar(row);
        targetStart = hits.start(row);
        targetEnd = hits.end(row);
        pam = hits.pam(row);
        if (hits.target(row).index() != hitTarget) {
            hitTarget = hits.target(row).index();
            targetNames = hits.target(row).name().getBytes(UTF_8);
            targetNameLength = targetNames.length;
        }
        targetLetters = hits.matched(row);
        return this;
    }

    int queryLength() {
        return queries.length(query);
    }

    /** The value with higher as better, as the AS tag has it. */
    int score() {
        return measure == Measure.SCORE ? value : -value;
    }

    /** The query's letters before the alignment, on the strand that matched. */
    int lettersBefore() {
        return strand == Strand.FORWARD ? queryStart : queryLength() - queryEnd;
    }

    /** The whole query on the strand that matched, from index 0. It holds until the view moves. */
    byte[] queryLetters() {
        if (oriented.length < queryLength()) {
            oriented = new byte[queryLength()];
        }
        if (strand == Strand.FORWARD) {
            System.arraycopy(queries.letters(), queries.start(query), oriented, 0, queryLength());
        } else {
            Dna.reverseComplement(queries.letters(), queries.start(query), queryLength(), oriented, 0);
        }
        return oriented;
    }

    /** A letter of the target, counted from the alignment's start. */
    byte targetLetter(int position) {
        return targetLetters[firstTargetLetter + position];
    }

    /** Appends the query's name as one field. A pattern's name is free text. */
    TextBuffer queryName(TextBuffer to) {
        return to.field(queries.names(), queries.nameStart(query), queries.nameLength(query));
    }

    TextBuffer targetName(TextBuffer to) {
        return to.put(targetNames, targetNameStart, targetNameLength);
    }
}
