package org.bitwave.io.read;

import org.bitwave.sequence.Alphabet;

/** Judges by its look whether a table's cell holds a sequence. Many words can be spelt in sequence letters. */
final class PatternCells {
    private static final String BASES = "ACGTUNacgtun";
    private static final String AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY";

    private final Alphabet alphabet;

    PatternCells(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    /** Whether the cell is a valid pattern that does not read as words. */
    boolean isSequence(String cell) {
        return PatternText.isPattern(PatternText.strip(cell), alphabet) && !readsAsWords(cell);
    }

    boolean hasSequence(TableRow row) {
        for (String cell : row.cells()) {
            if (isSequence(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the cell was meant as a sequence, though it may hold a slip. Such a cell is never taken for a title. */
    boolean isMeantAsSequence(String cell) {
        if (isSequence(cell)) {
            return true;
        }
        String stripped = PatternText.strip(cell);
        int typical = count(stripped, alphabet == Alphabet.DNA ? BASES : AMINO_ACIDS);
        return !Headings.isHeading(cell) && typical >= 3 && 3 * typical >= 2 * stripped.length();
    }

    /** Whether a line is one sequence in groups of letters, and not a name followed by a sequence. */
    boolean isGrouped(String line) {
        if (!PatternText.isPattern(PatternText.strip(line), alphabet)) {
            return false;
        }
        String[] groups = line.split(" ", -1);
        String first = PatternText.strip(groups[0]);
        if (groups.length != 2 || first.length() != groups[0].length()) {
            return true;
        }
        return alphabet == Alphabet.DNA ? 2 * count(first, BASES) >= first.length()
                : first.length() >= groups[1].length() && !readsAsWords(line);
    }

    private boolean readsAsWords(String cell) {
        if (Headings.isOneWord(cell)) {
            // PEPTIDE is a peptide.
            return alphabet == Alphabet.DNA || count(cell, AMINO_ACIDS) < cell.length();
        }
        int lower = 0;
        for (int i = 0; i < cell.length(); i++) {
            lower += Character.isLowerCase(cell.charAt(i)) ? 1 : 0;
        }
        String stripped = PatternText.strip(cell);
        boolean isCapitalised = lower > 0 && lower == stripped.length() - 1 && Character.isUpperCase(cell.charAt(0));
        if (alphabet == Alphabet.DNA) {
            return isCapitalised && count(stripped, "ACGTUacgtu") < stripped.length();
        }
        boolean isMixed = 2 * lower > stripped.length() && lower < stripped.length();
        return isCapitalised || isMixed || Headings.saysSequence(cell) || (lower > 0 && Headings.isHeading(cell));
    }

    private static int count(String text, String characters) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            count += characters.indexOf(text.charAt(i)) >= 0 ? 1 : 0;
        }
        return count;
    }
}
