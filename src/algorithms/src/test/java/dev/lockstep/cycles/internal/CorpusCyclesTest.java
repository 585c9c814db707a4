package dev.lockstep.cycles.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.cycles.CycleAlgorithm;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.formats.GraphReader;
import dev.lockstep.formats.Graphs;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.internal.testkit.Corpus;
import dev.lockstep.internal.testkit.Machines;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class CorpusCyclesTest {
    private static final double MOST_STAR_TESTS = 2e6;

    @Test
    void reproducesEveryCountOfTheCorpus() {
        Map<String, List<Corpus.Row>> files = Corpus.rows().stream().collect(Collectors.groupingBy(Corpus.Row::file));
        files.forEach((file, rows) -> {
            try (GraphReader reader = Graphs.open(Corpus.path(file), ReadOptions.defaults())) {
                for (Corpus.Row row : rows) {
                    CsrGraph graph = CsrGraph.of(reader.next().graph());
                    assertCounts(graph, row, CycleAlgorithm.FAST);
                    if ((double) row.vertices() * (double) row.edges() < MOST_STAR_TESTS && row.graph() <= 10) {
                        assertCounts(graph, row, CycleAlgorithm.STAR);
                    }
                }
            }
        });
    }

    private static void assertCounts(CsrGraph graph, Corpus.Row row, CycleAlgorithm algorithm) {
        long[] counts = Machines.onCpu(machine -> IntStream.of(3, 4)
                .mapToObj(length -> CycleOptions.ofLength(length).withAlgorithm(algorithm))
                .mapToLong(options -> new ShortCycles(machine, graph, options)
                        .count(Roots.all(graph), false)
                        .total())
                .toArray());
        assertThat(counts).as("%s by %s", row, algorithm).containsExactly(row.triangles(), row.fourCycles());
    }
}
