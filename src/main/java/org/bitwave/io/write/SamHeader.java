package org.bitwave.io.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.bitwave.sequence.SequenceBatch;

/**
 * Collects SAM's header, and gives each target a name that is legal and its own. Targets must come in input order. The
 * header says nothing of the call or the machine, so that it is the same bytes wherever and however the job ran.
 */
final class SamHeader implements AutoCloseable {
    private static final String FORBIDDEN = "\\,\"`'()[]{}<>";
    /** Seeds for the kinds of entry in {@link #known}; a fingerprint of letters is the seed of a third. */
    private static final long LETTERS_UNDER_NAME = 1;
    private static final long LAST_COPY_OF_NAME = 2;

    private final OutputStyle style;
    private final Fingerprints known = new Fingerprints();
    private final Spool references = new Spool();
    private final TextBuffer line = new TextBuffer();
    private long renamed;
    private String firstRenaming;

    SamHeader(OutputStyle style) {
        this.style = style;
    }

    /** Names and lists a whole target. One with the name and the letters of an earlier one is the same reference. */
    byte[] add(SequenceBatch targets, int target) {
        int length = targets.length(target);
        if (length == 0) {
            return null;
        }
        long letters = Fingerprints.of(0, targets.letters(), targets.start(target), length);
        byte[] name = legalName(targets, target);
        if (known.get(key(LETTERS_UNDER_NAME, name)) == letters) {
            return name;
        }
        long copy = known.get(key(letters, name));
        if (copy != Fingerprints.ABSENT) {
            return numbered(name, copy);
        }
        byte[] given = claim(targets, target, name, letters);
        list(given, length);
        return given;
    }

    /** Names a target whose letters are still to come. It is to be listed once its length is known. */
    byte[] begin(SequenceBatch targets, int target) {
        return claim(targets, target, legalName(targets, target), -1);
    }

    /** Adds a target's line. SAM has no place for an empty one, and nothing can be aligned to it. */
    void list(byte[] name, long length) {
        if (style.header() && length > 0) {
            line.ascii("@SQ\tSN:").put(name).ascii("\tLN:").number(length).newline().moveTo(references);
        }
    }

    private byte[] claim(SequenceBatch targets, int target, byte[] name, long letters) {
        byte[] given = name;
        if (isTaken(name)) {
            long copy = Math.max(1, known.get(key(LAST_COPY_OF_NAME, name)));
            do {
                given = numbered(name, ++copy);
            } while (isTaken(given));
            known.put(key(LAST_COPY_OF_NAME, name), copy);
            known.put(key(letters, name), copy);
        }
        known.put(key(LETTERS_UNDER_NAME, given), letters);
        int start = targets.nameStart(target);
        if (!Arrays.equals(given, 0, given.length, targets.names(), start, start + targets.nameLength(target))
                && renamed++ == 0) {
            firstRenaming = "'" + targets.name(target) + "' is written as '" + new String(given, US_ASCII) + "'";
        }
        return given;
    }

    private boolean isTaken(byte[] name) {
        return known.get(key(LETTERS_UNDER_NAME, name)) != Fingerprints.ABSENT;
    }

    private static long key(long kind, byte[] name) {
        return Fingerprints.of(kind, name, 0, name.length);
    }

    private static byte[] numbered(byte[] name, long copy) {
        return (new String(name, US_ASCII) + "#" + copy).getBytes(US_ASCII);
    }

    private static byte[] legalName(SequenceBatch targets, int target) {
        byte[] name = new byte[Math.max(1, targets.nameLength(target))];
        System.arraycopy(targets.names(), targets.nameStart(target), name, 0, targets.nameLength(target));
        for (int i = 0; i < name.length; i++) {
            byte b = name[i];
            if (b <= ' ' || b > '~' || FORBIDDEN.indexOf(b) >= 0 || (i == 0 && (b == '*' || b == '='))) {
                name[i] = '_';
            }
        }
        return name;
    }

    void writeTo(OutputStream out) {
        if (style.header()) {
            line.ascii("@HD\tVN:1.6\tSO:unsorted\n").moveTo(out);
            references.drainTo(out);
            line.ascii("@PG\tID:bitwave\tPN:bitwave\tVN:").ascii(style.version()).newline().moveTo(out);
        }
    }

    List<String> warnings() {
        return renamed == 0 ? List.of() : List.of("SAM needs each target to have a name of its own, without brackets,"
                + " quotes, commas or accents: " + firstRenaming
                + (renamed > 1 ? ", and " + (renamed - 1) + " more are renamed" : ""));
    }

    @Override
    public void close() {
        references.close();
    }
}
