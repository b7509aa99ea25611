package org.bitwave.io.read;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.function.Consumer;
import org.bitwave.sequence.InputException;

/** FASTA, also as it is pasted from a web page or an alignment; or one bare sequence with no header. */
final class FastaParser extends HeadedParser {
    private static final String BARE_NAME = "sequence";
    /** What follows the 5 or 3 of a strand's end: an apostrophe, straight or curly, or a prime. */
    private static final String[] PRIMES = {"'", "\342\200\231", "\342\200\262", "\222"};

    private boolean isBare;
    private boolean hasNumbers;
    /** The record's length at its last blank. */
    private long lengthAtBlank;

    FastaParser(Cursor cursor, boolean isDna, Consumer<String> warnings) {
        super(cursor, isDna, '>', warnings);
    }

    @Override
    public boolean beginRecord(ByteSink names) {
        int next = cursor.peek();
        if (next == Cursor.END) {
            return false;
        }
        hasNumbers = false;
        lengthAtBlank = 0;
        if (next == '>') {
            readHeader(names);
        } else {
            isBare = true;
            headerLine = cursor.line();
            names.add(BARE_NAME.getBytes(US_ASCII), 0, BARE_NAME.length());
        }
        return true;
    }

    @Override
    public boolean readLetters(ByteSink letters, long maxSize, ByteSink qualities) {
        if (!readSequence(letters, maxSize)) {
            return false;
        }
        if (isBare) {
            endBareSequence();
        }
        if (hasNumbers && length == 0) {
            throw InputException.at(cursor.file(), headerLine,
                    "this record has numbers but no letters; give the file that holds the sequences");
        }
        return true;
    }

    private void endBareSequence() {
        if (cursor.peek() == '>') {
            throw InputException.at(cursor.file(), headerLine, "text stands before the first '>' header, on line "
                    + cursor.line() + "; remove it, or give it a header of its own");
        }
        if (length == 0) {
            throw InputException.at(cursor.file(), headerLine,
                    "there is no '>' or '@' header and no sequence letter; check that this is the right file");
        }
        if (firstLineLength > 0 && length > firstLineLength) {
            warnings.accept(cursor.file() + " has no '>' header, so its lines are joined into one sequence; if each is"
                    + " a sequence of its own, give each a header");
        }
    }

    @Override
    void passOther(int next) {
        if (next == '\t' && isBare && !isAtLineStart() && isLetter(cursor.peek(1))) {
            throw table();
        }
        if (cursor.skipBlank()) {
            lengthAtBlank = length;
        } else if (next == ';' && isBare && !isAtLineStart()) {
            throw table();
        } else if ((next == ';' || next == '#') && isAtLineStart()) {
            cursor.skipLine();
        } else if (next == '-' || next == '.' || next == '~') {
            if (!skipEndMark("-3")) {
                dropGap();
            }
        } else if (next >= '0' && next <= '9') {
            passNumber();
        } else if (!isAtLineStart() || !cursor.skip("//")) {
            throw refusal(next);
        }
    }

    /** Passes a position number, which stands apart from the letters before it, or a 5' or 3' mark. */
    private void passNumber() {
        if (length == 0 && skipEndMark("5")) {
            cursor.skip("-");
        } else if (length == 0 || !skipEndMark("3")) {
            if (!isAtLineStart() && length != lengthAtBlank) {
                throw isBare ? noHeader() : notALetter();
            }
            hasNumbers = true;
            while (cursor.peek() >= '0' && cursor.peek() <= '9') {
                cursor.position++;
            }
        }
    }

    private boolean skipEndMark(String lead) {
        if (cursor.peek(lead.length() - 1) == lead.charAt(lead.length() - 1)) {
            for (String prime : PRIMES) {
                if (cursor.skip(lead + prime)) {
                    return true;
                }
            }
        }
        return false;
    }

    private InputException refusal(int next) {
        if (next == '>') {
            return cursor.error("a '>' header begins in the middle of a line, as when files with no final newline are"
                    + " joined; put it on a line of its own");
        }
        if (isBare) {
            return next == ',' ? table() : noHeader();
        }
        if (next == '@' && isAtLineStart()) {
            return cursor.error("a FASTQ header follows FASTA records; keep the two formats in separate files");
        }
        return notALetter();
    }

    private InputException table() {
        return cursor.error("this looks like a table or prose, not FASTA or FASTQ; put each sequence under a '>name'"
                + " line, or compare plain lines with --alphabet text");
    }

    private InputException noHeader() {
        return cursor.error("this is neither FASTA nor FASTQ (no '>' or '@' header, and " + cursor.describeNext()
                + " is not a sequence letter); add headers, or compare plain lines with --alphabet text");
    }
}
