package dev.lockstep.girth.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.Machine;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class Graph6TallyTest {
    @Test
    @Tag("oclgrind")
    void everyMachineTalliesAlike() {
        String text = "C~\n@\r\nG?bBTg\nIheA@GUAo\n";
        assertThat(agreed(text, Parity.ANY)).isEqualTo(Map.of(0L, 1L, 3L, 2L, 5L, 1L));
        assertThat(agreed(text, Parity.EVEN)).isEqualTo(Map.of(0L, 1L, 4L, 1L, 6L, 2L));
    }

    @Test
    void textGivesWhatTheGraphsGive() {
        List<CsrGraph> graphs = new ArrayList<>(TestGraphs.all(7));
        for (int seed = 0; seed < 3000; seed++) {
            graphs.add(Samples.subdivided(seed * 7919L, false, false));
        }
        graphs.addAll(List.of(Samples.ring(61, false), Samples.ring(62, false), TestGraphs.clique(62)));
        String text = graphs.stream().map(Graph6TallyTest::line).collect(Collectors.joining());
        for (Parity parity : Parity.values()) {
            Map<Long, Long> expected =
                    Machines.onCpu(machine -> Girths.ofEach(machine, graphs, Samples.FAST.withParity(parity))).stream()
                            .collect(Collectors.groupingBy(Samples::length, Collectors.counting()));
            Map<Long, Long> tally = Machines.agreedOnRealMachines(machine -> tally(machine, text, parity));
            assertThat(tally).isEqualTo(expected);
        }
    }

    @Test
    void anythingElseIsLeftToTheReader() {
        String tooLarge = "~??~" + "?".repeat(326) + "\n";
        for (String line : List.of(
                "\n", "C\n", "C~~\n", "C!\n", "B~\n", ":Cc\n", "?\n", "C~ \n", "C~", "I\n", "C~\rC~\n", tooLarge)) {
            assertThatIllegalArgumentException()
                    .as(line)
                    .isThrownBy(() -> Machines.onSimulator(machine -> tally(machine, "C~\n" + line, Parity.ANY)));
        }
    }

    private static Map<Long, Long> agreed(String text, Parity parity) {
        return Machines.agreed(machine -> tally(machine, text, parity));
    }

    private static Map<Long, Long> tally(Machine machine, String text, Parity parity) {
        return Graph6Tally.of(machine, text.getBytes(StandardCharsets.US_ASCII), text.length(), parity);
    }

    private static String line(CsrGraph graph) {
        int n = graph.vertexCount();
        int[] digits = new int[(n * (n - 1) / 2 + 5) / 6];
        for (int column = 1; column < n; column++) {
            for (int row : graph.neighbours(column)) {
                int bit = column * (column - 1) / 2 + row;
                if (row < column) {
                    digits[bit / 6] |= 32 >> bit % 6;
                }
            }
        }
        StringBuilder line = new StringBuilder().append((char) ('?' + n));
        for (int digit : digits) {
            line.append((char) ('?' + digit));
        }
        return line.append('\n').toString();
    }
}
