package dev.lockstep.forests.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.forests.LinearForestAlgorithm;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.Machine;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each algorithm gives the same answer on its paper's model as on a real device. */
class ForestModelsTest {
    static Stream<CsrGraph> graphs() {
        return Stream.concat(
                Stream.of(TestGraphs.star(12), TestGraphs.path(30), TestGraphs.clique(9)),
                IntStream.range(0, 30)
                        .mapToObj(
                                seed -> TestGraphs.random(10 + 3 * seed, (10 + 3 * seed) * (3 + seed % 4) / 2, seed)));
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void answersDoNotDependOnTheModel(CsrGraph graph) {
        check(graph, LinearForestAlgorithm.RANDOM, NamedModel.CRCW_PRIORITY);
        check(graph, LinearForestAlgorithm.DERANDOMIZED, NamedModel.EREW);
        check(graph, LinearForestAlgorithm.HYPERGRAPH, NamedModel.EREW);
    }

    @ParameterizedTest
    @EnumSource(NamedModel.class)
    void theDeterministicAlgorithmsRunOnEveryModel(NamedModel model) {
        check(TestGraphs.random(40, 90, 1), LinearForestAlgorithm.DERANDOMIZED, model);
        check(TestGraphs.random(40, 90, 1), LinearForestAlgorithm.HYPERGRAPH, model);
    }

    @ParameterizedTest
    @CsvSource({"RANDOM,CRCW_PRIORITY", "DERANDOMIZED,EREW", "HYPERGRAPH,EREW"})
    @Tag("slow")
    void aModelsStepsGiveTheSameAnswerOnRealMachines(LinearForestAlgorithm algorithm, NamedModel model) {
        Function<Machine, int[][]> job = job(TestGraphs.random(12, 24, 1), algorithm);
        assertThat(Machines.agreedOnModel(model, job)).isDeepEqualTo(Machines.onCpu(job));
    }

    private static void check(CsrGraph graph, LinearForestAlgorithm algorithm, NamedModel model) {
        Function<Machine, int[][]> job = job(graph, algorithm);
        assertThat(Machines.onModel(model, job)).isDeepEqualTo(Machines.onCpu(job));
    }

    private static Function<Machine, int[][]> job(CsrGraph graph, LinearForestAlgorithm algorithm) {
        return machine ->
                LinearForests.find(machine, graph, algorithm, 3).paths().toArray(int[][]::new);
    }
}
