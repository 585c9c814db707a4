package dev.lockstep.paths.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.Graphs;
import dev.lockstep.internal.testkit.Corpus;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.paths.MatchingAlgorithm;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.steps.Machine;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class PathCorpusTest {
    /** The papers' algorithms do far more work than {@code fast}, so only the smaller graphs are simulated. */
    private static final int MOST_SIMULATED_EDGES = 3000;

    @ParameterizedTest
    @ValueSource(strings = {"edgelist", "mtx", "metis"})
    void everyAlgorithmGivesOneVerifiedAnswer(String folder) {
        List<Corpus.Row> rows = Corpus.rows(folder);
        assertThat(rows).isNotEmpty();
        for (Corpus.Row row : rows) {
            CsrGraph graph = CsrGraph.of(Graphs.read(Corpus.path(row.file())));
            assertThat(graph.vertexCount()).as(row.file()).isEqualTo(row.vertices());
            assertThat(graph.edgeCount()).as(row.file()).isEqualTo(row.edges());
            for (PathAlgorithm algorithm : PathAlgorithm.values()) {
                boolean simulated = algorithm == PathAlgorithm.FAST || row.edges() <= MOST_SIMULATED_EDGES;
                PathRuns.checked(
                        graph,
                        PathRuns.by(algorithm),
                        agreed(simulated, PathRuns.job(graph, PathRuns.by(algorithm), 0)));
            }
            for (MatchingAlgorithm algorithm : MatchingAlgorithm.values()) {
                boolean simulated = algorithm == MatchingAlgorithm.FAST || row.edges() <= MOST_SIMULATED_EDGES;
                PathSetChecker.check(graph, agreed(simulated, machine -> PathSets.match(machine, graph, algorithm, 0)));
            }
        }
    }

    private static <R> R agreed(boolean simulated, Function<Machine, R> job) {
        return simulated ? Machines.agreed(job) : Machines.agreedOnRealMachines(job);
    }
}
