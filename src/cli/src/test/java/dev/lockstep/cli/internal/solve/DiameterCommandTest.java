package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiameterCommandTest {
    private static final String ROADS = "a b 1.5\nb c 0\nc d 2.25\nd e 1\nx y 3\n";

    @TempDir
    Path folder;

    @Test
    void printsTheFigures() {
        assertThat(Cli.pipe(ROADS, "diameter", "--verify", "-").ok().out())
                .isEqualTo("diameter 4\nends e a\nradius 2\ncentre c\n");
        assertThat(Cli.pipe(ROADS, "diameter", "--per-vertex", "--directed", "--verify", "-")
                        .ok()
                        .out())
                .endsWith("# radius 0\n# centre a\na 4\nb 3\nc 2\nd 1\ne 0\nx 1\ny 0\n");
    }

    @Test
    void lengthsAreExactDecimals() {
        JsonNode result = Cli.pipe(ROADS, "diameter", "--weighted", "--per-vertex", "--verify", "--json", "-")
                .result();
        assertThat(result.get("diameter")).hasToString("4.75");
        assertThat(result.get("radius")).hasToString("3.25");
        assertThat(result.get("perVertex"))
                .hasToString("{\"a\":4.75,\"b\":3.25,\"c\":3.25,\"d\":3.75,\"e\":4.75,\"x\":3,\"y\":3}");
        assertThat(result.get("sources")).hasSize(result.get("searches").asInt());
    }

    @Test
    void verifyRefusesARecordWhoseSourcesDoNotProveIt() throws IOException {
        Path record = record(cycle(9), "--per-vertex");
        Cli.run("verify", folder.resolve("cycle.txt"), record).ok();
        String text = Files.readString(record);
        Files.writeString(
                record, text.replace("\"searches\":9", "\"searches\":8").replaceFirst(",\"\\d\"],\"per", "],\"per"));
        Cli.run("verify", folder.resolve("cycle.txt"), record).failed(1, "do not prove");
    }

    @Test
    void aSummaryLeavesOutALongCertificateAndIsStillVerified() throws IOException {
        Path record = record(cycle(401), "--summary");
        String text = Files.readString(record);
        assertThat(text).doesNotContain("sources");
        Cli.run("verify", folder.resolve("cycle.txt"), record).ok();
        Files.writeString(record, text.replace("\"radius\":200", "\"radius\":199"));
        Cli.run("verify", folder.resolve("cycle.txt"), record).failed(1, "radius");
    }

    @Test
    void drawsALongestShortestPath() throws IOException {
        Path picture = folder.resolve("path.svg");
        Cli.run("diameter", cycle(401), "--svg", picture, "--verify").ok();
        assertThat(picture).content().contains("a longest shortest path, of length 200");
    }

    private Path cycle(int vertices) throws IOException {
        return Files.writeString(
                folder.resolve("cycle.txt"),
                IntStream.range(0, vertices)
                        .mapToObj(vertex -> vertex + " " + (vertex + 1) % vertices + "\n")
                        .collect(Collectors.joining()));
    }

    private Path record(Path graph, String option) {
        Path record = folder.resolve("record.json");
        Cli.run("diameter", graph, option, "--json", "-o", record).ok();
        return record;
    }
}
