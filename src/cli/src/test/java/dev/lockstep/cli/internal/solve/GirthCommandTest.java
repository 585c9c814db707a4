package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GirthCommandTest {
    private static final String HOUSE = "a b\nb c\nc d\nd a\na roof\nroof b\nd shed\n";
    private static final String GRAPHS = "C~\nCl\nCF\nIheA@GUAo\n";

    @Test
    void printsTheCycleWithItsCountAndLocalGirths() {
        assertThat(Cli.pipe(HOUSE, "girth", "--count", "--per-vertex", "--verify", "-")
                        .ok()
                        .out())
                .isEqualTo("""
                        length 3
                        cycle a b roof
                        count 1
                        vertex a 3
                        vertex b 3
                        vertex c 4
                        vertex d 4
                        vertex roof 3
                        vertex shed none
                        """);
    }

    @Test
    void optionsShapeTheQuestion() {
        assertThat(result(HOUSE, "--parity=even")).isEqualTo("{'length':4,'cycle':['a','b','c','d']}");
        assertThat(result(HOUSE, "--through=c", "--parity=odd"))
                .isEqualTo("{'length':5,'cycle':['c','b','roof','a','d']}");
        assertThat(result(HOUSE, "--through=shed")).isEqualTo("{'length':null,'cycle':null}");
        assertThat(result(HOUSE, "--directed", "--algorithm=matrix"))
                .isEqualTo("{'length':4,'cycle':['a','b','c','d']}");
        assertThat(result(HOUSE, "--summary", "--count")).isEqualTo("{'length':3,'count':1}");
        assertThat(result("a b 5000000000\nb c 1\nc a 1\n", "--weighted")).startsWith("{'length':5000000002,");
    }

    @Test
    void aVertexMayBeNamedLikeAnOptionButAValueMayNotBeForgotten() {
        String triangle = "a b\nb --count\n--count a\n";
        assertThat(result(triangle, "--through=--count")).isEqualTo("{'length':3,'cycle':['--count','a','b']}");
        Cli.pipe(triangle, "girth", "--through", "--count", "-").failed(2, "Expected parameter");
        Cli.pipe(triangle, "girth", "--through=a", "-qo", "--count", "-").failed(2, "Expected parameter");
    }

    @Test
    void contradictionsAndBadInputAreRefused() {
        Cli.pipe(HOUSE, "girth", "--through", "cellar", "-").failed(2, "no vertex 'cellar'");
        Cli.pipe(HOUSE, "girth", "--tally", "--count", "-").failed(2, "--tally");
        Cli.pipe(HOUSE, "girth", "--algorithm", "matrix", "--count", "-").failed(2, "--algorithm fast");
        Cli.pipe("a b 1\nb c 0\n", "girth", "--weighted", "-").failed(3, "-:2");
    }

    @Test
    void aSpentBudgetExitsWithFourAndNoCycle() {
        Cli run = Cli.pipe(
                "a b\nb c\nc a\nb d\nd e\ne b\n",
                "girth",
                "--directed",
                "--parity=even",
                "--through=a",
                "--budget=2",
                "-");
        assertThat(run.failed(4, "no even cycle through that vertex is shorter than 6")
                        .out())
                .isEmpty();
    }

    @Test
    void manyGraphsAreAnsweredInOrderUpToABadLine() {
        List<JsonNode> records = Cli.pipe(GRAPHS + "C\n", "girth", "--json", "--device=simulator", "-")
                .failed(3, "-:5")
                .records();
        assertThat(records)
                .extracting(record -> record.at("/result/length").asInt())
                .containsExactly(3, 4, 0, 5);
        assertThat(records).extracting(record -> record.get("device").asText()).containsOnly("simulator");
        assertThat(Cli.pipe(GRAPHS, "girth", "-").ok().out())
                .startsWith("# graph 1\nlength 3\n")
                .contains("# graph 3\nlength none\n");
    }

    @Test
    void theTallyIsTheSameByEveryRoute() {
        String expected = "3 1\n4 1\n5 1\nnone 1\n";
        assertThat(Cli.pipe(GRAPHS, "girth", "--tally", "-").ok().out()).isEqualTo(expected);
        assertThat(Cli.pipe(">>graph6<<" + GRAPHS, "girth", "--tally", "-").ok().out())
                .isEqualTo(expected);
        assertThat(Cli.pipe(GRAPHS, "girth", "--tally", "--verify", "-").ok().out())
                .isEqualTo(expected);
        assertThat(Cli.pipe(GRAPHS, "girth", "--tally", "--algorithm=matrix", "-")
                        .ok()
                        .out())
                .isEqualTo(expected);
        assertThat(Cli.pipe(HOUSE, "girth", "--tally", "-").ok().out()).isEqualTo("3 1\n");
        assertThat(Cli.run("girth", "--tally", Cli.example("petersen.txt")).ok().out())
                .isEqualTo("5 1\n");
        assertThat(result(GRAPHS, "--tally", "--parity=even")).isEqualTo("{'tally':{'4':2,'6':1,'none':1}}");
    }

    @Test
    void theTallyNamesABadLineFarIntoTheFile() {
        Cli run = Cli.pipe("IheA@GUAo\n".repeat(27_000) + "IheA\n", "girth", "--tally", "-");
        assertThat(run.failed(3, "-:27001", "truncated").out()).isEmpty();
    }

    @Test
    void savedResultsAreVerified(@TempDir Path folder) throws IOException {
        Path graph = Files.writeString(folder.resolve("house.txt"), HOUSE);
        String record = Cli.run("girth", "--json", "--count", "--per-vertex", graph)
                .ok()
                .out();
        Path saved = Files.writeString(folder.resolve("saved.json"), record);
        Cli.run("verify", graph, saved).ok();
        for (String[] forgery : new String[][] {
            {"\"count\":1", "\"count\":2"},
            {"\"c\":4", "\"c\":5"},
            {"3,\"cycle\":[\"a\",\"b\",\"roof\"]", "4,\"cycle\":[\"a\",\"b\",\"c\",\"d\"]"},
            {"3,\"cycle\":[\"a\",\"b\",\"roof\"]", "null,\"cycle\":null"}
        }) {
            Files.writeString(saved, record.replace(forgery[0], forgery[1]));
            Cli.run("verify", graph, saved).failed(1);
        }
    }

    @Test
    void drawsTheCycle(@TempDir Path folder) {
        Path picture = folder.resolve("house.svg");
        Cli.pipe(HOUSE, "girth", "--svg", picture, "-").ok();
        assertThat(picture).content().contains("Shortest cycle of length 3", "roof");
        Cli.pipe(GRAPHS, "girth", "--tally", "--svg", picture, "-").ok();
        assertThat(picture).content().contains("Graphs by girth");
    }

    private static String result(String input, String... options) {
        Object[] arguments = new Object[options.length + 3];
        arguments[0] = "girth";
        arguments[1] = "--json";
        arguments[2] = "-";
        System.arraycopy(options, 0, arguments, 3, options.length);
        return Cli.pipe(input, arguments).result().toString().replace('"', '\'');
    }
}
