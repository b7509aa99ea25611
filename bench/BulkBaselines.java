import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The baselines of bench/bulk that are not numpy's. Its arguments are gcd, modpow or a grammar; an input; an output. */
final class BulkBaselines {
    private static final int SYMBOLS = 32;

    private final int[] yieldsLetter = new int[128];
    /** For each B, the C and the bit of A of every rule A -> B C. */
    private final int[][] rules = new int[SYMBOLS][0];

    /** Reads rules of the forms {@code N0 -> N1 N2} and {@code N0 -> 'a'}. */
    private BulkBaselines(List<String> grammar) {
        for (String rule : grammar) {
            String[] words = rule.replace("N", "").split(" ");
            int left = 1 << Integer.parseInt(words[0]);
            if (words.length == 3) {
                yieldsLetter[words[2].charAt(1)] |= left;
            } else {
                int first = Integer.parseInt(words[2]);
                int count = rules[first].length;
                rules[first] = Arrays.copyOf(rules[first], count + 2);
                rules[first][count] = Integer.parseInt(words[3]);
                rules[first][count + 1] = left;
            }
        }
    }

    /** CKY for one record, with each cell's symbols in an int. It tries only the rules of symbols that are there. */
    private boolean accepts(String text) {
        int n = text.length();
        int[][] cells = new int[n + 1][n];
        Arrays.setAll(cells[1], i -> yieldsLetter[text.charAt(i)]);
        for (int length = 2; length <= n; length++) {
            for (int start = 0; start + length <= n; start++) {
                int found = 0;
                for (int split = 1; split < length; split++) {
                    int right = cells[length - split][start + split];
                    for (int left = right == 0 ? 0 : cells[split][start]; left != 0; left &= left - 1) {
                        int[] own = rules[Integer.numberOfTrailingZeros(left)];
                        for (int i = 0; i < own.length; i += 2) {
                            found |= -(right >>> own[i] & 1) & own[i + 1];
                        }
                    }
                }
                cells[length][start] = found;
            }
        }
        return (cells[n][0] & 1) != 0;
    }

    public static void main(String[] arguments) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(arguments[1]));
        List<String> answers = new ArrayList<>();
        if (arguments[0].endsWith(".cfg")) {
            BulkBaselines parser = new BulkBaselines(Files.readAllLines(Path.of(arguments[0])));
            answers.add("target\taccepted");
            lines.forEach(line -> answers.add(answers.size() + "\t" + parser.accepts(line)));
        } else {
            for (String line : lines) {
                BigInteger[] x = Arrays.stream(line.split(" ")).map(BigInteger::new).toArray(BigInteger[]::new);
                answers.add((x.length == 2 ? x[0].gcd(x[1]) : x[0].modPow(x[1], x[2])).toString());
            }
        }
        Files.write(Path.of(arguments[2]), answers);
    }
}
