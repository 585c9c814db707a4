package dev.lockstep.cli.internal.cost;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.cli.internal.Cli;
import dev.lockstep.cli.internal.picture.Drawing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CostCommandTest {
    private static final Path PETERSEN = Cli.example("petersen.txt");
    private static final Path TRAPEZOIDS = Cli.example("trapezoids.txt");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "paths",
                "paths --algorithm=random",
                "matching --algorithm=derandomized",
                "independent-set",
                "linear-forest --algorithm=random",
                "planar-subgraph",
                "girth --count",
                "cycles --length=4 --algorithm=star",
                "distances --algorithm=matrix",
                "superstring --format=words --algorithm=random"
            })
    void stepsAddUpToTheCostThatTheCommandItselfReports(String question) {
        JsonNode counted = run("cost " + question + " --json --verify --processors 7", PETERSEN)
                .json();
        JsonNode cost =
                run(question + " --json --device simulator", PETERSEN).json().get("cost");
        assertThat(counted.get("cost")).isEqualTo(cost);
        long work = 0;
        for (JsonNode step : counted.get("steps")) {
            work += step.get("apart").isNull() && !step.get("file").isNull()
                    ? step.get("work").asLong()
                    : 0;
        }
        assertThat(work).isPositive().isEqualTo(cost.get("work").asLong());
        assertThat(counted.at("/brent/time").asLong())
                .isEqualTo(work / 7 + cost.get("time").asLong());
    }

    /** Seventeen trapezoids make four blocks of five. Summarising one reads 3 corners of each, and writes 3 keys. */
    @Test
    void aStepsRowMatchesTheCountOnPaper() {
        assertThat(run("cost trapezoid-forest --csv --processors 2", TRAPEZOIDS)
                        .ok()
                        .out()
                        .lines())
                .startsWith(
                        "input,graph,apart,file,step,launches,time,work,processors,readers,writers,model,writeRule,"
                                + "onCrew,onErew,brent",
                        TRAPEZOIDS + ",1,,trapezoids/csf.cl,summarise_blocks,1,18,63,4,1,1,erew,,18,18,49");
    }

    @Test
    void textMarksEmulatedTimesAndPhasesApart() {
        assertThat(run("cost paths --algorithm random", PETERSEN).ok().out())
                .containsPattern("Weakest model obeyed: CRCW.*\nTime on EREW: \\d+ \\(emulated\\)")
                .containsPattern("Time on CRCW: \\d+\n")
                .contains("live vertices");
        assertThat(Cli.pipe("5 9 1 2\n1 5 3 4\n", "cost", "trapezoid-forest", "-")
                        .ok()
                        .out())
                .contains("Apart from that, ranking: EREW")
                .doesNotContain("emulated");
    }

    @Test
    void tracesEachRound(@TempDir Path folder) throws IOException {
        Path picture = folder.resolve("rounds.svg");
        JsonNode record = run("cost paths --algorithm derandomized --json", PETERSEN, "--svg", picture)
                .json();
        JsonNode trace = record.get("trace");
        assertThat(trace).hasSize(record.get("rounds").asInt());
        assertThat(trace.at("/0/liveVertices").asInt()).isEqualTo(10);
        assertThat(trace.at("/0/liveEdges").asInt()).isEqualTo(15);
        assertThat(trace.at("/1/potential").asInt())
                .isPositive()
                .isLessThan(trace.at("/0/potential").asInt());
        assertThat(Drawing.of(Files.readString(picture)).contents("title"))
                .contains("As the round starts: live vertices, live edges, potential");
        assertThat(run("cost paths --algorithm derandomized --csv --trace", PETERSEN)
                        .ok()
                        .out()
                        .lines())
                .hasSize(trace.size() + 2)
                .last()
                .asString()
                .endsWith(",after,,,," + record.at("/afterRounds/time") + "," + record.at("/afterRounds/work"));
    }

    @Test
    void sweepsAgainstTheTheorem(@TempDir Path folder) throws IOException {
        Path picture = folder.resolve("sweep.svg");
        JsonNode record = run("cost paths --algorithm random --sweep --sizes 64,16 --family star --json --svg", picture)
                .json();
        assertThat(record.get("theorem").asText()).isEqualTo("Uehara, Chen and He, Theorem 2.5");
        JsonNode larger = record.at("/sweep/1");
        assertThat(List.of(larger.get("n").asInt(), larger.get("m").asInt())).containsExactly(64, 63);
        assertThat(larger.get("timeOverBound").asDouble() * 6)
                .isBetween(larger.get("time").asDouble() - 1, larger.get("time").asDouble() + 1);
        assertThat(larger.get("cpuSeconds").isNumber()).isTrue();
        assertThat(Drawing.of(Files.readString(picture)).contents("title"))
                .contains("Time, in ticks: counted, c · log n")
                .anyMatch(tip -> tip.matches("Measured.*cpu"));
    }

    @Test
    void sweepsFilesAndSaysWhenTheBoundIsBorrowed() {
        assertThat(run("cost paths --sweep", PETERSEN).ok().out()).contains("beside another algorithm's bound");
        assertThat(run("cost trapezoid-forest --sweep --csv", TRAPEZOIDS, TRAPEZOIDS)
                        .ok()
                        .out()
                        .lines())
                .hasSize(3)
                .last()
                .asString()
                .startsWith(TRAPEZOIDS + ",17,,erew,");
    }

    @ParameterizedTest
    @CsvSource({
        "cost, 2, name the command",
        "cost info, 2, runs no steps",
        "cost paths --processors 0, 2, at least 1",
        "cost paths --csv --json, 2, contradict",
        "cost paths --device cpu, 2, simulator",
        "cost paths --sizes 16, 2, without files",
        "cost paths --theorems, 2, takes no command",
        "cost paths --algorithm random --model erew, 1, not EREW"
    })
    void refuses(String arguments, int exitCode, String words) {
        run(arguments, PETERSEN).failed(exitCode, words);
    }

    private static Cli run(String words, Object... more) {
        List<Object> arguments = new ArrayList<>(List.of(words.split(" ")));
        arguments.addAll(List.of(more));
        return Cli.run(arguments.toArray());
    }
}
