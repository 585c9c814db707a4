package dev.lockstep.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.cli.internal.Cli;
import dev.lockstep.internal.testkit.Corpus;
import dev.lockstep.internal.testkit.Machines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The programs of the tutorial. */
class ExamplesTest {
    private static final Path SUMS = Cli.example("steps/prefix-sums/PrefixSums.java");
    private static final Path MAXIMUM = Cli.example("steps/maximum/Maximum.java");
    private static final Path COMPONENTS = Cli.example("steps/components/Components.java");
    private static final Path RACE = Cli.example("steps/race/Race.java");

    @TempDir
    Path folder;

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"simulator", "cpu", "opencl"})
    void runOnEveryMachine(String device) {
        if (device.equals("opencl")) {
            Machines.openClDevice();
        }
        int maximum = new Random(5).ints(8, 0, 1000).max().orElseThrow();

        assertThat(Cli.run("run", SUMS, "--device", device).ok().out()).isEqualTo("[1, 3, 6, 10, 15, 21, 28, 36]\n");
        assertThat(Cli.run("run", MAXIMUM, "--device", device, "--seed", 5).ok().out())
                .endsWith(" is " + maximum + ".\n");
        assertThat(Cli.run("run", "--device", device, "--tuning", "gpu", COMPONENTS)
                        .ok()
                        .out())
                .startsWith("Components: 3\n")
                .contains("Palermo", "Cagliari", "Ajaccio");
        Cli race = Cli.run("run", "--device", device, RACE);
        if (device.equals("simulator")) {
            race.failed(1, "race.cl:4: step add_left: race: ", "Race.java:11");
        } else {
            assertThat(race.ok().out()).startsWith("[1, ");
        }
    }

    @Test
    void obeyTheirModels() {
        assertThat(Cli.run("run", "--model", "erew", SUMS, 100).ok().err()).startsWith("simulator: EREW time 21,");
        Cli.run("run", "--model", "crcw-common", MAXIMUM).ok();
        Cli.run("run", "--model", "crew", MAXIMUM).failed(1, "maximum.cl:9: step compare: not CREW");
    }

    @Tag("slow")
    @Test
    void componentsReadAFile() throws IOException {
        Path graph = Files.writeString(folder.resolve("graph.txt"), "a b\nc d\ne f\nf g\ng b\n");

        assertThat(Cli.run("run", COMPONENTS, graph).ok().out()).startsWith("Components: 2\n");
        Cli.run("run", COMPONENTS, graph, "-o", graph).failed(2, "graph.txt");
        Cli.run("run", COMPONENTS, "absent.txt").failed(3, "absent.txt");
    }

    @Test
    void costGoesByStepAndRound() {
        JsonNode record =
                Cli.run("cost", "--json", "--processors", 4, "run", SUMS, 16).json();

        // In each of 4 rounds, all 16 read and write their own cell, and all but `gap` read one more.
        assertThat(record.at("/cost/work").asInt()).isEqualTo(4 * 3 * 16 - (1 + 2 + 4 + 8));
        assertThat(record.at("/steps/0/step").asText()).isEqualTo("add_left");
        assertThat(record.get("trace").findValuesAsText("time")).containsExactly("3", "3", "3", "3");
        assertThat(record.at("/brent/time").asInt()).isEqualTo(177 / 4 + 12);
        assertThat(Cli.run("cost", "run", "--csv", "--trace", SUMS).ok().out()).hasLineCount(4);
        Cli.run("cost", "run", "--device", "cpu", SUMS).failed(2, "simulator");
        Cli.run("cost", "run", "--sizes", 16, SUMS).failed(2, "--sweep");
    }

    @Tag("slow")
    @Test
    void aSweepFindsTheBounds() {
        assertThat(Cli.run("cost", "run", "--sweep", "--sizes", "16,64,256,1024", SUMS)
                        .ok()
                        .out())
                .contains("Time fits Θ(log n): 3 log n,", "Work fits Θ(n log n)");
        JsonNode maximum = Cli.run("cost", "run", "--sweep", "--sizes", "16,32,64,128", "--json", MAXIMUM)
                .json();
        assertThat(maximum.findValuesAsText("term")).containsExactly("1", "n²");
        assertThat(Cli.run("cost", "run", "--sweep", "--family", "path", "--sizes", "16,32", "--json", COMPONENTS)
                        .json()
                        .findValuesAsText("m"))
                .containsExactly("15", "31");
        Cli.run("cost", "run", "--sweep", COMPONENTS).failed(3, "--family");
    }

    @Test
    void importNothingInternal() throws IOException {
        try (Stream<Path> files = Files.walk(Cli.example("steps"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".java")))
                    .containsExactlyInAnyOrder(SUMS, MAXIMUM, COMPONENTS, RACE)
                    .allSatisfy(file -> assertThat(file).content().doesNotContain(".internal"));
        }
    }

    /** Finds each {@code $ lockstep} line with what follows it. A line of three dots stands for any lines. */
    @Tag("slow")
    @Test
    void printWhatTheTutorialShows() throws IOException {
        String root = Corpus.project() + "/";
        assertThat(Pattern.compile("(?m)^\\$ (?:\\./)?lockstep ((?:cost )?run .*)\\n((?:(?![$`]).*\\n)*)")
                        .matcher(Files.readString(Corpus.project().resolve("docs/tutorial.md")))
                        .results())
                .isNotEmpty()
                .allSatisfy(shown -> {
                    Cli run = Cli.run((Object[]) shown.group(1)
                            .replace("examples/", root + "examples/")
                            .split(" "));
                    List<String> lines = shown.group(2)
                            .lines()
                            .filter(line -> !line.equals("..."))
                            .toList();
                    assertThat((run.out() + run.err()).replace(root, "").lines())
                            .containsSubsequence(lines);
                });
    }
}
