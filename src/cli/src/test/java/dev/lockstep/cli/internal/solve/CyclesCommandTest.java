package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CyclesCommandTest {
    /** A triangle a b c, and a square a c d e with it. */
    private static final String HOUSE = "a b\nb c\nc a\nc d\nd e\ne a\n";

    @TempDir
    Path folder;

    @Test
    void countsFindsAndListsByName() {
        for (String algorithm : List.of("--algorithm=fast", "--algorithm=star")) {
            assertThat(cycles(algorithm).ok().out()).isEqualTo("1\n");
            assertThat(cycles(algorithm, "--find").ok().out()).isEqualTo("a b c\n");
            assertThat(cycles(algorithm, "--length=4", "--list").ok().out()).isEqualTo("a c d e\n");
            assertThat(cycles(algorithm, "--length=4", "--per-vertex").ok().out())
                    .isEqualTo("a 1\nb 0\nc 1\nd 1\ne 1\n");
        }
    }

    @Test
    void writesJson() {
        assertThat(cycles("--json").result()).hasToString("{\"count\":1}");
        assertThat(cycles("--json", "--list").result()).hasToString("{\"count\":1,\"cycles\":[[\"a\",\"b\",\"c\"]]}");
        assertThat(cycles("--json", "--list", "--summary").result()).hasToString("{\"count\":1}");
        assertThat(cycles("--json", "--find").result())
                .hasToString("{\"count\":null,\"cycles\":[[\"a\",\"b\",\"c\"]]}");
        assertThat(cycles("--json", "--per-vertex")
                        .result()
                        .get("perVertex")
                        .get("d")
                        .asInt(-1))
                .isZero();
        assertThat(Cli.run("cycles", "--json", "--find", Cli.example("petersen.txt"))
                        .result())
                .hasToString("{\"count\":0,\"cycles\":[]}");
    }

    @Test
    void listsEachGraphOfAFile() {
        List<JsonNode> records = Cli.pipe("C~\nBw\n", "cycles", "--list", "--json", "--format=graph6", "-")
                .ok()
                .records();
        assertThat(records)
                .extracting(record -> record.at("/result/cycles").size())
                .containsExactly(4, 1);
    }

    @Test
    void verifyRejectsAlteredResults() throws IOException {
        assertVerifiedUntilAltered("--length=3", "\"count\":1", "\"count\":2");
        assertVerifiedUntilAltered("--per-vertex", "\"d\":0", "\"d\":1");
        assertVerifiedUntilAltered("--list", "[\"a\",\"b\",\"c\"]", "");
        assertVerifiedUntilAltered("--find", "\"b\"", "\"d\"");
        assertVerifiedUntilAltered("--find", "null,\"cycles\":[[\"a\",\"b\",\"c\"]]", "0,\"cycles\":[]");
    }

    @Test
    void drawsACycle() {
        Path picture = folder.resolve("house.svg");
        cycles("--list", "--svg", picture.toString()).ok();
        assertThat(picture).content().contains("1 triangle");
    }

    @Test
    void refusesWhatItCannotDo() {
        cycles("--length=2").failed(2, "at least 3");
        cycles("--find", "--list").failed(2, "only one");
        cycles("--list", "--per-vertex").failed(2, "only one");
    }

    private void assertVerifiedUntilAltered(String option, String right, String wrong) throws IOException {
        Path graph = Files.writeString(folder.resolve("house.txt"), HOUSE);
        String saved = Cli.run("cycles", "--json", option, graph).ok().out();
        Cli.run("verify", graph, Files.writeString(folder.resolve("right.json"), saved))
                .ok();
        Cli.run("verify", graph, Files.writeString(folder.resolve("wrong.json"), saved.replace(right, wrong)))
                .failed(1);
    }

    private static Cli cycles(String... options) {
        return Cli.pipe(
                HOUSE,
                Stream.concat(Stream.of("cycles", "--verify", "-"), Stream.of(options))
                        .toArray());
    }
}
