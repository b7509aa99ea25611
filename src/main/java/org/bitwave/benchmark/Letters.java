package org.bitwave.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;

/** Random sequences, the same on every machine. */
final class Letters {
    private static final int ONE_EDIT_IN = 20;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Alphabet alphabet;
    private final byte[] letters;

    Letters(Alphabet alphabet) {
        this.alphabet = alphabet;
        this.letters = (alphabet == Alphabet.DNA ? "ACGT" : "ARNDCQEGHILKMFPSTWYV").getBytes(US_ASCII);
    }

    List<String> random(int count, int length) {
        List<String> sequences = new ArrayList<>();
        byte[] sequence = new byte[length];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < length; j++) {
                sequence[j] = letter();
            }
            sequences.add(new String(sequence, US_ASCII));
        }
        return sequences;
    }

    /** A copy of each with 5% of its letters replaced, dropped or given another before it. */
    List<String> mutated(List<String> originals) {
        List<String> copies = new ArrayList<>();
        for (String original : originals) {
            StringBuilder copy = new StringBuilder();
            for (int i = 0; i < original.length(); i++) {
                int edit = random.nextInt(3 * ONE_EDIT_IN);
                if (edit < 2) {
                    copy.append((char) letter());
                }
                if (edit > 2 || edit == 1) {
                    copy.append(original.charAt(i));
                }
            }
            copies.add(copy.toString());
        }
        return copies;
    }

    SequenceBatch batch(List<String> sequences) {
        return SequenceBatch.of(sequences.stream().map(sequence -> new Sequence("", sequence)).toList(), alphabet);
    }

    private byte letter() {
        return letters[random.nextInt(letters.length)];
    }
}
