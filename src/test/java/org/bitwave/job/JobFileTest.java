package org.bitwave.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bitwave.testing.Cli;
import org.bitwave.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Job files as people write and save them. */
class JobFileTest {
    @TempDir
    Path folder;

    private Outcome print(String json, Object... flags) throws IOException {
        return Cli.run("run", Files.writeString(folder.resolve("job.json"), json), List.of(flags), "--print-job");
    }

    /** A job of version 1 with every kind of key. It must open in every later release: never edit it. */
    @Test
    void aJobFileMeansWhatItsFlagsMean() throws IOException {
        String fromFile = print("""
                {"$schema": "job.schema.json", "jobVersion": 1, "command": "align", "query": "q.fa", "target": "-",
                 "matrix": "blosum62", "gapOpen": 1e1, "minScore": -5, "cigar": true, "device": 0, "mode": "infix",
                 "output": "out/../r.tsv"}""").ok();
        assertEquals(Cli.run("align", "-q", folder.resolve("q.fa"), "-t", "-", "--matrix", "BLOSUM62", "--gap-open=10",
                "--min-score", -5, "--cigar", "--device", 0, "--mode", "infix", "-o", folder.resolve("out/../r.tsv"),
                "--print-job").ok(), fromFile);
        assertEquals(fromFile, print(fromFile).ok());
    }

    @Test
    void optionsAfterTheFileOverrideItAndTheirPathsStartHere() throws IOException {
        String job = "{\"command\": \"search\", \"pattern\": [\"AC\", \"GT\"], \"maxErrors\": 1, \"quiet\": true}";
        assertEquals(Cli.run("search", "-p", "TTT", "-t", "t.fa", "-k", 1, "--quiet=false", "--print-job").ok(),
                print(job, "-p", "TTT", "-t", "t.fa", "--quiet=false").ok());
        assertEquals(print(job, "-t", "t.fa").ok(),
                Cli.run("run", "-t", "t.fa", "--print-job", folder.resolve("job.json")).ok());
    }

    @Test
    void aRepeatableKeyTakesTextOrAListAndTextSurvivesPrinting() throws IOException {
        String start = "{\"command\": \"search\", \"target\": \"t\", \"pattern\": ";
        String pattern = "\"a,\\\"b\\\\ $(c)\\té\"";
        assertEquals(print(start + "[" + pattern + "]}").ok(), print(start + pattern + "}").ok());
        assertTrue(print(start + pattern + "}").ok().contains("[" + pattern + "]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void everySavedFormIsTheSameJob(String charset) throws IOException {
        String job = "{\n\"command\": \"search\",\n\"target\": \"t\",\n\"pattern\": \"café\"\n}\n";
        String expected = print(job).ok();
        for (String mark : List.of("", "\uFEFF")) {
            Path file = Files.writeString(folder.resolve("saved.json"), mark + job.replace("\n", "\r\n"),
                    Charset.forName(charset));
            assertEquals(expected, Cli.run("run", file, "--print-job").ok());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "minscore": 1}               | did you mean 'minScore'?
            "min-score": 1}              | did you mean 'minScore'?
            "qeury": "x"}                | did you mean 'query'?
            "maxErrors": 1}              | unknown key 'maxErrors' for align
            "query": "again"}            | 'query' is on line 1 too
            "top": "3"}                  | must be a whole number, not the text '3'
            "top": 2.5}                  | must be a whole number, not 2.5
            "top": 1e400}                | must be a whole number
            "top": 0}                    | must be at least 1, not 0
            "top": 99999999999999999999} | must be from 1 to 2147483647
            "top": null}                 | leave the key out
            "top": [1]}                  | not a list
            "cigar": "true"}             | must be true or false
            "mode": {"a": [1]}}          | must be text in quotes, not an object
            "mode": "globl"}             | did you mean 'global'?
            "output": ""}                | is empty
            "output": "a\\u0000"}        | NUL
            "jobVersion": 2, "new": 1}   | use a later bitwave
            "top": 1,}                   | a comma follows the last one
            "top": 1 "cigar": true}      | a comma is missing
            "cigar": True}               | lower case
            "top": NaN}                  | a word stands without quotes
            "top": +1}                   | a number is malformed
            "top": 01}                   | a number is malformed
            'top': 1}                    | plain double quotes
            “top”: 1}                    | plain double quotes
            top: 1}                      | in double quotes
            "output": "C:\\data"}        | a backslash starts an escape
            // note                      | no comments
            "top": 1                     | ends too soon
            "top": 1} {}                 | holds one job
            """)
    void aFaultIsNamedWithItsLine(String rest, String cause) throws IOException {
        print("{\"command\": \"align\", \"query\": \"q\", \"target\": \"t\",\n\n" + rest)
                .failed(2, "job.json, line 3: ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                  | one JSON object
            [{"command": "align"}]              | one JSON object
            >a                                  | one JSON object
            {}                                  | "command" is missing
            {"comand": "align"}                 | did you mean 'command'?
            {"command": "allign"}               | did you mean 'align'?
            {"command": "run"}                  | unknown command 'run'
            {"command": "align"}                | needs the key "query"
            {"command": "align", "query": "q"}  | needs the key "target"
            """)
    void whatIsNoJobIsRefused(String text, String cause) throws IOException {
        print(text).failed(2, "job.json", cause);
    }

    @Test
    void limitsAreRefusedPlainly() throws IOException {
        print("{\"top\": " + "[".repeat(100_000)).failed(2, "job.json", "nested far too deeply");
        print("{\"top\": " + "9".repeat(100_000) + "}").failed(2, "job.json", "far too long");
        print("{" + " ".repeat(17 << 20) + "}").failed(2, "job.json");
        Cli.run("run", folder.resolve("absent.json")).failed(2, "absent.json");
        Cli.run("run", folder).failed(2, "folder");
    }
}
