package org.bitwave.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.bitwave.pairs.PairList;
import org.bitwave.pairs.PairRows;
import org.bitwave.pairs.Traces;
import org.bitwave.search.HitRows;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.sequence.Strand;
import org.bitwave.sequence.TextPiece;

/** Results written out by a test, for the code that takes results. */
public final class MadeRows {
    private static final Pattern RUN = Pattern.compile("(\\d+)([=XID])");

    private MadeRows() {}

    /** A batch from names and letters in turn. The letters are kept as they are. */
    public static SequenceBatch batch(String... namesAndLetters) {
        List<Sequence> sequences = new ArrayList<>();
        for (int i = 0; i < namesAndLetters.length; i += 2) {
            sequences.add(new Sequence(namesAndLetters[i], namesAndLetters[i + 1]));
        }
        return SequenceBatch.of(sequences, Alphabet.TEXT);
    }

    /** The same records elsewhere in their input, with qualities or null. */
    public static SequenceBatch placed(SequenceBatch batch, long firstIndex, String qualities) {
        int[] nameStarts = new int[batch.count() + 1];
        Arrays.setAll(nameStarts, batch::nameStart);
        return new SequenceBatch(batch.count(), firstIndex, batch.letters(), batch.starts(), batch.names(), nameStarts,
                qualities == null ? null : qualities.getBytes(UTF_8));
    }

    /** Rows from "query target strand value", with "queryStart queryEnd targetStart targetEnd cigar" or without. */
    public static PairRows pairs(SequenceBatch queries, SequenceBatch targets, String... rows) {
        int[] queryOf = new int[rows.length];
        int[] targetOf = new int[rows.length];
        int[] values = new int[rows.length];
        boolean[] reversed = new boolean[rows.length];
        Traces traces = new Traces(rows.length);
        for (int row = 0; row < rows.length; row++) {
            String[] fields = rows[row].split(" ", -1);
            queryOf[row] = Integer.parseInt(fields[0]);
            targetOf[row] = Integer.parseInt(fields[1]);
            reversed[row] = fields[2].equals("-");
            values[row] = Integer.parseInt(fields[3]);
            if (fields.length == 4) {
                traces = null;
            } else {
                traces.set(row, values[row], Integer.parseInt(fields[4]), Integer.parseInt(fields[5]),
                        Integer.parseInt(fields[6]), Integer.parseInt(fields[7]), cigar(fields[8]));
            }
        }
        return new PairRows(new PairList(queries, targets, queryOf, targetOf), values, reversed, traces);
    }

    /** Hits from "pattern target strand distance start matched cigar", and perhaps a PAM. */
    public static HitRows hits(TextPiece piece, String... rows) {
        HitRows hits = new HitRows();
        for (String row : rows) {
            String[] fields = row.split(" ", -1);
            int target = Integer.parseInt(fields[1]);
            hits.add(Integer.parseInt(fields[0]),
                    new HitRows.Target(target, piece.batch().name(target - (int) piece.batch().firstIndex())),
                    fields[2].equals("-") ? Strand.REVERSE : Strand.FORWARD, Integer.parseInt(fields[3]),
                    Long.parseLong(fields[4]), fields[5].getBytes(UTF_8), cigar(fields[6]),
                    fields.length > 7 ? fields[7].getBytes(UTF_8) : null);
        }
        return hits;
    }

    /** A piece whose first record has that index and began so many letters earlier. */
    public static TextPiece piece(long firstIndex, long offset, boolean continues, String... namesAndLetters) {
        return new TextPiece(placed(batch(namesAndLetters), firstIndex, null), offset, 0, continues);
    }

    private static int[] cigar(String text) {
        return RUN.matcher(text).results()
                .mapToInt(run -> Cigar.run("=XID".indexOf(run.group(2)), Integer.parseInt(run.group(1)))).toArray();
    }
}
