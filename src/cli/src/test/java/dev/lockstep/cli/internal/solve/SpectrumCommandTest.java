package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpectrumCommandTest {
    /** Two columns of degree 3 and one of degree 2. */
    private static final String CODE = "v1 c1\nv1 c2\nv1 c3\nv2 c1\nv2 c2\nv2 c3\nv3 c1\nv3 c2\n";

    private static final String K8 = "G~~~~{\n";

    @TempDir
    Path folder;

    @Test
    void printsEveryLength() {
        assertThat(petersen("--spectrum").ok().out()).isEqualTo("3 0\n4 0\n5 12\n6 10\n7 0\n8 15\n");
        assertThat(petersen("--up-to=11", "--json").result())
                .hasToString(
                        "{'girth':5,'complete':true,'spectrum':{'3':0,'4':0,'5':12,'6':10,'7':0,'8':15,'9':20,'10':0,'11':0}}"
                                .replace('\'', '"'));
        assertThat(Cli.pipe("a b\n", "cycles", "--spectrum", "--summary", "--verify", "-")
                        .ok()
                        .out())
                .isEqualTo("no cycle\n");
    }

    @Test
    void countsFindsAndListsLongerCycles() {
        assertThat(petersen("--length=9").ok().out()).isEqualTo("20\n");
        assertThat(petersen("--length=8", "--per-vertex").ok().out().lines())
                .hasSize(10)
                .allMatch(line -> line.endsWith(" 12"));
        String listed = petersen("--length=6", "--list").ok().out();
        assertThat(listed.lines()).hasSize(10);
        assertThat(petersen("--length=6", "--find").ok().out().lines())
                .containsExactly(listed.lines().findFirst().orElseThrow());
        assertThat(petersen("--length=10", "--find").ok().out()).isEmpty();
    }

    @Test
    void printsAce() {
        assertThat(Cli.pipe(CODE, "cycles", "--ace", "--verify", "-").ok().out())
                .contains("4 5\n5 0\n6 2\nace 4 1:2 2:3\ncycle 4 ", "ace 6 2:2\ncycle 6 ");
        petersen("--ace").failed(2, "parity-check matrix");
    }

    @Test
    void aSpentBudgetKeepsTheSettledLengthsAndExitsWith4() throws IOException {
        Path graph = Files.writeString(folder.resolve("k8.g6"), K8);
        Path saved = folder.resolve("k8.json");
        Path picture = folder.resolve("k8.svg");
        Cli partial = Cli.run("cycles", "--up-to=8", "--budget=100", graph);
        assertThat(partial.exitCode()).isEqualTo(4);
        assertThat(partial.out()).isEqualTo("3 56\n4 210\n5 672\n");
        assertThat(partial.err()).contains("budget of 100 steps: the lengths up to 5 are settled");

        assertThat(Cli.run("cycles", "--up-to=8", "--budget=100", "--json", graph, "-o", saved, "--svg", picture)
                        .exitCode())
                .isEqualTo(4);
        assertThat(saved).content().contains("\"complete\":false");
        assertThat(picture).content().contains("up to length 5", ">672<", "logarithmic");
        Cli.run("verify", graph, saved).ok();
        Cli.run("cycles", "--length=8", "--budget=100", graph).failed(4, "budget of 100 steps");
    }

    @Test
    void costSaysWhenTheBudgetCutItsRunShort() throws IOException {
        Path graph = Files.writeString(folder.resolve("k8.g6"), K8);
        assertThat(Cli.run("cost", "cycles", "--up-to=8", "--budget=100", graph)
                        .ok()
                        .err())
                .contains("cost of a partial answer", "the lengths up to 5 are settled");
        assertThat(Cli.run("cost", "cycles", "--up-to=5", "--budget=100", graph)
                        .ok()
                        .err())
                .doesNotContain("partial");
    }

    @Test
    void aBatchHasAColumnForEachLengthInOrder() throws IOException {
        Path first = Files.writeString(folder.resolve("a.txt"), "0 0 0\n0 0 1\n");
        Path second = Files.writeString(folder.resolve("b.txt"), "0 0 0\n0 1 3\n");
        Cli table = Cli.run("batch", "cycles", "--ace", "--lift=7", "--csv", first, second)
                .ok();
        assertThat(table.out().lines().findFirst().orElseThrow())
                .contains(IntStream.rangeClosed(3, 22)
                        .mapToObj(length -> "result.spectrum." + length)
                        .collect(Collectors.joining(",")))
                .contains("result.leastAce.4,result.leastAce.12,");
    }

    @Test
    void refusesOptionsThatContradict() {
        petersen("--spectrum", "--length=5").failed(2, "leave out --length");
        petersen("--up-to=6", "--list").failed(2, "leave out");
        petersen("--up-to=2").failed(2, "at least 3");
        petersen("--length=5", "--algorithm=star").failed(2, "3 or 4");
        petersen("--up-to=6", "--budget=0").failed(2, "--budget");
    }

    private static Cli petersen(String... options) {
        return Cli.run(Stream.concat(Stream.of("cycles", "--verify", Cli.example("petersen.txt")), Stream.of(options))
                .toArray());
    }
}
