package org.bitwave.parse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bitwave.device.Engine;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.InputException;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.SequenceBatch;
import org.bitwave.testing.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RecogniserTest {
    private static final String PAPER = "S -> A B | B A | S S\nA -> A B | 'a'\nB -> B A | 'b'";
    private static final String BRACKETS = "S -> '(' S ')' S |";

    private static Grammar grammar(String text) {
        return Grammar.read("g.cfg", text.lines().toList());
    }

    private static boolean[] accepts(Engine engine, String grammar, Alphabet alphabet, List<String> texts) {
        List<Sequence> records = texts.stream().map(text -> new Sequence("r", text)).toList();
        return new Recogniser(grammar(grammar), alphabet).accepts(engine, SequenceBatch.of(records, alphabet));
    }

    private static List<String> everyString(int longest) {
        List<String> texts = new ArrayList<>();
        for (int code = 1; code < 2 << longest; code++) {
            texts.add(Integer.toBinaryString(code).substring(1).replace('0', 'a').replace('1', 'b'));
        }
        return texts;
    }

    @ParameterizedTest
    @EnumSource
    void thePapersGrammarAcceptsWhatStartsWithTwoDifferentLetters(TestEngine engine) {
        List<String> texts = everyString(11);
        boolean[] answers = engine.call(e -> accepts(e, PAPER, Alphabet.TEXT, texts));
        for (int i = 0; i < answers.length; i++) {
            assertEquals(texts.get(i).startsWith("ab") || texts.get(i).startsWith("ba"), answers[i], texts.get(i));
        }
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithPlainDerivationOnRandomGrammars(TestEngine engine) {
        Random random = new Random(1);
        List<String> texts = everyString(6);
        engine.run(e -> {
            int accepted = 0;
            for (int round = 0; round < 60; round++) {
                List<String> rules = new ArrayList<>();
                StringBuilder text = new StringBuilder();
                for (int rule = 0; rule < 3 + round % 7; rule++) {
                    StringBuilder symbols = new StringBuilder().append("STUV".charAt(random.nextInt(1 + rule) % 4));
                    random.ints(random.nextInt(5), 0, 7).forEach(pick -> symbols.append("STUVaba".charAt(pick)));
                    rules.add(symbols.toString());
                    text.append(symbols.charAt(0)).append(" ->")
                            .append(symbols.substring(1).replaceAll("\\w", " $0").replaceAll("[ab]", "'$0'") + "\n");
                }
                boolean[] answers = accepts(e, text.toString(), Alphabet.TEXT, texts);
                for (int i = 0; i < answers.length; i++) {
                    assertEquals(derives(rules, texts.get(i)), answers[i], text + texts.get(i));
                    accepted += answers[i] ? 1 : 0;
                }
            }
            assertTrue(accepted > 100, "too few strings are in the languages to tell anything");
        });
    }

    /** Applies the rules as written, each a left side and then its symbols, until nothing new is derived. */
    private static boolean derives(List<String> rules, String text) {
        int n = text.length();
        int[][] ends = new int[128][n + 1];
        for (int i = 0; i < n; i++) {
            ends[text.charAt(i)][i] = 1 << (i + 1);
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (String rule : rules) {
                for (int start = 0; start <= n; start++) {
                    int reached = 1 << start;
                    for (int symbol = 1; symbol < rule.length(); symbol++) {
                        int next = 0;
                        for (int at = 0; at <= n; at++) {
                            next |= (reached >> at & 1) * ends[rule.charAt(symbol)][at];
                        }
                        reached = next;
                    }
                    changed |= (reached & ~ends[rule.charAt(0)][start]) != 0;
                    ends[rule.charAt(0)][start] |= reached;
                }
            }
        }
        return (ends['S'][0] >> n & 1) != 0;
    }

    @ParameterizedTest
    @EnumSource
    void takesLongAndShortRecordsTogether(TestEngine engine) {
        List<String> texts = List.of("", "(".repeat(150) + ")".repeat(150), "()".repeat(99) + ")(", "(())()", "(é)");
        assertArrayEquals(new boolean[] {true, true, false, true, false},
                engine.call(e -> accepts(e, BRACKETS, Alphabet.TEXT, texts)));
    }

    @Test
    void carriesASlowRecordOverSeveralLaunches() {
        TestEngine.JVM.run(e -> {
            List<String> texts = List.of("(()".repeat(350) + ")".repeat(350), "(()".repeat(350) + ")".repeat(348));
            assertArrayEquals(new boolean[] {true, false}, accepts(e, BRACKETS, Alphabet.TEXT, texts));
            assertTrue(e.launches() > 1);
        });
    }

    @Test
    void namesARecordThatIsTooLong() {
        String message = assertThrows(InputException.class, () -> TestEngine.JVM.run(
                e -> accepts(e, BRACKETS, Alphabet.TEXT, List.of("()".repeat(50_000))))).getMessage();
        assertTrue(message.startsWith("record r has 100000 letters"), message);
    }

    @Test
    void normalisesTerminalsAsRecordsAre() {
        List<String> texts = List.of("acu", "ACT", "aCU", "acg");
        TestEngine.JVM.run(e -> {
            String rule = "S -> 'a' S 'u' | 'c'";
            assertArrayEquals(new boolean[] {true, true, true, false}, accepts(e, rule, Alphabet.DNA, texts));
            assertArrayEquals(new boolean[] {true, false, true, false}, accepts(e, rule, Alphabet.PROTEIN, texts));
            assertArrayEquals(new boolean[] {true, false, false, false}, accepts(e, rule, Alphabet.TEXT, texts));
        });
    }

    @Test
    void readsEveryPartOfTheTextForm() {
        String text = """
                # a comment
                Noun-Phrase->'#' | "'" # another
                %start S
                S -> Noun-Phrase \\
                     'é' ''
                   | '|'
                """;
        assertArrayEquals(new boolean[] {true, true, true, false, false},
                TestEngine.JVM.call(e -> accepts(e, text, Alphabet.TEXT, List.of("#é", "'é", "|", "#", ""))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', value = {"S ::= 'a'; no rule", "S -> 'ab'; more than one letter",
        "S -> 'a; not closed", "S -> 'a' [0.5]; probabilities", "S -> ‘a’; straight quotes", "%start X; has no rule",
        "S -> A A -> 'a'; second ->"})
    void namesTheLineOfAFault(String line, String cause) {
        String message = assertThrows(InputException.class, () -> grammar("S -> 'c'\n" + line)).getMessage();
        assertTrue(message.startsWith("g.cfg, line 2: ") && message.contains(cause), message);
    }

    @Test
    void warnsOfSymbolsThatCannotMatch() {
        assertEquals(List.of(), grammar(PAPER).warnings(Alphabet.DNA));
        assertTrue(grammar("S -> a S").warnings(Alphabet.TEXT).get(0).contains("a has no rule"));
        assertTrue(grammar(BRACKETS).warnings(Alphabet.DNA).get(0).contains("--alphabet text"));
    }

    @Test
    @Tag("oclgrind")
    void runsInTheGpuShape() {
        assertArrayEquals(new boolean[] {true, false},
                TestEngine.OPENCL_GPU_SHAPE.call(e -> accepts(e, PAPER, Alphabet.TEXT, List.of("abaab", "aab"))));
    }
}
