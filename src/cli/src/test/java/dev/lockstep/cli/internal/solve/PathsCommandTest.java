package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathsCommandTest {
    private static final String KITE = "a b\nb c\nc a\nc d\nd e\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"fast", "random", "matching", "derandomized"})
    void printsTheOnlyAnswerOnAPath(String algorithm) {
        JsonNode result = Cli.pipe("1 3\n3 2\n2 4\n", "paths", "--json", "--verify", "--algorithm", algorithm, "-")
                .result();
        assertThat(result).hasToString("{\"size\":3,\"paths\":[[\"1\",\"3\",\"2\",\"4\"]]}");
    }

    @Test
    void summaryGivesTheSizeAlone() {
        assertThat(Cli.pipe("1 2\n", "paths", "--json", "--summary", "-").result())
                .hasToString("{\"size\":1}");
        assertThat(Cli.pipe("1 2\n", "matching", "--json", "--summary", "--verify", "-")
                        .result())
                .hasToString("{\"size\":1}");
    }

    @Test
    void followsArcs() {
        assertThat(Cli.pipe("2 1\n3 2\n", "paths", "--json", "--directed", "-")
                        .result()
                        .get("paths"))
                .hasToString("[[\"3\",\"2\",\"1\"]]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "b a c\n",
                "# edges\r\n\"a\",c\r\na,b\r\nb,a\r\n",
                "{\"result\":{\"paths\":[[\"b\",\"a\",\"c\"]]}}"
            })
    void extendsPathsEdgesOrASavedResult(String given) throws IOException {
        Path file = Files.writeString(folder.resolve("given"), given);
        assertThat(Cli.pipe(KITE, "paths", "--json", "--verify", "--extend", file, "-")
                        .result()
                        .get("paths"))
                .hasToString("[[\"b\",\"a\",\"c\",\"d\",\"e\"]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a b/a d       | given:2: edge a - d is not in the graph
            a b c/c a     | given:2: edge c - a closes a cycle
            a c b//d c    | given:3: edge d - c makes the paths branch at c
            a b c d e     | given:1: edge d - e makes its path longer than 3
            a b/,c        | given:2: the edge at 'c' has an empty cell
            a z           | given:1: the graph has no vertex 'z'
            a "b          | given:1: a quoted name is not closed
            {"paths":[[   | given:1: the JSON is malformed
            """)
    void refusesAnInvalidPathSetByLine(String given, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("given"), given.replace('/', '\n'));
        Cli.pipe(KITE, "paths", "--max-length", 3, "--extend", file, "-").failed(3, message);
    }

    @Test
    void refusesALengthThatTheAlgorithmCannotKeep() {
        Cli.pipe(KITE, "paths", "--max-length", 0, "-").failed(2, "at least 1");
        Cli.pipe(KITE, "paths", "--max-length", 2, "--algorithm", "random", "-").failed(2, "fast or matching");
    }

    @Test
    void theSimulatorRefusesAWeakerModel() {
        Cli.pipe(KITE, "paths", "--algorithm", "random", "--device", "simulator", "--model", "crew", "-")
                .failed(1, "not CREW");
    }
}
