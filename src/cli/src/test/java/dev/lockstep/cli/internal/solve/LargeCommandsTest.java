package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeCommandsTest {
    private static final String STAR_WITH_TRIANGLE = "hub a\nhub b\nhub c\nhub d\nd e\ne f\nf d\n";

    @TempDir
    private Path folder;

    private Path input;

    @BeforeEach
    void writeInput() throws IOException {
        input = Files.writeString(folder.resolve("input.txt"), STAR_WITH_TRIANGLE);
    }

    private Cli run(String line) {
        return Cli.run(Stream.concat(Arrays.stream(line.split(" ", -1)), Stream.of("--device=cpu", input))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "paths",
                "paths --directed",
                "paths --max-length 2",
                "matching",
                "independent-set",
                "independent-set --cover",
                "linear-forest",
                "linear-forest --directed"
            })
    void aRecordProvesItsBoundAndNoOther(String command) {
        Cli large = run(command + " --algorithm large --json --verify").ok();
        assertThat(large.err()).containsPattern("at least [0-9.]+% of the largest");
        Cli.pipe(large.out(), "verify", input, "-").ok();

        ObjectNode record = (ObjectNode) large.json();
        ObjectNode result = (ObjectNode) record.get("result");
        int bound = result.get("upperBound").asInt();
        result.put("upperBound", bound - 1);
        Cli.pipe(record.toString(), "verify", input, "-").failed(1, "its certificate proves " + bound);

        assertThat(run(command + " --algorithm large --json --summary").result().fieldNames())
                .toIterable()
                .contains("upperBound")
                .doesNotContain("certificate");
        assertThat(run(command).ok().err()).contains("--algorithm large");
        assertThat(run(command + " --algorithm large --svg " + folder.resolve("a.svg"))
                        .ok()
                        .out())
                .isNotEmpty();
    }

    @Test
    void roundsTheShareDown() {
        String pentagon = "1 2\n2 3\n3 4\n4 5\n5 1\n";
        assertThat(Cli.pipe(pentagon, "independent-set", "--algorithm=large", "-")
                        .err())
                .contains("at least 66.6% of the largest, which has at most 3");
    }

    @Test
    void theCoverIsTheComplementOfTheSet() {
        Stream<String> both = Stream.concat(
                run("independent-set --algorithm large").out().lines(),
                run("independent-set --algorithm large --cover").out().lines());
        assertThat(both).containsExactlyInAnyOrder("hub", "a", "b", "c", "d", "e", "f");
        Cli cover = run("independent-set --algorithm large --cover --json");
        assertThat(cover.err()).contains("vertex cover of 3 vertices");
        ObjectNode record = (ObjectNode) cover.json();
        record.withArray("/result/cover").remove(0);
        Cli.pipe(record.toString(), "verify", input, "-").failed(1, "cover");
    }

    @Test
    void refusesAHypergraph() {
        Cli.pipe("1 2\n1 2\n", "independent-set", "--hypergraph", "--algorithm=large", "-")
                .failed(2, "large");
    }

    @Test
    void worksInBatchesAndCosts() {
        assertThat(run("batch matching --algorithm large --summary").ok().out()).contains("\"upperBound\":2");
        assertThat(Cli.run("cost", "paths", "--algorithm=large", input).ok().out())
                .contains("bid_for_edges");
    }
}
