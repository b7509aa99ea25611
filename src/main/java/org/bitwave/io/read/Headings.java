package org.bitwave.io.read;

import java.util.Locale;
import java.util.Set;

/** The words that head the columns of a pattern table. */
final class Headings {
    private static final Set<String> SEQUENCE = Set.of("sequence", "seq", "sequenz", "s\u00E9quence", "secuencia",
            "sequenza", "bases", "letters");
    /** These head sequences in one table and names in the next. */
    private static final Set<String> KIND = Set.of("pattern", "primer", "oligo", "oligonucleotide", "probe", "guide",
            "spacer", "protospacer", "barcode", "adapter", "adaptor", "motif", "peptide", "epitope", "protein", "site",
            "target", "query", "kmer", "index", "dna", "rna", "grna", "sgrna", "crrna", "sirna", "mirna", "forward",
            "reverse");
    private static final Set<String> NAME = Set.of("name", "id", "identifier", "label", "nom", "nombre", "nome");

    private Headings() {}

    /** Whether a cell says outright that its column holds sequences, as "Primer sequence (5'-3')" does. */
    static boolean saysSequence(String cell) {
        return hasWord(cell, SEQUENCE) && !saysName(cell);
    }

    static boolean saysName(String cell) {
        return hasWord(cell, NAME);
    }

    /** Whether a cell has any of the words. */
    static boolean isHeading(String cell) {
        return hasWord(cell, SEQUENCE) || hasWord(cell, KIND) || hasWord(cell, NAME);
    }

    /** Whether the cell is one of the words and nothing else. */
    static boolean isOneWord(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return isAmong(word, SEQUENCE) || isAmong(word, KIND) || isAmong(word, NAME);
    }

    private static boolean hasWord(String cell, Set<String> words) {
        int start = 0;
        for (int i = 0; i <= cell.length(); i++) {
            boolean isBreak = i == cell.length() || !Character.isLetter(cell.charAt(i));
            boolean isHump = !isBreak && i > 0 && Character.isUpperCase(cell.charAt(i))
                    && Character.isLowerCase(cell.charAt(i - 1));
            if (isBreak || isHump) {
                if (isAmong(cell.substring(start, i).toLowerCase(Locale.ROOT), words)) {
                    return true;
                }
                start = isBreak ? i + 1 : i;
            }
        }
        return false;
    }

    private static boolean isAmong(String word, Set<String> words) {
        return words.contains(word) || (word.endsWith("s") && words.contains(word.substring(0, word.length() - 1)));
    }
}
