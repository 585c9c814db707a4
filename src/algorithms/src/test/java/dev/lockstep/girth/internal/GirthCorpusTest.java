package dev.lockstep.girth.internal;

import static dev.lockstep.girth.internal.Samples.FAST;
import static dev.lockstep.girth.internal.Samples.MATRIX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.GraphReader;
import dev.lockstep.formats.Graphs;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.girth.internal.check.GirthChecker;
import dev.lockstep.internal.testkit.Corpus;
import dev.lockstep.internal.testkit.Machines;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

@Tag("slow")
class GirthCorpusTest {
    private static final int MOST_VERTICES_FOR_MATRIX = 64;

    @TestFactory
    Stream<DynamicTest> everyFileGivesItsFigures() {
        Map<String, List<Corpus.Row>> files = Corpus.rows().stream()
                .collect(Collectors.groupingBy(Corpus.Row::file, LinkedHashMap::new, Collectors.toList()));
        return files.entrySet().stream()
                .map(file -> DynamicTest.dynamicTest(file.getKey(), () -> check(file.getKey(), file.getValue())));
    }

    private static void check(String file, List<Corpus.Row> rows) {
        try (GraphReader reader = Graphs.open(Corpus.path(file), ReadOptions.defaults())) {
            for (Corpus.Row row : rows) {
                CsrGraph graph = CsrGraph.of(reader.next().graph());
                Girth girth = solve(graph, FAST.withCount(true), row, row.girth());
                assertThat(girth.count()).as("%s", row).hasValue(row.shortestCycles());
                solve(graph, FAST.withParity(Parity.ODD), row, row.oddGirth());
                solve(graph, FAST.withParity(Parity.EVEN), row, row.evenGirth());
                if (row.vertices() <= MOST_VERTICES_FOR_MATRIX) {
                    solve(graph, MATRIX, row, row.girth());
                    solve(graph, MATRIX.withParity(Parity.ODD), row, row.oddGirth());
                    solve(graph, MATRIX.withParity(Parity.EVEN), row, row.evenGirth());
                }
            }
        }
    }

    private static Girth solve(CsrGraph graph, GirthOptions options, Corpus.Row row, int expected) {
        Girth answer = Machines.onCpu(machine -> Girths.of(machine, graph, options));
        assertThat(Samples.length(answer)).as("%s %s", options.parity(), row).isEqualTo(expected);
        // The table already proves the length, so the checker gets no steps for that.
        GirthChecker.check(graph, answer, options, 0);
        return answer;
    }
}
