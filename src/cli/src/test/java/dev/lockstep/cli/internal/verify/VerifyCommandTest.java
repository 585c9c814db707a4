package dev.lockstep.cli.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
    /** A record as version 1 writes it, of a triangle with a tail. */
    private static final String RECORD = """
            {"input":"kite.txt","graph":1,"vertices":4,"edges":4,"command":"paths","options":[],"version":1,\
            "device":"cpu","algorithm":"fast","seed":0,"rounds":1,"result":{"size":3,"paths":[["a","b","c","d"]]},\
            "verified":true}
            """;

    @TempDir
    Path folder;

    private Path kite;

    @BeforeEach
    void writeInput() throws IOException {
        kite = Files.writeString(folder.resolve("kite.txt"), "a b\nb c\nc a\nc d\n");
    }

    @Test
    void acceptsAnyRightAnswerAndSaysToWhichQuestion() {
        assertThat(verify(RECORD).ok().out()).isEqualTo("verified: paths on " + kite + ", 1 graph\n");
        verify(RECORD.replace("\"a\",\"b\",\"c\",\"d\"", "\"d\",\"c\",\"a\",\"b\""))
                .ok();
        assertThat(verify(Cli.run("paths", "--json", "--max-length", 1, kite).out())
                        .ok()
                        .out())
                .contains("paths --max-length=1 on");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "size":3           | "size":4                      | 1 | "size" is 4, but should be 3
            "size":3           | "size":[3]                    | 1 | "size"
            "size":3,          | ``                            | 3 | has no "size"
            "size":3           | "size":3,"longest":true       | 1 | "longest" is no part
            "size":3           | "size":3,"size":4             | 3 | Duplicate
            3,"paths":[["a",   | 2,"paths":[[                  | 1 | -:1:
            "b","c"            | "c","b"                       | 1 | -:1:
            "d"]               | "e"]                          | 1 | no vertex 'e'
            "d"]               | 4]                            | 3 | should be a string
            "vertices":4       | "vertices":5                  | 1 | "vertices" is 5
            "graph":1          | "graph":2                     | 1 | graph 1's is due
            "version":1        | "version":2                   | 3 | version 2
            "command":"paths"  | "command":"batch"             | 3 | no valid question
            "command":"paths", | ``                            | 3 | names no command
            "options":[]       | "options":["--max-length=1"]  | 1 | -:1:
            "options":[]       | "options":["--summary"]       | 3 | does not write
            "options":[]       | "options":["--output=x"]      | 3 | no valid question
            true}              | true                          | 3 | truncated
            {"input"           | ["input"                      | 3 | not a JSON record
            """)
    void trustsNothing(String right, String wrong, int exitCode, String words) {
        assertThat(RECORD).contains(right);
        assertThat(verify(RECORD.replace(right, wrong)).failed(exitCode, words).out())
                .isEmpty();
    }

    @Test
    void aQuestionOnTheCommandLineOverridesTheRecords() {
        String matching = Cli.run("paths", "--json", "--max-length", 1, kite).out();

        Cli.pipe(matching, "verify", "paths", kite, "-").failed(1);
        Cli.pipe(matching, "verify", "paths", "--max-length", 1, kite, "-").ok();
    }

    @Test
    void everyGraphNeedsItsRecord() throws IOException {
        Path three = Files.writeString(folder.resolve("three.g6"), "Bw\nA_\nBw\n");
        Path two = Files.writeString(folder.resolve("two.g6"), "Bw\nA_\n");
        List<String> lines = Cli.run("paths", "--json", three).out().lines().toList();

        assertThat(Cli.pipe(String.join("\n", lines), "verify", "--json", three, "-")
                        .json()
                        .get("graphs"))
                .hasToString("3");
        Cli.pipe(lines.get(0) + lines.get(1), "verify", three, "-").failed(1, "no record for graph 3");
        Cli.pipe(lines.get(0) + lines.get(2), "verify", three, "-").failed(1, "graph 2's is due");
        Cli.pipe(String.join("\n", lines), "verify", two, "-").failed(1, "-:3:", "has no graph 3");
    }

    @Test
    void findsAnInputsRecordsAmongABatchs() {
        Path petersen = Cli.example("petersen.txt");
        String records = Cli.run("batch", "paths", petersen, kite, "absent.txt").out();

        verify(records).ok();
        Cli.pipe(records, "verify", petersen, "-").ok();
        Cli.pipe(records, "verify", "absent.txt", "-").failed(3, "records a failure");
        Cli.pipe(records, "verify", "other.txt", "-").failed(3, "none of other.txt");
    }

    @Test
    void nothingToCheckIsNoSuccess() {
        verify("").failed(3, "holds no record");
        verify(Cli.run("paths", kite).out()).failed(3, "--json");
        verify(Cli.run("paths", "--json", "--summary", kite).out()).failed(3, "saved with --summary");
    }

    private Cli verify(String records) {
        return Cli.pipe(records, "verify", kite, "-");
    }
}
