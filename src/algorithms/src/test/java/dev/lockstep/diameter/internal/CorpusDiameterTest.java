package dev.lockstep.diameter.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.diameter.DiameterOptions;
import dev.lockstep.diameter.DiameterResult;
import dev.lockstep.diameter.internal.check.DiameterChecker;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.distances.internal.AllDistances;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.formats.GraphReader;
import dev.lockstep.formats.Graphs;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.internal.testkit.Corpus;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class CorpusDiameterTest {
    private static final DiameterOptions PLAIN = DiameterOptions.defaults();

    /** The files of many graphs hold cages and codes, which are alike and need a search from every vertex. */
    private static final int GRAPHS_A_FILE = 2;

    /** Vertices times edges. Beyond it, all distances take seconds. */
    private static final long MOST_WORK = 30_000_000;

    @Test
    void agreesWithDistancesOnTheCorpusOnAllMachines() {
        Map<String, Long> files = Corpus.rows().stream()
                .filter(row -> row.graph() <= GRAPHS_A_FILE && row.vertices() * row.edges() <= MOST_WORK)
                .collect(Collectors.groupingBy(Corpus.Row::file, Collectors.counting()));
        files.forEach((file, graphs) -> {
            try (GraphReader reader = Graphs.open(Corpus.path(file), ReadOptions.defaults())) {
                for (int i = 0; i < graphs; i++) {
                    assertAgrees(file, CsrGraph.of(reader.next().graph()));
                }
            }
        });
    }

    @Test
    void givesTheKnownFiguresOfTheLargeNetworks() throws IOException {
        List<String> lines = Files.readAllLines(Corpus.path("large/expected.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = line.split("\t", -1);
            DiameterResult result = checked(Graphs.read(Corpus.path("large/" + fields[0])));
            assertThat(result.diameter()).isEqualTo(Long.parseLong(fields[3]));
            assertThat(result.radius()).isEqualTo(Long.parseLong(fields[4]));
            assertThat(result.searches()).isLessThan(10);
        }
        Path crawl = Corpus.path("large/cnr-2000.txt.xz");
        assertThat(checked(Graphs.read(crawl, ReadOptions.defaults().withDirected(true)))
                        .diameter())
                .isEqualTo(84);
    }

    private static void assertAgrees(String file, CsrGraph graph) {
        Function<Machine, DiameterResult> job = machine -> DiameterSearch.run(machine, graph, PLAIN);
        DiameterResult result = graph.edgeCount() < 200 ? Machines.agreed(job) : Machines.agreedOnRealMachines(job);
        long diameter = Machines.onCpu(machine -> new AllDistances(machine, graph, DistanceAlgorithm.FAST)
                .histogram(Roots.all(graph))
                .longest());
        assertThat(result.diameter()).as(file).isEqualTo(diameter);
        DiameterChecker.check(graph, result);
    }

    private static DiameterResult checked(Graph graph) {
        CsrGraph rows = CsrGraph.of(graph);
        DiameterResult result = Machines.agreedOnRealMachines(machine -> DiameterSearch.run(machine, rows, PLAIN));
        DiameterChecker.check(rows, result);
        return result;
    }
}
