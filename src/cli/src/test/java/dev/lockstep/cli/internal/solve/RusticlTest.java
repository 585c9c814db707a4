package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.cli.internal.Cli;
import dev.lockstep.internal.testkit.ChildJvm;
import dev.lockstep.questions.internal.OwnOptions;
import dev.lockstep.questions.internal.Questions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every command on Mesa's rusticl, posing as a GPU, with the simulator's answers. {@code ci/rusticl} sets up the
 * driver. The inputs are so small that no work-item reaches llvmpipe's limit of 65,535 turns.
 */
@Tag("rusticl")
@EnabledIfEnvironmentVariable(named = "LOCKSTEP_TRUST_DEVICE", matches = "opencl:0", disabledReason = "run ci/rusticl")
class RusticlTest {
    /** Each switch and each value of an enumeration is tried by itself. These rows add the rest: input, then command. */
    private static final List<String> ROWS = List.of(
            "graph paths --max-length=3",
            "graph paths --directed --algorithm=random",
            "hypergraph independent-set --hypergraph",
            "graph girth --through=3",
            "graph girth --directed --parity=even",
            "graph girth --weighted --count",
            "graph6 girth --tally",
            "graph cycles --length=4",
            "graph cycles --length=4 --per-vertex",
            "graph cycles --length=4 --list",
            "graph6 cycles --up-to=10",
            "graph6 cycles --length=5 --list",
            "code cycles --ace",
            "graph cycles --length=4 --algorithm=star",
            "graph distances --parents --weighted -o OUTPUT",
            "reads superstring --flip=complement",
            "reads superstring -k=9",
            "reads superstring -k=9 --min-count=2");

    /** Options that reach no step that the rows leave out. */
    private static final Set<String> LEFT_OUT = Set.of(
            "--extend", "--budget", "--epsilon", "--comment", "--placements", "--with", "--weight", "--decimals");

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeInputs() throws IOException {
        assertThat(Cli.run("devices").ok().out())
                .startsWith("opencl:0   llvmpipe")
                .contains("(GPU");
        Random random = new Random(0);
        StringBuilder graph = new StringBuilder();
        for (int edge = 0; edge < 200; edge++) {
            // Vertex 0 is a hub of more neighbours than a work-group has items.
            int from = edge < 70 ? 0 : 1 + random.nextInt(90);
            int to = edge < 70 ? edge + 1 : 1 + random.nextInt(90);
            graph.append(from + " " + to + " " + (1 + (from + to) % 7) + "\n");
        }
        Files.writeString(folder.resolve("graph"), graph);
        Files.writeString(folder.resolve("graph6"), "Bw\nA_\nCr\nIheA@GUAo\n");
        Files.writeString(folder.resolve("code"), "v1 c1\nv1 c2\nv1 c3\nv2 c1\nv2 c2\nv2 c3\nv3 c1\nv3 c2\n");
        Files.writeString(folder.resolve("hypergraph"), "4 6\n1 2 3\n3 4\n2 4 5\n1 5 6\n");
        Files.writeString(
                folder.resolve("reads"), ">a\nACGTTGCAAGGCTTAACGTTGCATT\n>b\nGCTTAACGTTGCATTGGA\n>c\nTCCAATGCAACC\n");
        for (String name : Questions.NAMES) {
            Files.writeString(
                    folder.resolve(name),
                    Questions.create(name).randomInput(60, random).orElse(graph.toString()));
        }
    }

    static Stream<String> questions() {
        List<String> lines = new ArrayList<>();
        for (String name : Questions.NAMES) {
            lines.add(name + " " + name);
            OwnOptions.of(name).choices().stream()
                    .filter(choice -> !isInARow(name, choice) && !choice.equals("--algorithm=fast"))
                    .forEach(choice -> lines.add(name + " " + name + " " + choice));
        }
        lines.addAll(ROWS);
        return lines.stream();
    }

    @ParameterizedTest
    @MethodSource("questions")
    void givesTheSimulatorsAnswer(String line) throws IOException {
        assertThat(answer(line, "opencl:0")).isEqualTo(answer(line, "simulator"));
    }

    @Test
    void everyOptionWithAValueHasARow() {
        for (String name : Questions.NAMES) {
            assertThat(OwnOptions.of(name).withFreeValues())
                    .as("options of %s that are neither in ROWS nor in LEFT_OUT", name)
                    .allMatch(option -> LEFT_OUT.contains(option)
                            || ROWS.stream()
                                    .anyMatch(
                                            row -> row.contains(" " + name + " ") && row.contains(" " + option + "=")));
        }
    }

    @Test
    void withoutTheOverrideTheCanaryRefusesIt() throws Exception {
        String printed = ChildJvm.run(folder, Map.of("LOCKSTEP_TRUST_DEVICE", ""), Refused.class)
                .out();
        assertThat(printed).startsWith("4 ").contains("llvmpipe", "is refused", "ends a loop");
        assertThat(Cli.run("devices").ok().out()).contains(" refused: it ends a loop");
    }

    /** Partitioning this device used to end the process, and so did a prefetch under CPU tuning. */
    @Test
    void asACpuItTakesAThreadLimitAndCpuTuning() throws Exception {
        assertThat(ChildJvm.run(folder, Map.of("RUSTICL_DEVICE_TYPE", "cpu"), AsCpu.class)
                        .out())
                .isEqualTo("00");
    }

    static final class Refused {
        public static void main(String[] arguments) {
            Cli run = Cli.run("girth", "--device=gpu", "graph");
            System.out.print(run.exitCode() + " " + run.err());
        }
    }

    static final class AsCpu {
        public static void main(String[] arguments) {
            for (String tuning : List.of("--tuning=cpu", "--tuning=gpu")) {
                System.out.print(Cli.run("matching", "--device=opencl:0", "--threads=1", tuning, "--verify", "graph")
                        .exitCode());
            }
        }
    }

    /** A choice that a row of two options needs, such as another kind of input, is tried only there. */
    private static boolean isInARow(String name, String start) {
        return ROWS.stream()
                .map(row -> List.of(row.split(" ", -1)))
                .anyMatch(words -> words.get(1).equals(name)
                        && words.size() > 2
                        && words.get(2).startsWith(start));
    }

    private static List<Object> answer(String line, String device) throws IOException {
        Path output = folder.resolve("output.csv");
        Files.deleteIfExists(output);
        List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
        words.replaceAll(word -> word.equals("OUTPUT") ? output.toString() : word);
        words.add(folder.resolve(words.remove(0)).toString());
        words.addAll(List.of("--json", "--tuning=gpu", "--device=" + device));
        List<Object> answer = new ArrayList<>();
        for (JsonNode record : Cli.run(words.toArray()).ok().records()) {
            answer.add(record.required("result"));
        }
        if (line.contains("OUTPUT")) {
            answer.add(Files.readString(output));
        }
        assertThat(answer).isNotEmpty();
        return answer;
    }
}
