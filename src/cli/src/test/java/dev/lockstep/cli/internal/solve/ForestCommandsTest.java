package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForestCommandsTest {
    private static final String TRIANGLE_WITH_TAIL = "a b\nb c\nc a\nc d\n";
    private static final String HYPERGRAPH = "3 4\n1 2 3\n2 4\n2\n";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "independent-set",
                "independent-set --algorithm random",
                "independent-set --algorithm derandomized",
                "independent-set --hypergraph",
                "independent-set --hypergraph --algorithm derandomized",
                "linear-forest",
                "linear-forest --directed --algorithm random",
                "linear-forest --algorithm derandomized",
                "linear-forest --algorithm hypergraph",
                "planar-subgraph"
            })
    void answersDrawsAndVerifies(String command) throws IOException {
        Path input = Files.writeString(
                folder.resolve("input.txt"), command.contains("--hypergraph") ? HYPERGRAPH : TRIANGLE_WITH_TAIL);
        Path picture = folder.resolve("answer.svg");
        Cli run = Cli.run(Stream.concat(
                                Arrays.stream(command.split(" ", -1)),
                                Stream.of("--device", "cpu", "--json", "--verify", "--svg", picture, input))
                        .toArray())
                .ok();
        assertThat(run.err()).contains("maximal, not necessarily largest");
        assertThat(picture).content().contains("<svg");

        Path saved = Files.writeString(folder.resolve("answer.json"), run.out());
        Cli.run("verify", input, saved).ok();
        Files.writeString(saved, run.out().replace("\"size\":", "\"size\":1"));
        Cli.run("verify", input, saved).failed(1, "size");
    }

    @Test
    void namesAHypergraphsVerticesFromOne() {
        JsonNode record = Cli.pipe(HYPERGRAPH, "independent-set", "--hypergraph", "--json", "-")
                .json();
        assertThat(record.get("algorithm").asText()).isEqualTo("random");
        assertThat(record.get("edges").asInt()).isEqualTo(3);
        assertThat(record.get("result")).hasToString("{\"size\":3,\"members\":[\"1\",\"3\",\"4\"]}");
    }

    @Test
    void refusesWhatWouldBeMisread() throws IOException {
        Cli.pipe("1 4\n1 2 3 4\n", "independent-set", "--hypergraph", "-").failed(3, ":2:", "4 vertices");
        Cli.pipe(HYPERGRAPH, "independent-set", "--hypergraph", "--format", "metis", "-")
                .failed(2, "--format");
        Cli.run("independent-set", Files.writeString(folder.resolve("a.hgr"), HYPERGRAPH))
                .failed(2, "--hypergraph");
    }

    @Test
    void directedPathsFollowTheirArcs() {
        assertThat(Cli.pipe("b a\nc b\n", "linear-forest", "--directed", "-")
                        .ok()
                        .out())
                .isEqualTo("c b a\n");
        assertThat(Cli.pipe("a b\nc b\n", "linear-forest", "--directed", "--json", "--summary", "-")
                        .result())
                .hasToString("{\"size\":2}");
    }

    @Test
    void aPlanarSubgraphListsEdgesAndTriangles() {
        JsonNode result =
                Cli.pipe(TRIANGLE_WITH_TAIL, "planar-subgraph", "--json", "-").result();
        assertThat(result.get("edges")).hasSize(4);
        assertThat(result.get("triangles")).hasToString("[[\"a\",\"b\",\"c\"]]");
    }
}
