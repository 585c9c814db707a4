package dev.lockstep.large;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UpperBoundTest {
    /** Every graph of up to so many vertices, and random digraphs. */
    private static List<CsrGraph> smallGraphs(int mostVertices, int digraphs) {
        List<CsrGraph> graphs = new ArrayList<>();
        IntStream.rangeClosed(1, mostVertices).forEach(vertices -> graphs.addAll(TestGraphs.all(vertices)));
        IntStream.range(0, digraphs)
                .forEach(seed -> graphs.add(TestGraphs.randomDirected(4 + seed % 4, 2 + seed % 11, seed)));
        return graphs;
    }

    @ParameterizedTest
    @EnumSource
    void theOptimumLiesBetweenAnswerAndBoundOnAllSmallGraphs(Problem problem) {
        long[] sums = Machines.onCpu(machine -> {
            long[] sum = new long[3];
            for (CsrGraph graph : smallGraphs(7, 300)) {
                try (Scope scope = machine.scope()) {
                    Problem.Answer answer = problem.solve(machine, graph, 1);
                    int optimum = problem.optimum(graph);
                    assertThat(optimum).isBetween(answer.size(), answer.bound().value());
                    sum[0] += answer.size();
                    sum[1] += optimum;
                    sum[2] += answer.bound().value();
                }
            }
            return sum;
        });
        assertThat(sums[0]).isGreaterThan(sums[1] * 95 / 100);
        assertThat(sums[2]).isLessThan(sums[1] * 115 / 100);
    }

    @ParameterizedTest
    @EnumSource
    void noCertificateProvesLessThanTheOptimum(Problem problem) {
        Random random = new Random(1);
        for (CsrGraph graph : smallGraphs(5, 40)) {
            Object found =
                    Machines.onCpu(machine -> problem.solve(machine, graph, 1)).found();
            int optimum = problem.optimum(graph);
            for (int attempt = 0; attempt < 12; attempt++) {
                int[] certificate = random.ints(graph.vertexCount(), 0, 4)
                        .map(draw -> !problem.choosesEdges()
                                ? Math.min(draw, graph.vertexCount()) - 1
                                : graph.isDirected() ? draw : draw / 3 * 3)
                        .toArray();
                int[] accepted = IntStream.rangeClosed(0, 2 * graph.vertexCount())
                        .filter(value -> accepts(problem, graph, found, UpperBound.of(value, certificate)))
                        .toArray();
                assertThat(accepted).hasSize(1);
                assertThat(accepted[0]).as(Arrays.toString(certificate)).isGreaterThanOrEqualTo(optimum);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void refusesAMalformedCertificate(Problem problem) {
        CsrGraph graph = TestGraphs.path(3);
        Problem.Answer answer = Machines.onCpu(machine -> problem.solve(machine, graph, 1));
        for (int[] certificate : List.of(new int[2], new int[] {0, 0, 4}, new int[] {0, 0, -2})) {
            UpperBound bound = UpperBound.of(answer.bound().value(), certificate);
            assertThatThrownBy(() -> problem.check(graph, answer.found(), bound))
                    .isInstanceOf(CheckFailedException.class)
                    .hasMessageContaining("the certificate");
        }
    }

    @Test
    void isExactOnAStar() {
        for (Problem problem : Problem.values()) {
            Problem.Answer answer = Machines.onCpu(machine -> problem.solve(machine, TestGraphs.star(200), 1));
            assertThat(answer.bound().value()).as(problem.name()).isEqualTo(answer.size());
        }
    }

    private static boolean accepts(Problem problem, CsrGraph graph, Object found, UpperBound bound) {
        try {
            problem.check(graph, found, bound);
            return true;
        } catch (CheckFailedException refused) {
            return false;
        }
    }
}
