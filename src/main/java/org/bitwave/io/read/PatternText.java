package org.bitwave.io.read;

import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.Dna;

/** A pattern as people write it: in groups of letters, perhaps between 5'- and -3'. */
final class PatternText {
    private static final String PRIMES = "'\u2019\u2032\u2018\u00B4`\u02B9";
    private static final String DASHES = "-\u2010\u2011\u2012\u2013\u2014\u2212";

    private PatternText() {}

    /** The text without its blanks and end marks. It may still hold characters that are no letters. */
    static String strip(String typed) {
        StringBuilder kept = new StringBuilder(typed.length());
        for (int i = 0; i < typed.length(); i++) {
            if (!isBlank(typed.charAt(i))) {
                kept.append(typed.charAt(i));
            }
        }
        int start = 0;
        int end = kept.length();
        if (end >= 2 && kept.charAt(0) == '5' && !HeadedParser.isLetter(kept.charAt(1))) {
            start = skip(kept, skip(kept, 1, PRIMES), DASHES);
            start = start == 1 ? 0 : start;
        }
        int three = end - (end > start && PRIMES.indexOf(kept.charAt(end - 1)) >= 0 ? 2 : 1);
        if (three > start && kept.charAt(three) == '3') {
            boolean hasDash = DASHES.indexOf(kept.charAt(three - 1)) >= 0;
            end = hasDash ? three - 1 : three == end - 2 ? three : end;
        }
        return kept.substring(start, end);
    }

    private static int skip(CharSequence text, int at, String characters) {
        return at < text.length() && characters.indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
    }

    static boolean isBlank(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == '\u200B'
                || character == '\uFEFF';
    }

    /** Whether stripped text is a pattern. */
    static boolean isPattern(String stripped, Alphabet alphabet) {
        return !stripped.isEmpty() && firstStranger(stripped, alphabet) < 0;
    }

    /** Why stripped text is no pattern, with the remedy; null if it is one. */
    static String problem(String stripped, Alphabet alphabet) {
        if (stripped.isEmpty()) {
            return "it has no letters; fill it in or remove it";
        }
        int at = firstStranger(stripped, alphabet);
        if (at < 0) {
            return null;
        }
        if (stripped.length() > 1 && stripped.charAt(0) == '3' && PRIMES.indexOf(stripped.charAt(1)) >= 0) {
            return "it is written from 3' to 5'; write it from 5' to 3'";
        }
        int stranger = stripped.codePointAt(at);
        if (HeadedParser.isLetter(stranger) || stranger == '*') {
            return Cursor.describe(stranger) + " is not an IUPAC nucleotide code; correct it (N matches any base),"
                    + " or set --alphabet protein or text";
        }
        return Cursor.describe(stranger) + " is not a sequence letter; remove it, or set --alphabet text";
    }

    private static int firstStranger(String stripped, Alphabet alphabet) {
        for (int i = 0; i < stripped.length(); i++) {
            char character = stripped.charAt(i);
            boolean fits = alphabet == Alphabet.DNA
                    ? HeadedParser.isLetter(character) && Dna.bases(alphabet.normalise((byte) character)) != 0
                    : HeadedParser.isLetter(character) || character == '*';
            if (!fits) {
                return i;
            }
        }
        return -1;
    }

    /** Text as a message quotes it: short, and on one line. */
    static String quote(String text) {
        StringBuilder shown = new StringBuilder("\"");
        for (int i = 0; i < Math.min(text.length(), 40); i++) {
            shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return shown.append(text.length() > 40 ? "...\"" : "\"").toString();
    }
}
